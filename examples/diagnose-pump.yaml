# A pump bearing that flaked within a year. The grease was milky, and rust spots lie as far apart as the balls.
observations: [spalling, rust-at-element-pitch, milky]
not_seen: [dents]
hours_run: 6000 h
bearing: "6308"
maker: SKF
radial_load: 2 kN
speed: 1450 rpm
machine: pump
lubricant: LGMT 3
