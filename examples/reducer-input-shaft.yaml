# The input shaft of a single-stage helical reducer: a V-belt pulley outside, and the pinion cut on the shaft.
power: 5.5 kW
speed: 960 rpm
machine: gearbox
material: 40Х
segments:
  - {length: 45, d: 30, fillet: 1.6}
  - {length: 30, d: 34, fillet: 1.6}
  - {length: 21, d: 35, fillet: 1}
  - {length: 16, d: 45, fillet: 2}
  - {length: 60, d: 50}   # the pinion's root
  - {length: 16, d: 45, fillet: 2}
  - {length: 21, d: 35, fillet: 1}
supports: [{x: 85.5}, {x: 198.5}]
gears:
  - {x: 22.5, type: v-belt, flow: in, pitch_diameter: 180, mate_angle: 90, hub_length: 45}
  - {x: 142, type: helical, flow: out, pitch_diameter: 56, helix_angle: 12, hand: left, module: 2}
disks: [{x: 22.5, mass_kg: 5}]
