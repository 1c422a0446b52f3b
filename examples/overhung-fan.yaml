# A belt-driven fan with its 30 kg wheel overhung, on a plain shaft that runs through two housings.
power: 7.5 kW
speed: 1450 rpm
machine: fan
segments:
  - {length: 80, d: 40}
  - {length: 480, d: 45, fillet: 1}
  - {length: 70, d: 38}
supports: [{x: 128}, {x: 512, locating: yes}]   # the drive end locates
gears:
  - {x: 595, type: v-belt, flow: in, pitch_diameter: 140, mate_angle: 180, hub_length: 60, cast_iron_hub: yes}
loads:
  - {x: 40, Fy: -600 N, Fx: -250 N, torque: -49.4}   # the wheel's weight and unbalance, its thrust and its torque
keys: [{x: 40, length: 63}]
disks:
  - {x: 40, mass_kg: 30, diametral_inertia_kg_m2: 0.5, polar_inertia_kg_m2: 1}
  - {x: 595, mass_kg: 4, polar_inertia_kg_m2: 0.012}
