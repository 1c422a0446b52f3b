# A dust extractor's centrifugal fan, after the filter. Its shaft stands in two housings on a pedestal, with the
# V-belt pulley outside a and the wheel overhung beyond b. The loads on a and b follow from the drive and the rotor.
machine: fan
power: 22 kW
speed: 1200 rpm
bore: 60 mm
span: 500 mm
drive: v-belt
drive_x: -150 mm
drive_diameter: 250 mm
rotor_mass: 120 kg
rotor_x: 750 mm
balance_grade: 6.3
external_axial: 800 N   # the wheel is drawn towards its inlet
