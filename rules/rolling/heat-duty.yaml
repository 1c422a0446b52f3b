# What the heat balance of a rolling bearing starts from.

- id: heat.ambient-given
  priority: 1
  when:
    duty.ambient_temperature_C: present
  then:
    ambient_C: = duty.ambient_temperature_C
  because: The air round the housing is at {duty.ambient_temperature_C} °C.
  source: project-rule

- id: heat.usual-surroundings
  then:
    ambient_C: 20
    permitted_C: 70
    oil_rise_K: 10
    usual_oil: ISO VG 68
    heat_uncertainty: 1.6
  because: >-
    Unless given, the air is at 20 °C, 70 °C are permitted, and circulating oil warms by 10 K. A rise in temperature
    that is worked out is good to a factor of about 1.6.
  source: iso-15312; SKF-2018; project-rule

- id: heat.permitted-as-given
  priority: 1
  when:
    duty.operating_temperature_C: present
  then:
    permitted_C: = duty.operating_temperature_C
  because: The safe speed and the flow of oil are those that hold the given {duty.operating_temperature_C} °C.
  source: iso-15312

- id: heat.oil-rise-given
  priority: 1
  when:
    duty.oil_temperature_rise_K: present
  then:
    oil_rise_K: = duty.oil_temperature_rise_K
  because: The oil warms by {duty.oil_temperature_rise_K} K, as given.
  source: SKF-2018
