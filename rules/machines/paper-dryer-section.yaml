# The dryer section of a paper machine: its cylinders and felt rolls.

- id: paper-dryer-section.bearings
  when:
    duty.machine: paper-dryer-section
  then:
    trait.separate-housings: yes
    trait.heated-shaft: yes
    practice.types: [spherical-roller]
    practice.floating_types: [toroidal-roller, spherical-roller]
  because: >-
    Steam heats the journals of a dryer. A spherical roller bearing locates, and a toroidal one takes up the growth.
  source: SKF-housings-2012

- id: paper-dryer-section.oil
  when:
    duty.machine: paper-dryer-section
  then:
    practice.lubrication: oil-circulation
    practice.seal: labyrinth
  because: Circulating oil carries the heat off, behind labyrinths.
  source: SKF-housings-2012; NSK-E1102e

- id: paper-dryer-section.load-factor
  when:
    duty.machine: paper-dryer-section
  then:
    sizing.load_factor: 1.2
  because: Paper machines take a load factor of 1.2 to 1.5.
  source: NSK-E1102e

- id: paper-dryer-section.life
  when:
    duty.machine: paper-dryer-section
  then:
    sizing.life_h: 250000
    sizing.shortest_life_h: 150000
  because: Dryer sections are usually sized for 150 000 to 250 000 h.
  source: schaeffler-hr1
