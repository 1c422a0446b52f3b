@echo off
title BearingAdvisor
if not exist "%~dp0program\bearing-advisor.exe" echo Extract the whole archive first, and start this file from there.
"%~dp0program\bearing-advisor.exe" serve --open %*
if errorlevel 1 pause
