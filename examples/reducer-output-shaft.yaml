# The output shaft of the same reducer: a keyed helical wheel between the bearings, and a coupling outside.
power: 5.3 kW
speed: 240 rpm
machine: gearbox
segments:
  - {length: 19, d: 45, fillet: 1}
  - {length: 16, d: 56}
  - {length: 60, d: 50, fillet: 2}
  - {length: 36, d: 45, fillet: 1}
  - {length: 40, d: 42, fillet: 2}
  - {length: 80, d: 40, fillet: 2}
supports: [{x: 9.5}, {x: 121}]
gears:
  - {x: 65, type: helical, flow: in, pitch_diameter: 224, helix_angle: 12, hand: right, mate_angle: 180,
     module: 2, hub_length: 60}
  - {x: 211, type: elastic-coupling, flow: out, hub_length: 80}
disks: [{x: 65, mass_kg: 12}, {x: 211, mass_kg: 4}]
