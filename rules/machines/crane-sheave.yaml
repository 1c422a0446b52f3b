# The sheaves of cranes and pulley blocks.

- id: crane-sheave.bearings
  when:
    duty.machine: crane-sheave
  then:
    trait.turning-outer-ring: yes
    practice.types: [deep-groove-ball, cylindrical-roller]
    practice.lubrication: grease
    practice.hub_class: M7
    practice.ends_match: yes
  because: >-
    A block sheave turns on a fixed axle, on two deep groove bearings or on cylindrical rollers. One fill of grease
    lasts for years.
  source: fag-mountings; urb-011

- id: crane-sheave.load
  when:
    duty.machine: crane-sheave
  then:
    danger.load: rope
  because: A sheave carries twice the rope's pull. See that the load given is this bearing's share of that.
  source: fag-mountings

- id: crane-sheave.load-factor
  when:
    duty.machine: crane-sheave
  then:
    sizing.load_factor: 1.2
  because: Cranes take a load factor of 1.2 to 1.5.
  source: NSK-E1102e

- id: crane-sheave.life
  when:
    duty.machine: crane-sheave
  then:
    sizing.life_h: 35000
    sizing.shortest_life_h: 8000
  because: Sheaves are usually sized for 8000 to 35 000 h.
  source: schaeffler-hr1
