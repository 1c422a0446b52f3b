# A small centrifugal pump in a dairy, which is hosed down daily. The impeller is overhung beyond a.
machine: pump
traits: [washdown]
environment: [food]
speed: 1450 rpm
bore: 30 mm
a: {radial_load: 700 N}
b: {radial_load: 300 N}
external_axial: -200 N   # towards the suction
required_life: 20000 h   # two shifts, where the usual pump runs day and night
operating_temperature: 60 °C
