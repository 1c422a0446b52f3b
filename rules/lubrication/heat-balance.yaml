# The temperature with one lubricant. A temperature that is given counts as it stands.

- id: heat.as-balanced
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: present
    heat.balance_C: present
  then:
    film_temperature_C: = heat.balance_C
    running_temperature_C: = heat.balance_C
    temperature_is_balanced: yes
  because: With this lubricant it runs at about {heat.balance_C} °C, and the film is rated there.
  source: SKF-2018

- id: heat.above-the-usual
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: absent
    heat.balance_C: "> 70"
  then:
    film_temperature_C: = heat.balance_C
    running_temperature_C: = heat.balance_C
    temperature_is_balanced: yes
  because: Even in air at 20 °C it runs at about {heat.balance_C} °C with this lubricant, and the film is rated there.
  source: SKF-2018; project-rule

- id: heat.too-much-without-oil-flow
  when:
    duty.operating_temperature_C: absent
    oil_flow_is_open: yes
    lubricant.kind: not grease
    heat.balance_C: "> permitted_C"
  then:
    needs_cooling: yes
  because: The seats alone would let it reach {heat.balance_C} °C.
  source: SKF-2018

- id: heat.runaway-without-oil-flow
  when:
    duty.operating_temperature_C: absent
    oil_flow_is_open: yes
    lubricant.kind: not grease
    heat.runs_away: yes
  then:
    needs_cooling: yes
  because: The seats alone would let it run away.
  source: SKF-2018

- id: heat.held-by-the-oil
  priority: 1
  when:
    needs_cooling: yes
  then:
    film_temperature_C: = permitted_C
    running_temperature_C: = permitted_C
  because: The oil is taken to flow fast enough, and to be cooled enough, to hold {permitted_C} °C.
  source: SKF-2018; project-rule

- id: heat.runaway
  when:
    duty.operating_temperature_C: absent
    heat.runs_away: yes
    needs_cooling: absent
  then:
    check.runaway: fail
    unsuitable: yes
    unsuitable_by_check: yes
  because: >-
    Its friction makes more heat than is shed at any temperature up to 200 °C, or 100 K above the air, so it runs
    away.
  source: SKF-2018; project-rule
