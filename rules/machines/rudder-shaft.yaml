# The stocks of ships' rudders.

- id: rudder-shaft.bearings
  when:
    duty.machine: rudder-shaft
  then:
    trait.barely-turning: yes
    practice.types: [spherical-roller]
    practice.thrust_types: [spherical-roller, thrust-spherical-roller]
    practice.axial_types: [thrust-spherical-roller]
    practice.lubrication: grease
    practice.arrangement: locating-floating
    sizing.static_safety: 4
  because: >-
    A rudder stock only slews, and the propeller shakes it. It has greased spherical rollers with a static safety of 4
    to 5.
  source: fag-mountings

- id: rudder-shaft.life
  when:
    duty.machine: rudder-shaft
  then:
    sizing.life_h: 8000
    sizing.shortest_life_h: 3000
  because: Machines in short use are usually sized for 3000 to 8000 h.
  source: SKF-2018; project-rule
