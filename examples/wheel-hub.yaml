# A trailer's wheel hub in a bend, on two tapered bearings: a is the outer one, at the nut, and b the inner.
machine: wheel-hub
a: {bearing: "30206", radial_load: 3 kN}
b: {bearing: "30208", radial_load: 6 kN}
external_axial: 1.5 kN
maker: SKF
speed: 700 rpm
required_life: 5000 h
