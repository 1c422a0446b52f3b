# Conveyors in ovens and furnaces, beside what holds for every conveyor.

- id: oven-conveyor.heat
  when:
    duty.machine: oven-conveyor
  then:
    sizing.is_hot: yes
    practice.lubrication: grease
    practice.seal: labyrinth
  because: >-
    In an oven a bearing runs on a heat-proof grease or on graphite, behind a labyrinth. It gets no oil bath, and no
    felt.
  source: skf-extreme-temperatures; FYH-3300

- id: oven-conveyor.growth
  when:
    duty.machine: oven-conveyor
  then:
    danger.growth: oven
  because: The shaft grows much as the oven heats, so one end must be free to slide.
  source: FYH-3300

- id: oven-conveyor.life
  when:
    duty.machine: oven-conveyor
  then:
    sizing.life_h: 30000
    sizing.shortest_life_h: 20000
  because: Conveyors are usually sized for 20 000 to 30 000 h.
  source: SKF-2018
