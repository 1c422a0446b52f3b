# Hand and works trolleys, whose axles turn in housed units.

- id: trolley.bearings
  when:
    duty.machine: trolley
  then:
    trait.separate-housings: yes
    trait.barely-turning: yes
    practice.types: [insert-ball]
    practice.ends_match: yes
  because: A trolley's axle barely turns, in two housed units.
  source: FYH-3300

- id: trolley.life
  when:
    duty.machine: trolley
  then:
    sizing.life_h: 8000
    sizing.shortest_life_h: 3000
  because: Machines in short use are usually sized for 3000 to 8000 h.
  source: SKF-2018
