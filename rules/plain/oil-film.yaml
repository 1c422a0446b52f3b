# A journal on a full oil film. Each figure is that of the worse end of the fit.

- id: default.film-ambient
  when:
    trial.supply: ring
    duty.ambient_temperature_C: absent
  then:
    oil.ambient_C: 40
  because: The air round the housing is at 40 °C.
  source: project-rule

- id: default.film-cooling
  when:
    trial.supply: ring
    duty.cooling_W_K: absent
  then:
    oil.cooling_W_m2K: 20
    oil.housing_area: 20
  because: The housing has an area of 20·d·l, and sheds 20 W/(m²·K) to still air (unconfirmed).
  source: iso-7902

- id: default.film-inlet
  when:
    trial.supply: circulation
    duty.inlet_temperature_C: absent
  then:
    oil.inlet_C: 50
  because: The circulating oil is cooled to 50 °C.
  source: project-rule

- id: default.film-start
  when:
    film_forms: yes
    duty.start_load_N: absent
    duty.hydrostatic_lift: not yes
  then:
    assumed.start_load: full
  because: It starts and stops under the full load.
  source: project-rule

- id: default.film-clearance
  when:
    oil_film.fit: present
  then:
    assumed.clearance: as-made
  because: Journal and housing are equally warm, so the fit keeps its clearance.
  source: project-rule

- id: oil-film.tilt
  when:
    duty.misalignment_deg: "<= 0.0573"
  then:
    oil.tilt_deg: = duty.misalignment_deg
  because: >-
    In a rigid bearing the slope of {duty.misalignment_deg}° takes slope·l/2 off the film; beyond 0.001 rad a
    spherical seat follows the shaft.
  source: machine-elements-course

- id: oil-film.forms
  when:
    oil_film.h_edge_um: ">= oil_film.h_limit_um"
    oil_film.most_eccentricity: "<= 0.97"
  then:
    film_forms: yes
  because: The thinnest film, {oil_film.h_edge_um} µm, clears the roughness.
  source: iso-7902; bs-wiki

- id: oil-film.thickness
  when:
    film_forms: yes
  then:
    check.film:
      value: oil_film.h_edge_um
      at_least: oil_film.h_limit_um
      unit: µm
      marginal_within: 0.1
  because: >-
    The film is at least {oil_film.h_edge_um} µm thick, and the roughness needs {oil_film.h_limit_um} µm
    (unconfirmed).
  source: iso-7902

- id: oil-film.too-thin
  when:
    film_forms: absent
    oil_film.h_edge_um: present
  then:
    check.film: marginal
  because: >-
    With {oil_film.radial_clearance_mm} mm of radial clearance the film is {oil_film.h_min_um} µm at ε =
    {oil_film.eccentricity}, and any slope of the shaft leaves {oil_film.h_edge_um} µm at the edge. It needs
    {oil_film.h_limit_um} µm (unconfirmed), and ε up to 0.97 at both ends of the fit, so friction is mixed and p and
    pv govern.
  source: iso-7902; bs-wiki

- id: oil-film.may-form-when-cooler
  when:
    film_forms: absent
    oil_film.speed_reserve: ">= 0.6"
    duty.viscosity_Pa_s: absent
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
    duty.inlet_temperature_C: absent
  then:
    note.cooler: may-form
  because: >-
    The film misses narrowly, at an assumed temperature, and gets no credit until it is shown to form. It may form
    in cooler oil: give ambient_temperature or inlet_temperature.
  source: project-rule

- id: oil-film.none
  when:
    oil_film.h_edge_um: absent
    oil_film.sommerfeld_S: present
  then:
    check.film: marginal
  because: >-
    At S = {oil_film.sommerfeld_S} the load needs ε over 0.99, where the solver ends: there is no film. p and pv govern.
  source: raimondi-boyd

- id: oil-film.not-worked-out
  when:
    oil_film.sommerfeld_S: absent
  then:
    check.film: marginal
  because: >-
    The film cannot be worked out: the solver covers l/d from 0.1 to 4, and the fits diameters over 6 and up to 500
    mm, outside which it needs radial_clearance. p and pv govern.
  source: project-rule

- id: oil-film.demanded
  when:
    film_forms: absent
    duty.full_film: yes
  then:
    check.full-film: fail
  because: A full film is demanded, and none is shown to form.
  source: project-rule

- id: oil-film.trumpler
  when:
    film_forms: yes
    oil_film.h_edge_um: "< oil_film.h_trumpler_um"
  then:
    check.film-debris: marginal
  because: The film is under Trumpler's {oil_film.h_trumpler_um} µm, so the oil must be finely filtered.
  source: shigley

- id: oil-film.lift-off
  when:
    film_forms: yes
  then:
    check.lift-off:
      value: oil_film.speed_reserve
      at_least: oil.speed_reserve
      otherwise: marginal
      if_unknown: The tight end leaves no room for a film.
  because: >-
    It lifts off at {oil_film.lift_off_rpm} rpm and runs {oil_film.speed_reserve} times as fast; 3 is wanted
    (unconfirmed).
  source: iso-7902

- id: oil-film.ring-limit
  when:
    trial.supply: ring
  then:
    oil.limit_C: 90
  because: Oil that stays in the housing lasts up to 90 °C (unconfirmed); beyond that it must circulate.
  source: iso-7902

- id: oil-film.circulation-limit
  when:
    trial.supply: circulation
  then:
    oil.limit_C: 100
  because: Circulating oil may leave at up to 100 °C (unconfirmed).
  source: iso-7902

