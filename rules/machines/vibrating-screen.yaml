# Vibrating screens.

- id: vibrating-screen.bearings
  when:
    duty.machine: vibrating-screen
  then:
    trait.rotating-load: yes
    practice.types: [spherical-roller]
    practice.series: [23]
    practice.variant: vibratory
    practice.clearance: C4
    practice.ends_match: yes
  because: >-
    A screen has spherical roller bearings of series 223 in their vibratory execution, with C4 clearance. Its load
    turns with the shaft.
  source: SKF-2018; fag-mountings

- id: vibrating-screen.grease
  when:
    duty.machine: vibrating-screen
  then:
    practice.lubrication: grease
    practice.ep: yes
    practice.seal: labyrinth
  because: >-
    A screen gets EP grease even near the speed limit for grease, in small doses every few days, behind labyrinths.
  source: SKF-2018

- id: vibrating-screen.load-factor
  when:
    duty.machine: vibrating-screen
  then:
    sizing.load_factor: 1.2
  because: A screen's bearings are sized for 1.2 times the unbalance force.
  source: SKF-2018; fag-mountings

- id: vibrating-screen.life
  when:
    duty.machine: vibrating-screen
  then:
    sizing.life_h: 20000
    sizing.shortest_life_h: 10000
  because: Screens are usually sized for 10 000 to 20 000 h.
  source: schaeffler-hr1
