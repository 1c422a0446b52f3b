# A small centrifugal pump on a food line that is hosed down daily.
radial_load: 700 N
axial_load: 200 N
speed: 1450 rpm
bore: 30 mm
required_life: 20000 h
operating_temperature: 60 °C
environment: [food, splash]
