# Before any plain bearing is worked out: its lubrication, whether a full film is sought, and what is tried for one.

- id: plain.lubrication-given
  when:
    duty.lubrication: present
  then:
    plain.lubrication: = duty.lubrication
  because: The lubrication is given as {duty.lubrication}.
  source: project-rule

- id: default.plain-oil
  when:
    duty.lubrication: absent
    duty.environment: not submerged
    bush.design: bush
  then:
    plain.lubrication: oil
  because: The bearing has a steady supply of oil. Give lubrication if it is greased or dry.
  source: machine-elements-course

- id: default.plain-dry-in-an-oven
  priority: 1
  when:
    duty.lubrication: absent
    duty.lubricant: absent
    duty.liner_name: absent
    duty.liner: absent
    duty.operating_temperature_C: "> 150"
    bush.design: bush
    bush.film_described: no
  then:
    plain.lubrication: dry
  because: Above 150 °C oil soon burns off, so the bearing runs dry. Give lubrication if it has a heat-proof one.
  source: skf-extreme-temperatures; project-rule

- id: default.plain-dry-in-deep-cold
  priority: 1
  when:
    duty.lubrication: absent
    duty.lubricant: absent
    duty.liner_name: absent
    duty.liner: absent
    duty.operating_temperature_C: "< -40"
    duty.environment: not submerged
    bush.design: bush
    bush.film_described: no
  then:
    plain.lubrication: dry
  because: Below -40 °C mineral oil no longer pours, so the bearing runs dry. Give lubrication if it has a special one.
  source: project-rule

- id: default.plain-water
  when:
    duty.lubrication: absent
    duty.environment: submerged
    bush.design: bush
    bush.film_described: no
  then:
    plain.lubrication: water
  because: The surrounding water lubricates the bearing.
  source: machine-elements-course

- id: default.plain-water-for-liner
  priority: 1
  when:
    duty.lubrication: absent
    bush.liner_lubrication: water
    bush.film_described: no
  then:
    plain.lubrication: water
  because: This liner is made for water, so water lubricates it.
  source: machine-elements-course; project-rule

- id: default.plain-named-grease
  priority: 2
  when:
    duty.lubrication: absent
    bush.grease: present
    bush.film_described: no
  then:
    plain.lubrication: grease
  because: The lubricant is given as {bush.grease}, so a plain bearing is greased.
  source: project-rule

- id: default.plain-sae-oil
  when:
    bush.oil_standard: [SAE J300, SAE J306]
  then:
    assumed.oil_viscosity: by-grade
  because: >-
    {bush.oil} is taken as {bush.oil_v100_mm2_s} mm²/s at 100 °C, from its grade in {bush.oil_standard}, and
    {bush.oil_v40_mm2_s} mm²/s at 40 °C, from an assumed viscosity index. Products of one grade differ; see the data
    sheet.
  source: sae-j300; project-rule

- id: plain.life-given
  when:
    duty.required_life_h: present
  then:
    plain.life_h: = duty.required_life_h
  because: The required life is given as {duty.required_life_h} h.
  source: project-rule

- id: default.plain-machine-life
  when:
    bush.design: bush
    bush.machine_life_h: present
    duty.speed_rpm: "> 0"
  then:
    plain.life_h: = bush.machine_life_h
  because: Life is taken as {bush.machine_life_h} h, as for a rolling bearing in this kind of machine ({duty.machine}).
  source: SKF-2018; project-rule

- id: plain.proportions
  then:
    length_ratio: 0.8
    rigid_length_ratio: 1.2
    bore_ratio: 0.7
    sizing_reserve: 0.89
  because: >-
    Where sizes are open, l/d starts at 0.8 and d0/d at 0.7, and the load stays over 10 % under the limits. To leave
    room for heat or shock, l/d may grow to 1.2.
  source: machine-elements-course; project-rule

- id: plain.oil-for-film
  when:
    duty.lubrication: absent
    duty.environment: submerged
    bush.film_described: yes
  then:
    plain.lubrication: oil
  because: A film is described, so the lubricant is oil.
  source: project-rule

- id: regime.film-described
  priority: 1
  when:
    bush.film_described: yes
  then:
    film_wanted: checked
  because: The case describes an oil film, so it is worked out.
  source: project-rule

- id: regime.film-if-it-forms
  when:
    plain.lubrication: oil
    duty.length_mm: absent
    duty.full_film: absent
    duty.friction_coefficient: absent
    duty.radial_load_N: "> 0"
    duty.speed_rpm: "> 0"
    duty.duty: absent
    duty.oscillating: not yes
    bush.diameter_mm: present
  then:
    film_wanted: if-it-forms
  because: The length is open and the journal turns steadily in oil, so it is designed for a full film if one can form.
  source: machine-elements-course; project-rule

- id: regime.needs-steady-turning
  priority: 2
  when:
    bush.film_described: yes
    duty.oscillating: yes
  then:
    film_wanted: no
    check.film: fail
  because: A swinging journal stops at each end, and keeps no film. Remove the film's keys to check it by p and pv.
  source: machine-elements-course

- id: regime.needs-one-duty
  priority: 2
  when:
    bush.film_described: yes
    duty.duty: present
  then:
    film_wanted: no
    check.film: fail
  because: A film is worked out for one steady load and speed. Check each step of the cycle by itself.
  source: project-rule

- id: regime.needs-speed
  priority: 2
  when:
    bush.film_described: yes
    duty.speed_rpm: 0
  then:
    film_wanted: no
    check.film: fail
  because: A journal at rest has no film.
  source: machine-elements-course

