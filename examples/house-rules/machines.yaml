# A machine of the company's own. Try: advise --own-machine tumbler --bore 50 --fr 8kN --rpm 60, with --rules.

- id: house.tumbler
  when:
    duty.own_machine: tumbler
  then:
    practice.kind: tumbler
    trait.separate-housings: yes
    trait.heavy-dirt: yes
    practice.types: [spherical-roller]
    practice.clearance: C3
    sizing.life_h: 40000
    sizing.shortest_life_h: 25000
    sizing.load_factor: 1.5
  because: Our tumblers run in grit, on spherical rollers with C3 clearance in separate housings.
  source: Design standard 15

- id: house.tumbler-start
  when:
    duty.own_machine: tumbler
  then:
    danger.start: full-drum
  because: A tumbler may be started full, so see that the load given is that of a full drum.
  source: Design standard 15

- example: A tumbler gets spherical rollers behind a labyrinth
  ask: advise
  case: {own_machine: tumbler, bore: 50, radial_load: 8 kN, speed: 60}
  expect:
    results.bearing.type: spherical-roller
    results.seals.choice: labyrinth
    fires: [house.tumbler, house.tumbler-start, default.life-of-the-kind]

- id: house.tumbler-types
  when:
    duty.own_machine: tumbler
    bearing.type: not among practice.types
  then:
    check.tumbler-type: fail
  because: On a tumbler we fit only {practice.types}.
  source: Design standard 15

- example: A ball bearing is turned down on a tumbler
  ask: check
  case: {own_machine: tumbler, bearing: SKF 6310, radial_load: 8 kN, speed: 60, required_life: 40000 h}
  expect:
    verdict: fail
    fires: house.tumbler-types
