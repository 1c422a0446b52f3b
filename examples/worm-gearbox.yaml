# The locating end of a reversing worm shaft, where the thrust outweighs the radial load.
radial_load: 900 N
axial_load: 2.4 kN
axial_direction: both
speed: 960 rpm
bore: 35 mm
machine: gearbox
required_life: 12000 h
operating_temperature: 80 °C
