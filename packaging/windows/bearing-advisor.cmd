@"%~dp0program\bearing-advisor.exe" %*
