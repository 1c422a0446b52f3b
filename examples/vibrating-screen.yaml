# One of the two bearings of a quarry's circular-motion screen. The load is half the force of the unbalance weights.
machine: vibrating-screen
radial_load: 75 kN
load_factor: 1.2
speed: 900 rpm
bore: 100 mm
