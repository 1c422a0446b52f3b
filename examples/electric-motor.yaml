# A four-pole motor with a belt pulley beside a.
a: {radial_load: 1.6 kN, bore: 40 mm}
b: {radial_load: 500 N, bore: 30 mm}
speed: 1470 rpm
machine: electric-motor
operating_temperature: 80 °C
needs: [quiet]
