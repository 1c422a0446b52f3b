# Long drive shafts on a frame.

- id: line-shaft.housings
  when:
    duty.machine: line-shaft
  then:
    trait.separate-housings: yes
    practice.ends_match: yes
  because: A line shaft stands in separate housings, which are never quite in line.
  source: mospolytech; FYH-3300

- id: line-shaft.life
  when:
    duty.machine: line-shaft
  then:
    sizing.life_h: 30000
    sizing.shortest_life_h: 20000
  because: Machines on a full shift are usually sized for 20 000 to 30 000 h.
  source: SKF-2018
