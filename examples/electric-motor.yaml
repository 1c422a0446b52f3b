# The drive end of a four-pole motor with a belt pulley.
radial_load: 1.6 kN
speed: 1470 rpm
bore: 40 mm
machine: electric-motor
operating_temperature: 80 °C
needs: [quiet]
