# The input shaft of a helical gearbox, at the bearing next to the pinion.
radial_load: 3 kN
axial_load: 500 N
speed: 1450 rpm
bore: 40 mm
machine: gearbox
operating_temperature: 70 °C
