# The worm shaft of a reversing worm gearbox, as on a gate drive. The thrust outweighs the radial loads.
a: {radial_load: 900 N}
b: {radial_load: 600 N}
external_axial: 2.4 kN
axial_direction: both
span: 420 mm
speed: 960 rpm
bore: 35 mm
machine: gearbox
required_life: 12000 h
operating_temperature: 80 °C
