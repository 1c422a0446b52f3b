# The drums of belt conveyors, beside what holds for every conveyor.

- id: conveyor-pulley.bearings
  when:
    duty.machine: conveyor-pulley
  then:
    practice.types: [self-aligning-ball, spherical-roller]
    practice.lubrication: grease
  because: A drum runs on greased self-aligning balls in split housings, or on spherical rollers when it is heavier.
  source: mospolytech

- id: conveyor-pulley.life
  when:
    duty.machine: conveyor-pulley
  then:
    sizing.life_h: 75000
    sizing.shortest_life_h: 50000
  because: Conveyor drums are usually sized for 50 000 to 75 000 h.
  source: schaeffler-hr1
