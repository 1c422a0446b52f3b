# The end bearings of ball screws.

- id: ball-screw.bearings
  when:
    duty.machine: ball-screw
  then:
    practice.thrust_types: [angular-contact-ball, tapered-roller]
    practice.axial_types: [angular-contact-ball, tapered-roller]
    practice.lubrication: grease
    practice.precision: [P5]
    sizing.is_preloaded: yes
    practice.sets: back-to-back
  because: A ball screw is held both ways without play, by a greased, preloaded pair of angular contact bearings.
  source: rexroth-3301; project-rule

- id: ball-screw.range
  when:
    duty.machine: ball-screw
  then:
    danger.range: ball-screw
  because: >-
    Makers have sealed double-direction thrust bearings for ball screws, which are stiffer than this. The catalogue
    lacks them.
  source: rexroth-3301

- id: ball-screw.life
  when:
    duty.machine: ball-screw
  then:
    sizing.life_h: 46000
    sizing.shortest_life_h: 14000
  because: Milling and turning machines are usually sized for 14 000 to 46 000 h.
  source: schaeffler-hr1
