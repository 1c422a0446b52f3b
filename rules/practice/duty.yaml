# The life that a kind of machine asks, and the range that it is chosen from.

- id: default.life-of-the-kind
  when:
    sizing.life_h: present
  then:
    required_life_h: = sizing.life_h
    shortest_usual_life_h: = sizing.shortest_life_h
  because: >-
    Life is taken as {sizing.life_h} h, the top of the usual {sizing.shortest_life_h} to {sizing.life_h} h for this
    kind of machine.
  source: project-rule

- id: life.basis-given
  when:
    duty.life_basis: present
  then:
    life_basis: = duty.life_basis
  because: The life that counts is the {duty.life_basis} one, as given.
  source: project-rule

- id: machine.not-described
  when:
    duty.own_machine: present
    practice.kind: absent
  then:
    check.machine: marginal
  because: >-
    No house rule describes the machine {duty.own_machine}, so none of its practice is applied. Write one that
    concludes practice.kind, or give traits.
  source: project-rule

- id: machine.heat-unknown
  when:
    sizing.is_hot: yes
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
  then:
    check.oven-heat: marginal
  because: In an oven the temperature decides everything, and none is given. Give operating_temperature.
  source: project-rule

- id: spindle.makers
  priority: 1
  when:
    system: iso
    practice.variant: spindle
    duty.in_stock: not yes
  then:
    first_makers: [FAG]
  because: The catalogue's spindle bearings are FAG's.
  source: schaeffler-hr1

- id: oven.heat-resistant-units
  when:
    running_temperature_C: (100..180]
    seat.bore_mm: present
  then:
    insert_version.suffix: D1K2
    insert_version.highest_C: 180
  because: Between 100 and 180 °C, FYH's units are tried in their heat-resistant version D1K2.
  source: FYH-3300
