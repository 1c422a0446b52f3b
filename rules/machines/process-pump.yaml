# Process pumps, as API 610 has them.

- id: process-pump.bearings
  when:
    duty.machine: process-pump
  then:
    practice.types: [deep-groove-ball, cylindrical-roller]
    practice.locating_types: [angular-contact-ball]
    practice.thrust_types: [angular-contact-ball]
    practice.arrangement: locating-floating
    practice.sets: back-to-back
  because: >-
    In a process pump a 40° back-to-back pair or a double-row bearing locates, and a radial bearing floats. High
    thrust does not lead to a tapered bearing at each end.
  source: SKF-2018

- id: process-pump.oil
  when:
    duty.machine: process-pump
  then:
    practice.lubrication: oil-bath
    practice.least_oil_mm2_s: 46
    practice.most_oil_mm2_s: 100
    practice.seal: rubber-lip
  because: Both bearings share one bath of ISO VG 46 to 100, behind lip seals.
  source: SKF-2018; project-rule

- id: process-pump.wear
  when:
    duty.machine: process-pump
  then:
    danger.unbalance: impeller
  because: >-
    Wear may unbalance the impeller. If it does on this pump, bore the housing to K7, and let an NU bearing float.
  source: SKF-2018; NSK-E1102e

- id: process-pump.life
  when:
    duty.machine: process-pump
  then:
    sizing.life_h: 25000
    sizing.shortest_life_h: 16000
  because: API 610 asks for 25 000 h at the rated duty, and for 16 000 h at the highest load.
  source: api-610
