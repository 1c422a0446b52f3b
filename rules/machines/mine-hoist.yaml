# The sheaves and drums of mine hoists.

- id: mine-hoist.bearings
  when:
    duty.machine: mine-hoist
  then:
    trait.separate-housings: yes
    practice.types: [spherical-roller]
    practice.lubrication: grease
    practice.seal: labyrinth
    practice.ends_match: yes
  because: A winding sheave runs on greased spherical rollers on sleeves, since its frame and shaft flex.
  source: fag-mountings
