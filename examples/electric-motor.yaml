# A four-pole motor of 11 kW in frame 160, with a V-belt pulley on its shaft end. The drive end is a.
machine: electric-motor
power: 11 kW
speed: 1470 rpm
bore: 45 mm
span: 400 mm
drive: v-belt
drive_x: -90 mm
drive_diameter: 160 mm
rotor_mass: 35 kg
rotor_x: 200 mm
balance_grade: 2.5
