# The modified life of ISO 281:2007: cleanliness, and how far a result may be trusted.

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
    worksite.environment: [dust, splash, submerged]
  then:
    cleanliness: grease, slight to typical, dm < 500
  because: Some dirt gets past the seals into the grease.
  source: iso-281

- id: default.cleanliness-sealed
  priority: 4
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
    rival.gives_thicker_film: yes
  then:
    lubrication_is_known: yes
  because: The lubricant is given as {duty.lubricant}, and {rival.name} would give a thicker film.
  source: iso-281; project-rule

- id: life.best-case
  then:
    best_case.film_temperature_C: 20
    best_case.contamination_factor: 1
  because: >-
    Before the modified life fails a bearing, it is worked out again with what was assumed at its best: a film at
    20 °C, and no dirt.
  source: project-rule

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
      if_unknown: >-
        The modified life needs κ of 0.1 or more: under that, take a thicker lubricant. Where κ is unknown, give
        operating_viscosity, or v40_mm2_s with v100_mm2_s or viscosity_index. It also needs a required life, d, D and
        both ratings.
  because: >-
    With this film and cleanliness the life is {modified.life_h} h, against {required_life_h} h required.
  source: iso-281

- id: life.modified-short-as-assumed
  priority: 1
  when:
    lubrication_is_known: yes
    modified.life_h: "< required_life_h"
    modified.best_life_h: ">= required_life_h"
  then:
    check.modified-life:
      value: modified.life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
  because: >-
    With this film and cleanliness the life is {modified.life_h} h, against {required_life_h} h required. That
    rests on an assumed figure: give operating_temperature and contamination_factor.
  source: iso-281; project-rule

- id: life.film-of-given-lubricant-unknown
  when:
    duty.lubricant: present
    duty.speed_rpm: ">= 1"
    film.viscosity: absent
    lubrication_is_known: absent
  then:
    check.modified-life:
      value: modified.life_h
      at_least: required_life_h
      unit: h
      governing: no
      if_unknown: >-
        The viscosity of this lubricant is not known, so its film is not checked. Give operating_viscosity, or
        v40_mm2_s with v100_mm2_s or viscosity_index.
  because: The life with this film is {modified.life_h} h.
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
      if_unknown: The modified life needs a required life.
  because: >-
    With this film and the assumed cleanliness the life is {modified.life_h} h, against {required_life_h} h
    required.
  source: iso-281; project-rule

- id: life.modified-decides
  priority: 2
  when:
    modified_life_decides: yes
  then:
    check.modified-life:
      value: modified.life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
      if_unknown: The basic life is short, and the modified one is not known. Give the lubricant.
  because: >-
    The modified life is the one that counts, and it is {modified.life_h} h against {required_life_h} h required.
  source: iso-281; SKF-2018

- id: life.no-film
  when:
    film.kappa: "< 0.1"
  then:
    check.film: marginal
  because: >-
    κ is {film.kappa}. Under 0.1 there is no film and no modified life: static safety must carry the design.
  source: iso-281

- id: life.unknown-film-when-slow
  when:
    lubricant.name: present
    film.viscosity: absent
    film.rated_viscosity: "> 60"
  then:
    check.film: marginal
  because: >-
    At this speed a film needs {film.rated_viscosity} mm²/s, well above an ordinary grease, and the viscosity of
    {lubricant.name} is not known. Give operating_viscosity.
  source: iso-281; project-rule

- id: life.unknown-film-when-hot
  when:
    lubricant.name: present
    film.viscosity: absent
    film.rated_viscosity: present
    film_temperature_C: "> 100"
  then:
    check.film: marginal
  because: >-
    At {film_temperature_C} °C a base oil is thin, and that of {lubricant.name} is not known. Give
    operating_viscosity.
  source: iso-281; project-rule

- id: life.boundary-film-without-additives
  when:
    film.kappa: "[0.1..0.4)"
    lubricant.name: present
    lubricant.ep: not yes
    duty.proven_additives: not yes
  then:
    check.film: marginal
  because: >-
    κ is only {film.kappa}, and {lubricant.name} is not known to have EP additives. Under 0.4 the surfaces wear,
    which no fatigue life covers, so ask for a grade that has them.
  source: SKF-2018; project-rule

- id: default.cleanliness-dirty-large
  priority: 3
  when:
    lubrication.method: grease
    duty.contamination_factor: absent
    worksite.environment: [dust, splash, submerged]
    load.mean_diameter_mm: ">= 500"
  then:
    cleanliness: grease, slight to typical, dm >= 500
  because: Some dirt gets past the seals into the grease of this large bearing.
  source: iso-281

- id: life.factor-at-its-cap
  when:
    modified.factor: ">= 50"
  then:
    note.modified-life: capped
  because: aISO is at its cap of 50, so the modified life is a bound and not a forecast.
  source: iso-281

- id: life.viscosity-beyond-formula
  when:
    film.viscosity: "< 2"
    duty.operating_viscosity_mm2_s: absent
  then:
    check.viscosity: marginal
  because: The viscosity comes out at {film.viscosity} mm²/s; under 2 the formula for it no longer holds.
  source: astm-d341

- id: life.additives
  when:
    duty.proven_additives: yes
    film.kappa: "< 1"
    modified.contamination: ">= 0.2"
  then:
    note.additives: credited
  because: With proven EP additives aISO is taken as if κ were 1, up to 3.
  source: iso-281
