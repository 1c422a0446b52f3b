# The friction regime of each liner, and the limits that follow from it.

- id: plain.regime-dry
  when:
    plain.lubrication: dry
    liner.lubrication: not impregnated
  then:
    regime: dry
    friction_coefficient: 0.2
  because: With no lubricant, friction is dry; its coefficient is taken as 0.2 unless given.
  source: machine-elements-course

- id: plain.regime-boundary
  when:
    plain.lubrication: [grease, water]
  then:
    regime: boundary
    friction_coefficient: 0.05
  because: Grease or water gives boundary friction; its coefficient is taken as 0.05 unless given.
  source: machine-elements-course

- id: plain.regime-mixed
  when:
    plain.lubrication: oil
  then:
    regime: mixed
    friction_coefficient: 0.03
  because: >-
    Where no full film is counted on, friction is mixed; its coefficient is taken as 0.03 unless given.
  source: machine-elements-course

- id: plain.regime-own-oil
  when:
    plain.lubrication: dry
    liner.lubrication: impregnated
  then:
    regime: mixed
    friction_coefficient: 0.03
  because: On the oil in its pores, friction is mixed; its coefficient is taken as 0.03 unless given.
  source: machine-elements-course; project-rule

- id: plain.friction-given
  priority: 1
  when:
    duty.friction_coefficient: present
  then:
    friction_coefficient: = duty.friction_coefficient
  because: The friction coefficient is given as {duty.friction_coefficient}.
  source: project-rule

- id: plain.regime-fluid
  priority: 1
  when:
    film_forms: yes
    liner.family: [babbitt, bronze, brass, aluminium]
    liner.lubrication: not dry, impregnated, initial_grease, water
  then:
    regime: fluid
  because: >-
    A film of {oil_film.h_edge_um} µm parts the surfaces, so pv no longer governs the journal; the pressure at
    starting does.
  source: iso-7902; shigley

- id: plain.film-needs-metal
  when:
    film_forms: yes
    regime: not fluid
  then:
    note.film: not-counted
  because: >-
    A film would form, but its limits are known only for solid liners of the family babbitt, bronze, brass or
    aluminium, so p and pv govern.
  source: iso-7902

- id: plain.film-demands-metal
  when:
    film_forms: yes
    regime: not fluid
    duty.full_film: yes
  then:
    check.full-film: fail
  because: A full film is demanded, and this liner is not one for it.
  source: project-rule

- id: plain.film-p-babbitt
  when:
    regime: fluid
    liner.family: babbitt
  then:
    check.film-pressure:
      value: radial.p_MPa
      at_most: 5
      unit: MPa
      marginal_within: 0.1
  because: On a film p is {radial.p_MPa} MPa, against the 5 MPa usual for babbitt (unconfirmed).
  source: iso-7902

- id: plain.film-p-alloys
  when:
    regime: fluid
    liner.family: not babbitt
  then:
    check.film-pressure:
      value: radial.p_MPa
      at_most: 7
      unit: MPa
      marginal_within: 0.1
  because: On a film p is {radial.p_MPa} MPa, against the 7 MPa usual for copper and aluminium alloys (unconfirmed).
  source: iso-7902

- id: plain.film-heats-liner
  when:
    oil_film.hottest_C: present
  then:
    check.liner-temperature:
      value: oil_film.hottest_C
      at_most: liner.t_max_C
      unit: °C
      marginal_within: 0.1
      if_unknown: No upper temperature limit is known for this liner.
  because: The oil reaches {oil_film.hottest_C} °C, against {liner.t_max_C} °C allowed for the liner.
  source: project-rule

- id: plain.start-within-pv
  priority: 2
  when:
    film_forms: yes
    oil_film.start_p_MPa: "> oil.start_limit_MPa"
    duty.hydrostatic_lift: not yes
    radial.pv_MPa_m_s: "<= liner.pv_max_MPa_m_s"
  then:
    check.start-pressure: marginal
  because: >-
    It starts under {oil_film.start_p_MPa} MPa, over Trumpler's {oil.start_limit_MPa}. The liner would stand
    rubbing, but every start wears it; hydrostatic lift prevents that.
  source: shigley; project-rule

