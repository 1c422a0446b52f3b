# The fast spindles of machine tools.

- id: motor-spindle.bearings
  when:
    duty.machine: motor-spindle
  then:
    practice.types: [angular-contact-ball]
    practice.thrust_types: [angular-contact-ball]
    practice.pair_types: [angular-contact-ball]
    practice.arrangement: opposed
    practice.variant: spindle
    practice.precision: [P4]
    sizing.is_preloaded: yes
  because: >-
    A fast spindle has preloaded precision angular contact bearings of class P4 or finer, often with ceramic balls.
  source: gmn-2508; NSK-E1102e

- id: motor-spindle.preload
  when:
    duty.machine: motor-spindle
  then:
    danger.preload: spindle
  because: >-
    Preload costs life and speed, and counts here only if it is given. Use springs for grinding, and a rigid set where
    stiffness matters or the thrust reverses. Have a spindle bearing maker confirm the design.
  source: SKF-2018; gmn-2508

- id: motor-spindle.life
  when:
    duty.machine: motor-spindle
  then:
    sizing.life_h: 21000
    sizing.shortest_life_h: 8000
  because: Grinding spindles are usually sized for 8000 to 21 000 h.
  source: schaeffler-hr1
