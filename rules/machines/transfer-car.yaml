# The travelling wheels of transfer cars and cranes.

- id: transfer-car.bearings
  when:
    duty.machine: transfer-car
  then:
    practice.types: [spherical-roller]
    practice.thrust_types: [spherical-roller]
    practice.lubrication: grease
    practice.hub_class: P7
    practice.arrangement: locating-floating
    practice.ends_match: yes
  because: A travelling wheel runs on greased spherical rollers.
  source: NSK-E1102e; mospolytech

- id: transfer-car.life
  when:
    duty.machine: transfer-car
  then:
    sizing.life_h: 25000
    sizing.shortest_life_h: 10000
  because: Machines on one shift are usually sized for 10 000 to 25 000 h.
  source: SKF-2018; project-rule

- id: transfer-car.which-life
  when:
    duty.machine: transfer-car
    duty.life_basis: absent
  then:
    danger.life: basis
  because: >-
    A heavily loaded, well lubricated wheel bearing may be sized on its modified life. If that is the life meant, give
    life_basis modified.
  source: SKF-2018; project-rule

- id: transfer-car.load-factor
  when:
    duty.machine: transfer-car
  then:
    sizing.load_factor: 1.5
  because: Travelling wheels take a load factor of 1.5 to 1.8.
  source: mospolytech
