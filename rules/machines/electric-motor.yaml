# Electric motors. All of this holds for a motor on an inverter too.

- id: electric-motor.bearings
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    practice.types: [deep-groove-ball, cylindrical-roller]
    practice.thrust_types: [deep-groove-ball, angular-contact-ball]
    practice.series: [02, 03]
    practice.arrangement: locating-floating
    practice.ends_match: yes
  because: >-
    A motor has deep groove bearings of series 62 or 63, alike at both ends. An NU goes to the drive end only when no
    ball bearing lasts there.
  source: motor-catalogues

- id: electric-motor.closure
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    practice.closure: shield-2
    practice.closed_up_to_mm: 45
    practice.seal: rubber-lip
    practice.clearance: C3
  because: >-
    Motor bearings have C3 clearance. Small ones are shielded and greased for life, and large ones open and
    regreasable. Makers change over between frames 160 and 280; here frame 160, a bore of 45 mm, is the last closed one.
  source: motor-catalogues; project-rule

- id: electric-motor.grease
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    practice.thickeners: [polyurea, lithium-complex]
  because: >-
    An open motor bearing takes a polyurea or lithium complex grease. That is recalled practice, and unconfirmed.
  source: practice-recalled

- id: electric-motor.spring
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    sizing.spring: yes
  because: A wave spring on the sliding outer ring keeps a motor quiet.
  source: SKF-2018; nke-2018

- id: electric-motor.heat
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    sizing.heats_its_bearings: yes
  because: The rotor heats the bearings of a motor.
  source: SKF-2018

- id: electric-motor.growth
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    danger.growth: drive-end
  because: >-
    On a large coupled motor, let the drive end locate, so that the shaft does not grow towards the driven machine.
  source: motor-catalogues
