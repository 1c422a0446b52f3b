# Gearboxes. All of this holds for a gearmotor too.

- id: gearbox.bearings
  when:
    duty.machine: [gearbox, gearmotor]
  then:
    practice.types: [deep-groove-ball, tapered-roller, spherical-roller, cylindrical-roller]
    practice.thrust_types: [deep-groove-ball, tapered-roller, angular-contact-ball, spherical-roller]
    practice.pair_types: [tapered-roller, angular-contact-ball]
    practice.arrangement: opposed-unless-balls
    practice.ends_match: yes
  because: >-
    A gearbox shaft takes deep groove bearings first, then tapered ones, and spherical rollers for a heavy load. Both
    ends are usually alike.
  source: mospolytech; NSK-E1102e; varmec

- id: gearbox.oil
  when:
    duty.machine: [gearbox, gearmotor]
  then:
    trait.gear-oil: yes
    practice.seal: rubber-lip
  because: Its bearings are open and share the gears' oil, behind lip seals.
  source: varmec; mospolytech

- id: gearbox.heat
  when:
    duty.machine: [gearbox, gearmotor]
  then:
    sizing.heats_its_bearings: yes
  because: The gears heat the oil, and so the bearings.
  source: SKF-2018

- id: gearbox.load-factor
  when:
    duty.machine: [gearbox, gearmotor]
  then:
    sizing.load_factor: 1.3
  because: Gearboxes take a load factor of 1.3 to 1.5.
  source: mospolytech
