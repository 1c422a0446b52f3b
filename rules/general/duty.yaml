# What is taken when the user says nothing. Rules named default.* are listed as assumptions.

- id: default.no-axial-load
  when:
    duty.axial_load_N: absent
  then:
    assumed.axial_load: none
  because: There is no axial load.
  source: project-rule

- id: default.one-way-thrust
  when:
    duty.axial_load_N: "> 0"
    duty.axial_direction: absent
    duty.a: absent
  then:
    assumed.axial_direction: one
  because: The axial load acts in one direction only.
  source: project-rule

- id: default.steady
  when:
    duty.shock: absent
  then:
    assumed.shock: none
  because: The load is steady, with no shock.
  source: project-rule

- id: default.aligned
  when:
    duty.misalignment_deg: absent
  then:
    assumed.misalignment: none
  because: Shaft and housing are aligned.
  source: project-rule

- id: default.temperature
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
  then:
    assumed.temperature: ordinary
  because: No temperature was given, neither the bearing's nor the air's, so an ordinary one is taken.
  source: project-rule

- id: default.no-radial-load
  when:
    duty.radial_load_N: absent
  then:
    assumed.radial_load: none
  because: There is no radial load.
  source: project-rule

- id: housing.given
  priority: 9
  when:
    duty.housing: present
  then:
    housing: = duty.housing
  because: The housing is given as {duty.housing}.
  source: project-rule

- id: temperature.as-given
  priority: 1
  when:
    duty.operating_temperature_C: present
  then:
    running_temperature_C: = duty.operating_temperature_C
  because: The bearing runs at {duty.operating_temperature_C} °C, as given.
  source: project-rule

- id: temperature.at-least-the-ambient
  when:
    duty.ambient_temperature_C: present
  then:
    running_temperature_C: = duty.ambient_temperature_C
  because: Until its heat is balanced, the bearing is known to be at least as warm as the air.
  source: project-rule
