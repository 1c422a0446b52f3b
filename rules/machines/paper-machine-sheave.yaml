# Small fast sheaves, such as those for the ropes of a paper machine.

- id: paper-machine-sheave.bearings
  when:
    duty.machine: paper-machine-sheave
  then:
    trait.turning-outer-ring: yes
    practice.types: [deep-groove-ball]
    practice.thrust_types: [deep-groove-ball]
    practice.series: [02, 03]
    practice.closure: seal-2
    practice.clearance: C3
    practice.hub_class: M7
    practice.arrangement: locating-floating
    practice.ends_match: yes
  because: >-
    A fast small sheave runs on two deep groove bearings with C3 clearance and contact seals, as shields leak grease
    when the outer ring turns.
  source: SKF-2018

- id: paper-machine-sheave.life
  when:
    duty.machine: paper-machine-sheave
  then:
    sizing.life_h: 35000
    sizing.shortest_life_h: 8000
  because: Sheaves are usually sized for 8000 to 35 000 h.
  source: schaeffler-hr1
