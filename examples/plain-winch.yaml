# A greased bush in a slow winch drum. The liner and the length are left open.
radial_load: 12 kN
diameter: 60 mm
speed: 40 rpm
lubrication: grease
shock: moderate
