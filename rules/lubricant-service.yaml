# Modified life, regreasing and oil changes for the bearing that is shown.

- id: default.cleanliness-grease
  priority: 1
  when:
    lubrication.method: grease
    duty.contamination_factor: absent
  then:
    cleanliness: grease, normal cleanliness
  because: The grease is of normal cleanliness, as in a well sealed housing.
  source: iso-281

- id: default.cleanliness-dirty
  priority: 2
  when:
    lubrication.method: grease
    duty.contamination_factor: absent
    duty.environment: [dust, splash, submerged]
  then:
    cleanliness: grease, slight to typical, dm < 500
  because: Some dirt gets past the seals into the grease.
  source: iso-281

- id: default.cleanliness-sealed
  priority: 3
  when:
    bearing.sealing: seal-2
    duty.contamination_factor: absent
  then:
    cleanliness: grease, high cleanliness
  because: The bearing's own seals keep its grease very clean.
  source: iso-281

- id: default.cleanliness-oil
  when:
    duty.contamination_factor: absent
  then:
    cleanliness: oil bath or off-line filter, -/15/12
  because: The oil is kept to ISO 4406 -/15/12.
  source: iso-281; project-rule

- id: life.cleanliness-given
  when:
    duty.contamination_factor: present
  then:
    lubrication_is_known: yes
  because: The contamination factor is given as {duty.contamination_factor}.
  source: iso-281

- id: life.viscosity-given
  when:
    duty.operating_viscosity_mm2_s: present
  then:
    lubrication_is_known: yes
  because: The viscosity is given as {duty.operating_viscosity_mm2_s} mm²/s.
  source: iso-281

- id: life.lubricant-given
  when:
    duty.lubricant: present
  then:
    lubrication_is_known: yes
  because: The lubricant is given as {duty.lubricant}.
  source: iso-281

- id: life.modified
  when:
    duty.speed_rpm: ">= 1"
    lubrication_is_known: yes
  then:
    check.modified-life:
      value: modified.life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
      if_unknown: The modified life needs a required life, a viscosity that gives κ of 0.1 or more, d, D and both ratings.
  because: >-
    With this film and cleanliness the life is {modified.life_h} h, against {required_life_h} h required.
  source: iso-281

- id: life.modified-on-defaults
  when:
    modified.life_h: present
    lubrication_is_known: absent
  then:
    check.modified-life:
      value: modified.life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
      governing: no
      if_unknown: The modified life needs a required life, a viscosity that gives κ of 0.1 or more, d, D and both ratings.
  because: >-
    With the assumed film and cleanliness the life is {modified.life_h} h, against {required_life_h} h
    required.
  source: iso-281; project-rule

- id: life.no-film
  when:
    film.kappa: "< 0.1"
  then:
    check.film: marginal
  because: >-
    κ is {film.kappa}. Under 0.1 there is no film and no modified life: static safety must carry the design.
  source: iso-281

- id: lubricant.none-suits
  when:
    lubricant_wanted: present
    duty.lubricant: absent
    lubricant_rank.film: absent
  then:
    check.lubricant: marginal
  because: No {lubricant_wanted} in the catalogue suits this duty; ask a lubricant maker.
  source: project-rule

- id: greasing.usual
  then:
    greasing.type: 1
    greasing.dirt: 1
    greasing.attitude: 1
    greasing.size: 1
    greasing.longest_h: 30000
  because: The interval starts from that of tapered, spherical and thrust bearings, and never exceeds 30 000 h.
  source: urb-011; SKF-2018

- id: greasing.radial-ball
  priority: 1
  when:
    bearing.type: [deep-groove-ball, self-aligning-ball, angular-contact-ball]
  then:
    greasing.type: 10
  because: Grease lasts ten times as long in a radial ball bearing.
  source: urb-011; project-rule

- id: greasing.cylindrical
  priority: 1
  when:
    bearing.type: [cylindrical-roller, needle-roller]
  then:
    greasing.type: 5
  because: Grease lasts five times as long in a cylindrical or needle bearing.
  source: urb-011

- id: greasing.dirt
  priority: 2
  when:
    duty.environment: [dust, splash, corrosive, submerged]
  then:
    greasing.dirt: 0.4
  because: Dirt or moisture cuts the interval to 0.4, the low end for hard conditions.
  source: urb-011; project-rule

- id: greasing.shock
  priority: 1
  when:
    duty.shock: [moderate, heavy]
  then:
    greasing.dirt: 0.7
  because: Vibration cuts the interval to 0.7, the low end for moderate conditions.
  source: urb-011; project-rule

- id: greasing.vertical
  priority: 1
  when:
    duty.vertical: yes
  then:
    greasing.attitude: 0.5
  because: On a vertical shaft grease lasts half as long.
  source: SKF-2018

- id: greasing.large
  priority: 1
  when:
    bearing.d_mm: "> 300"
  then:
    greasing.size: 0.5
  because: Above 300 mm bore the interval is halved.
  source: SKF-2018

- id: greasing.no-interval
  when:
    grease.grams: present
    grease.interval_h: absent
  then:
    note.greasing: continuous
  because: >-
    Speed or load is too high for periodic regreasing: feed grease continuously, or use oil.
  source: urb-011; project-rule

- id: greasing.sealed-life
  when:
    grease.sealed_life_h: "< required_life_h"
  then:
    check.grease-life: marginal
  because: >-
    Its grease has a mean life of {grease.sealed_life_h} h if mineral, so grease and not fatigue will end it.
    Plan to replace it sooner, or ask for a long-life fill.
  source: NSK-E1102e

- id: oil.change
  when:
    lubrication.method: [oil-bath, oil-splash]
  then:
    note.oil-change: interval
  because: Change the oil yearly below 50 °C, every 3 to 12 months up to 100 °C, and every 3 months above.
  source: SKF-2018
