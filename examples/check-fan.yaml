# A belt-driven workshop fan, whose two bearings share one housing. Is the sealed one at the pulley good enough?
machine: fan
without_traits: [separate-housings]
bearing: 6208-2RS/C3
radial_load: 1.5 kN
load_factor: 1.2
speed: 1450 rpm
environment: [dust]
