# A trailer's wheel hub on two opposed tapered bearings, in a bend.
a: {bearing: "30206", radial_load: 3 kN}
b: {bearing: "30208", radial_load: 6 kN}
external_axial: 1.5 kN
maker: SKF
speed: 700 rpm
required_life: 5000 h
rotating_ring: outer
environment: [splash]
