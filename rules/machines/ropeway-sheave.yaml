# The large sheaves of ropeways.

- id: ropeway-sheave.bearings
  when:
    duty.machine: ropeway-sheave
  then:
    trait.turning-outer-ring: yes
    practice.types: [spherical-roller]
    practice.thrust_types: [spherical-roller]
    practice.lubrication: grease
    practice.arrangement: locating-floating
    practice.seal: labyrinth
    practice.ends_match: yes
  because: A large sheave runs on greased spherical rollers, since its frame and axle flex.
  source: fag-mountings

- id: ropeway-sheave.load-factor
  when:
    duty.machine: ropeway-sheave
  then:
    sizing.load_factor: 1.2
  because: Lifts and cranes take a load factor of 1.2 to 1.5.
  source: NSK-E1102e

- id: ropeway-sheave.life
  when:
    duty.machine: ropeway-sheave
  then:
    sizing.life_h: 75000
    sizing.shortest_life_h: 32000
  because: Winding sheaves are usually sized for 32 000 to 75 000 h.
  source: schaeffler-hr1