- id: plain.face-heats-film
  when:
    film_forms: yes
    thrust.friction_power_W: "> 10"
  then:
    check.face-heat: marginal
  because: >-
    The thrust face has no full film, and its loss of {thrust.friction_power_W} W is not in the journal's heat
    balance.
  source: project-rule

- id: plain.wear-life
  when:
    duty.required_life_h: present
    regime: not fluid
  then:
    check.life:
      value: wear.life_h
      at_least: duty.required_life_h
      unit: h
      marginal_within: 0.1
      governing: no
      if_unknown: No formula for this liner's wear is known.
  because: By the maker's formula it lasts {wear.life_h} h, against {duty.required_life_h} h required.
  source: skf-composites

- id: plain.wear-life-of-machine
  when:
    duty.required_life_h: absent
    plain.life_h: present
    wear.life_h: present
  then:
    check.life:
      value: wear.life_h
      at_least: plain.life_h
      unit: h
      marginal_within: 0.1
      otherwise: marginal
  because: >-
    By the maker's formula it lasts {wear.life_h} h, against the {plain.life_h} h usual for this kind of machine.
  source: skf-composites; project-rule

- id: plain.wear-has-no-reliability
  when:
    wear.life_h: present
    duty.reliability_percent: "> 90"
  then:
    check.reliability: marginal
  because: >-
    The maker's formula has no factor for a reliability of {duty.reliability_percent} %; ask the maker, or test it.
  source: project-rule

- id: plain.life-unproved
  when:
    plain.life_h: present
    regime: not fluid
    wear.life_h: absent
  then:
    check.wear: marginal
  because: Without a full film it wears, and nothing shows that it lasts {plain.life_h} h. Ask the maker, or test it.
  source: project-rule

- id: plain.wear-is-rough
  when:
    wear.life_h: present
    duty.wear_factor: absent
  then:
    check.wear-factors: marginal
  because: >-
    The life of {wear.life_h} h is a rough estimate, without the maker's chart factors for load, speed, temperature
    and finish. Give their product as wear_factor.
  source: skf-composites

- id: plain.loss-needs-cooling
  when:
    regime: mixed
    radial.friction_power_W: "> 200"
    plain.lubrication: oil
  then:
    note.cooling: needed
  because: >-
    The loss of {radial.friction_power_W} W must be carried off; the limits of pv presume an ample flow of cool oil.
  source: project-rule

- id: plain.loss-unbalanced
  when:
    regime: not fluid
    radial.friction_power_W: "> 2000"
  then:
    check.cooling: marginal
  because: >-
    It loses {radial.friction_power_W} W, and no heat balance shows that so much can be carried off. Design it
    for a full film, or work out its cooling.
  source: project-rule

- id: plain.loss-uncooled
  when:
    plain.lubrication: [dry, grease]
    radial.friction_power_W: "> 200"
  then:
    note.cooling: needed
  because: No oil carries off its loss of up to {radial.friction_power_W} W; see that shaft and housing can.
  source: project-rule

- id: plain.wear-unjudged
  when:
    wear.life_h: present
    plain.life_h: absent
  then:
    check.life: marginal
  because: The maker limits pv by the life, which is {wear.life_h} h. Give required_life.
  source: skf-composites

- id: plain.wears-out-at-once
  priority: 1
  when:
    wear.life_h: "< 100"
    duty.required_life_h: absent
  then:
    check.life: fail
  because: It wears out in {wear.life_h} h. Give required_life if that is enough.
  source: project-rule

- id: plain.start-load
  when:
    duty.start_load_N: present
    radial.start_p_MPa: present
  then:
    check.start-load:
      value: radial.start_p_MPa
      at_most: liner.p_max_MPa
      unit: MPa
      marginal_within: 0.1
      if_unknown: No pressure limit is known for this liner.
  because: At rest the liner bears {radial.start_p_MPa} MPa, against {liner.p_max_MPa} allowed.
  source: machine-elements-course
