# The carrying rollers of belt conveyors.

- id: conveyor-idler.bearings
  when:
    duty.machine: conveyor-idler
  then:
    trait.turning-outer-ring: yes
    practice.types: [deep-groove-ball]
    practice.series: [02, 03]
    practice.closure: seal-2
    practice.seal: labyrinth
    practice.hub_class: M7
    practice.ends_match: yes
  because: >-
    An idler turns on a fixed axle, on deep groove bearings that are greased for life behind a multiple labyrinth.
  source: idler-catalogues; urb-011

- id: conveyor-idler.clearance
  when:
    duty.machine: conveyor-idler
  then:
    practice.clearance: C3
  because: C3 clearance lets an idler bear the axle's bending. That is recalled practice, and unconfirmed.
  source: practice-recalled

- id: conveyor-idler.mining
  when:
    duty.machine: conveyor-idler
  then:
    danger.mining: life
  because: Idlers in mining are sized for 46 000 to 63 000 h; give required_life for those.
  source: schaeffler-hr1

- id: conveyor-idler.life
  when:
    duty.machine: conveyor-idler
  then:
    sizing.life_h: 21000
    sizing.shortest_life_h: 8000
  because: Idlers are usually sized for 8000 to 21 000 h.
  source: schaeffler-hr1
