# The input shaft of a helical gearbox on a four-pole motor, at the bearing next to the pinion.
machine: gearbox
radial_load: 3 kN
axial_load: 500 N
load_factor: 1   # the tooth forces already include the service factor
speed: 1450 rpm
bore: 40 mm
operating_temperature: 70 °C
