# Is the sealed bearing now in a belt-driven fan good enough?
bearing: 6208-2RS/C3
radial_load: 1.8 kN
speed: 1450 rpm
machine: fan
environment: [dust]
