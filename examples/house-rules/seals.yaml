# A ban on a kind of seal, and a demand for sealed bearings.

- id: house.no-felt
  then:
    seals.choice: not felt
  because: We fit no felt seals.
  source: Design standard 9

- id: house.motors-sealed
  when:
    duty.machine: electric-motor
    bearing.d_mm: "< 60"
    bearing.sealing: not seal-2
  then:
    check.sealed: fail
  because: Motor bearings under 60 mm are sealed on both sides.
  source: Design standard 9

- id: house.motors-contact-seals
  when:
    duty.machine: electric-motor
    bearing.d_mm: "< 60"
    bearing.sealing: seal-2
    bearing.contact_seals: not yes
  then:
    check.sealed: fail
  because: Motor bearings under 60 mm have contact seals.
  source: Design standard 9

- example: A plummer block keeps its bearing and loses its felt
  ask: advise
  case: {housing: plummer-block, bore: 40, radial_load: 3 kN, speed: 900, required_life: 20000 h}
  expect:
    results.seals.choice: rubber-lip
    fires: [seals.felt, house.no-felt]

- example: A small motor gets contact seals
  ask: advise
  case: {machine: electric-motor, bore: 40, radial_load: 1 kN, speed: 1450}
  expect:
    results.bearing.sealing: seal-2
    results.bearing.contact_seals: yes

- example: Seals that do not rub are turned down on a small motor
  ask: check
  case: {bearing: SKF 6208-2RZ, machine: electric-motor, radial_load: 1 kN, speed: 1450}
  expect:
    verdict: fail
    fires: house.motors-contact-seals

- example: A large motor may have an open bearing
  ask: check
  case: {bearing: SKF 6312, machine: electric-motor, radial_load: 2 kN, speed: 1450}
  expect:
    silent: [house.motors-sealed, house.motors-contact-seals]
