# Large rollers that carry a slewing or creeping structure.

- id: track-roller.bearings
  when:
    duty.machine: track-roller
  then:
    trait.barely-turning: yes
    practice.types: [spherical-roller]
    practice.thrust_types: [spherical-roller]
    practice.lubrication: grease
    practice.seal: labyrinth
    practice.ends_match: yes
    sizing.static_safety: 4
  because: >-
    A track roller barely turns. It has greased spherical rollers behind labyrinths, with a static safety of 4 to 5
    against vibration.
  source: fag-mountings

- id: track-roller.life
  when:
    duty.machine: track-roller
  then:
    sizing.life_h: 8000
    sizing.shortest_life_h: 3000
  because: Machines in short use are usually sized for 3000 to 8000 h.
  source: SKF-2018; project-rule
