# An end-suction process pump on a two-pole motor. The impeller is overhung beyond a, and b is at the coupling.
machine: process-pump
speed: 2950 rpm
bore: 50 mm
a: {radial_load: 3.5 kN}
b: {radial_load: 1.5 kN}
external_axial: -4 kN   # towards the suction
axial_direction: both   # the thrust reverses on starting