- id: oil.guide-values
  when:
    oil_is_worked_out: yes
  then:
    oil.Rz_to_Ra: 5
    oil.film_to_roughness: 2
    oil.speed_reserve: 3
  because: >-
    Rz is taken as 5·Ra. A film must be twice the Rz of both surfaces together, and the speed 3 times that of
    lift-off (unconfirmed).
  source: iso-7902

- id: oil.for-journal
  when:
    film_wanted: [checked, if-it-forms]
  then:
    oil_is_worked_out: yes
    oil.start_limit_MPa: 2.07
  because: A journal rubs while it starts, which it may do under up to 2.07 MPa (Trumpler).
  source: shigley

- id: oil.for-pad
  when:
    bush.design: hydrostatic-pad
  then:
    oil_is_worked_out: yes
  because: A hydrostatic pad floats on pumped oil.
  source: machine-elements-course

- id: oil.roughness-given
  when:
    duty.roughness_um: present
  then:
    oil.Ra_um: = duty.roughness_um
  because: Both surfaces are given as Ra {duty.roughness_um} µm.
  source: project-rule

- id: default.film-roughness
  when:
    oil_is_worked_out: yes
    duty.roughness_um: absent
  then:
    oil.Ra_um: 0.63
  because: Both sliding surfaces have Ra 0.63 µm.
  source: machine-elements-course

- id: oil.ambient-given
  when:
    duty.ambient_temperature_C: present
  then:
    oil.ambient_C: = duty.ambient_temperature_C
  because: The air is given as {duty.ambient_temperature_C} °C.
  source: project-rule

- id: oil.inlet-given
  when:
    duty.inlet_temperature_C: present
  then:
    oil.inlet_C: = duty.inlet_temperature_C
  because: The oil is given as coming in at {duty.inlet_temperature_C} °C.
  source: project-rule

- id: oil.trials
  when:
    film_wanted: [checked, if-it-forms]
  then:
    oil_trials.length_ratios: [0.8, 1, 1.2, 0.6, 0.45]
    oil_trials.fits: [H7/g6, H7/f7, H8/f7, H7/e8, H8/e8, H7/d8, H8/d8]
    oil_trials.supplies: [ring, circulation]
    oil.grades:
      [ISO VG 10, ISO VG 15, ISO VG 22, ISO VG 32, ISO VG 46, ISO VG 68, ISO VG 100, ISO VG 150, ISO VG 220,
       ISO VG 320]
  because: >-
    What is open is tried in order: a ring before a pump, l/d from 0.8, the running fit nearest to ψ = 0.0008·v^0.25
    (unconfirmed), the thinnest oil.
  source: machine-elements-course; westermann; iso-7902; project-rule

- id: oil.no-ring-upright
  priority: 1
  when:
    film_wanted: [checked, if-it-forms]
    duty.vertical: yes
  then:
    oil_trials.supplies: circulation
  because: No oil ring works on an upright shaft.
  source: project-rule

- id: oil.inlet-means-circulation
  priority: 1
  when:
    film_wanted: [checked, if-it-forms]
    duty.inlet_temperature_C: present
  then:
    oil_trials.supplies: circulation
  because: An inlet temperature is given, so the oil circulates.
  source: project-rule

- id: oil.supply-given
  priority: 2
  when:
    duty.oil_supply: present
  then:
    oil_trials.supplies: = duty.oil_supply
  because: The supply is given as {duty.oil_supply}.
  source: project-rule

- id: note.instrument-support
  when:
    bush.design: bush
    duty.radial_load_N: "<= 20"
    duty.axial_load_N: absent
  then:
    note.instrument: consider
  because: >-
    For so small a load at low speed, a centre has less friction: try plain with design centre.
  source: machine-elements-course

- id: note.pivot-support
  when:
    bush.design: bush
    duty.axial_load_N: "<= 20"
    duty.radial_load_N: absent
  then:
    note.instrument: consider
  because: >-
    For so small a thrust at low speed, a pivot has the least friction: try plain with design pivot.
  source: machine-elements-course

- id: plain.load-factor
  when:
    duty.load_factor: "> 1"
  then:
    plain.load_factor: = duty.load_factor
    note.load-factor: applied
    check.load-factor: pass
  because: The loads are multiplied by the load factor of {duty.load_factor}, and every figure includes it.
  source: project-rule

- id: plain.load-factor-not-applied
  when:
    plain.load_factor: present
    duty.start_load_N: present
  then:
    note.start-load: as-given
  because: The load factor is for running; start_load counts as given.
  source: project-rule

- id: plain.room-for-light-shock
  when:
    bush.design: bush
    duty.shock: light
    duty.load_factor: absent
  then:
    plain.steady_share: 0.83
  because: Light shock can raise the load 1.2 times, so the steady load may take 0.83 of the limits.
  source: epk-2011; project-rule

- id: plain.room-for-moderate-shock
  when:
    bush.design: bush
    duty.shock: moderate
    duty.load_factor: absent
  then:
    plain.steady_share: 0.66
  because: Moderate shock can raise the load 1.5 times, so the steady load may take 0.66 of the limits.
  source: epk-2011; project-rule

- id: plain.surroundings-not-weighed
  when:
    bush.design: not bush
    duty.environment: present
  then:
    check.surroundings: marginal
  because: >-
    Nothing is known of such a support in these surroundings: {duty.environment}.
  source: project-rule

- id: plain.one-way-support
  when:
    bush.design: not bush
    duty.axial_direction: both
  then:
    check.thrust-direction: fail
  because: Such a support takes thrust one way. Set a second against it, and work out each by itself.
  source: project-rule
