// Makes the catalogue and the description of the rules in the given folder, for a published program to bring along.
using BearingAdvisor;

using var advisor = new Advisor(home: args[0]);
advisor.Prebuild();
