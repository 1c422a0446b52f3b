# A hydrostatic thrust pad.

- id: default.pad-recess
  when:
    duty.recess_diameter_mm: absent
  then:
    pad.recess_ratio: 0.5
  because: The recess has half the pad's diameter, which needs nearly the least pumping power.
  source: jindal

- id: default.pad-film
  when:
    duty.film_mm: absent
  then:
    pad.film_mm: 0.05
  because: The film is 50 µm; 25 to 100 is usual (unconfirmed).
  source: jindal; project-rule

- id: default.pad-oil
  when:
    duty.oil: absent
    duty.viscosity_Pa_s: absent
  then:
    pad.oil: ISO VG 46
  because: The oil is ISO VG 46.
  source: project-rule

- id: default.pad-inlet
  when:
    duty.inlet_temperature_C: absent
  then:
    oil.inlet_C: 50
  because: The oil is cooled to 50 °C.
  source: project-rule

- id: default.pad-feed
  when:
    duty.feed: absent
  then:
    pad.feed: capillary
  because: The pad is fed through a capillary.
  source: jindal

- id: default.pad-pump
  when:
    duty.pump_efficiency: absent
  then:
    assumed.pump: ideal
  because: The pumping power is that of an ideal pump; give pump_efficiency for the motor's.
  source: project-rule

- id: pad.proportions
  then:
    pad.supply_ratio: 2
    pad.film_to_errors: 3
  because: >-
    A capillary halves the supply pressure. The film is at least 3 times the errors of roughness and flatness
    together (unconfirmed).
  source: jindal

- id: pad.film
  then:
    check.film:
      value: hydrostatic.film_um
      at_least: hydrostatic.h_limit_um
      unit: µm
      marginal_within: 0.1
  because: >-
    The film is {hydrostatic.film_um} µm, and the roughness alone needs {hydrostatic.h_limit_um} µm (unconfirmed).
  source: jindal

- id: pad.film-rests-on-default
  priority: 1
  when:
    duty.film_mm: absent
    hydrostatic.film_um: "< hydrostatic.h_limit_um"
  then:
    check.film: marginal
  because: >-
    The assumed film of {hydrostatic.film_um} µm is under the {hydrostatic.h_limit_um} µm that the roughness needs
    (unconfirmed). Give a thicker film.
  source: jindal; project-rule

- id: pad.heat
  then:
    check.oil-temperature:
      value: hydrostatic.outlet_C
      at_most: 100
      unit: °C
      marginal_within: 0.1
  because: The oil leaves at {hydrostatic.outlet_C} °C, against 100 °C allowed (unconfirmed).
  source: iso-7902

- id: pad.oil-cold
  when:
    duty.operating_temperature_C: "< 0"
  then:
    check.lubricant-cold: marginal
  because: Below 0 °C the oil must still reach the pump and pass the restrictor; confirm its pour point.
  source: project-rule

- id: pad.pump
  when:
    duty.pump_pressure_MPa: present
  then:
    check.pump:
      value: hydrostatic.pump_pressure_MPa
      at_most: duty.pump_pressure_MPa
      unit: MPa
      marginal_within: 0.1
  because: >-
    Lifting and running need up to {hydrostatic.pump_pressure_MPa} MPa, and the pump gives {duty.pump_pressure_MPa}.
  source: jindal

- id: pad.pump-unknown
  when:
    duty.pump_pressure_MPa: absent
    hydrostatic.pump_pressure_MPa: present
  then:
    check.pump: marginal
  because: Confirm that the pump reaches {hydrostatic.pump_pressure_MPa} MPa, and give its pump_pressure.
  source: project-rule

- id: pad.shock
  when:
    duty.shock: [moderate, heavy]
    duty.load_factor: absent
  then:
    check.steady-load: marginal
  because: The pad is worked out for a steady load. Give load_factor for the shocks, or 1 with their peak as the load.
  source: project-rule

- id: pad.practice
  when:
    hydrostatic.flatness_um: present
  then:
    reason.pad: pumped
  because: >-
    The pump floats the load at any speed, on faces flat to {hydrostatic.flatness_um} µm together. One pad takes no
    tilting moment: use three or more, each with its own restrictor, and interlock the drive with the pump.
  source: machine-elements-course; jindal

- id: pad.turbulent
  when:
    hydrostatic.reynolds: "> 1000"
  then:
    check.laminar: marginal
  because: >-
    At the rim the Reynolds number of the film is {hydrostatic.reynolds}. Beyond 1000 its flow may not be laminar,
    and the oil's inertia counts; the formulas take in neither.
  source: project-rule