- id: oil-film.heat
  when:
    oil_film.hottest_C: present
  then:
    check.oil-temperature:
      value: oil_film.hottest_C
      at_most: oil.limit_C
      unit: °C
      marginal_within: 0.1
  because: >-
    Fed by {oil_film.supply}, the oil reaches {oil_film.hottest_C} °C, against {oil.limit_C} °C allowed
    (unconfirmed).
  source: iso-7902

- id: oil-film.heat-rests-on-air
  priority: 1
  when:
    trial.supply: ring
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
    oil_film.hottest_C: (90..110]
  then:
    check.oil-temperature: marginal
  because: >-
    The oil reaches {oil_film.hottest_C} °C, over the {oil.limit_C} °C allowed, but in air at an assumed 40 °C; at
    20 °C it may hold. Give ambient_temperature, or circulate the oil.
  source: iso-7902; project-rule

- id: oil-film.heat-rests-on-inlet
  priority: 1
  when:
    trial.supply: circulation
    duty.inlet_temperature_C: absent
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
    oil_film.hottest_C: (100..110]
  then:
    check.oil-temperature: marginal
  because: >-
    The oil reaches {oil_film.hottest_C} °C, over the {oil.limit_C} °C allowed, but from an assumed 50 °C; from 40
    °C it may hold. Give inlet_temperature.
  source: iso-7902; project-rule

- id: oil-film.start
  when:
    film_forms: yes
    duty.hydrostatic_lift: not yes
  then:
    check.start-pressure:
      value: oil_film.start_p_MPa
      at_most: oil.start_limit_MPa
      unit: MPa
  because: It starts under {oil_film.start_p_MPa} MPa; beyond {oil.start_limit_MPa} MPa it needs hydrostatic lift.
  source: shigley

- id: oil-film.start-rests-on-full-load
  priority: 1
  when:
    film_forms: yes
    duty.hydrostatic_lift: not yes
    duty.start_load_N: absent
    oil_film.start_p_MPa: "> oil.start_limit_MPa"
  then:
    check.start-pressure: marginal
  because: >-
    If it starts under the full load, that is {oil_film.start_p_MPa} MPa, and beyond {oil.start_limit_MPa} MPa it
    needs hydrostatic lift. Give start_load.
  source: shigley; project-rule

- id: oil-film.lift-interlock
  when:
    duty.hydrostatic_lift: yes
  then:
    note.lift: interlock
  because: >-
    The lifting pump must run before the shaft turns and until it stops; its pocket and pressure are not calculated.
  source: machine-elements-course; project-rule

- id: oil-film.whirl
  when:
    film_forms: yes
    oil_film.least_eccentricity: "< 0.6"
    oil_film.whirl_number: "> 0.7"
  then:
    check.whirl: marginal
  because: >-
    Fast and lightly loaded, with ε down to {oil_film.least_eccentricity}, it may whirl at about half its speed. A
    shorter bearing, more clearance or a lobed bore helps.
  source: bs-wiki; project-rule

- id: oil-film.nearly-touching
  when:
    film_forms: yes
    oil_film.most_eccentricity: "> 0.95"
  then:
    check.eccentricity: marginal
  because: ε is {oil_film.most_eccentricity}, beyond the 0.95 up to which a film is free of trouble.
  source: bs-wiki

- id: oil-film.turbulent
  when:
    film_forms: yes
    oil_film.turbulence: "> 1"
  then:
    check.laminar: marginal
  because: >-
    The Reynolds number is {oil_film.turbulence} times that at which laminar flow ends (unconfirmed), so friction
    and heat will be higher than calculated.
  source: iso-7902

- id: oil-film.shock
  when:
    film_forms: yes
    duty.shock: [moderate, heavy]
    duty.load_factor: absent
  then:
    check.steady-load: marginal
  because: The film is worked out for a steady load. Give load_factor for the shocks, or 1 with their peak as the load.
  source: project-rule

- id: oil-film.bush-turns
  when:
    oil_film.supply: present
    duty.rotating_ring: outer
  then:
    check.turning-bush: marginal
  because: >-
    The film is worked out for a load that stands still on the bush. Here it travels round the bush, so the oil must
    come through the journal, and the lining can tire.
  source: project-rule

- id: oil-film.ring-upright
  when:
    trial.supply: ring
    duty.vertical: yes
  then:
    check.oil-supply: marginal
  because: On an upright shaft no ring works, so the bearing must stand in a bath.
  source: project-rule

- id: oil-film.ring-delivery
  when:
    film_forms: yes
    oil_film.supply: ring
  then:
    note.supply: ring
  because: Confirm that the ring or bath delivers the {oil_film.supply_l_min} l/min that leak from the ends.
  source: project-rule

- id: oil-film.viscosity-given
  when:
    film_forms: yes
    duty.viscosity_Pa_s: present
  then:
    note.viscosity: given
  because: >-
    The viscosity is taken as given; confirm that the oil has it at {oil_film.temperature_C} °C, where the heat
    balance puts the film.
  source: project-rule

- id: oil-film.needs-pump
  when:
    film_forms: absent
    oil_film.sommerfeld_S: "< 0.1"
  then:
    note.hydrostatic: consider
  because: The journal is too slow for its load to float by itself; a hydrostatic bearing floats at any speed.
  source: machine-elements-course

- id: oil-film.cooling-unused
  when:
    trial.supply: circulation
    duty.cooling_W_K: present
  then:
    note.housing: no-credit
  because: With circulation the oil is taken to carry off all the heat, so cooling_W_K gets no credit.
  source: project-rule
