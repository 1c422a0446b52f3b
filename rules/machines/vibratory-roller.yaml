# The exciters of road rollers, and others in one casing.

- id: vibratory-roller.bearings
  when:
    duty.machine: vibratory-roller
  then:
    trait.rotating-load: yes
    practice.types: [cylindrical-roller, spherical-roller]
    practice.cage: machined
    practice.clearance: C4
    practice.ep: yes
    practice.ends_match: yes
  because: >-
    An exciter has cylindrical rollers with a guided brass cage and C4 clearance. Its load turns with the shaft.
  source: fag-mountings

- id: vibratory-roller.load-factor
  when:
    duty.machine: vibratory-roller
  then:
    sizing.load_factor: 1.2
  because: An exciter's bearings are sized for 1.2 times the unbalance force.
  source: fag-mountings

- id: vibratory-roller.life
  when:
    duty.machine: vibratory-roller
  then:
    sizing.life_h: 5000
    sizing.shortest_life_h: 2000
  because: Vibratory rollers are usually sized for 2000 to 5000 h.
  source: schaeffler-hr1
