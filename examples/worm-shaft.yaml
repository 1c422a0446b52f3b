# A reversing worm, cut on its shaft, under a wheel of 200 mm that gives 480 N·m.
power: 3 kW
speed: 960 rpm
reversing: yes
machine: gearbox
required_life: 10000 h
material: 40Х
segments:
  - {length: 42, d: 25}
  - {length: 37, d: 30}
  - {length: 25, d: 35, fillet: 1}
  - {length: 40, d: 45}
  - {length: 90, d: 38, fillet: 4}   # the worm's root
  - {length: 40, d: 45}
  - {length: 25, d: 35, fillet: 1}
supports: [{x: 91.5}, {x: 286.5}]
gears:
  - {x: 21, type: elastic-coupling, flow: in, hub_length: 42}
  - {x: 189, type: worm, flow: out, pitch_diameter: 50, hand: right, module: 5, mate_torque: 480, mate_diameter: 200}
disks: [{x: 21, mass_kg: 1.5}]
