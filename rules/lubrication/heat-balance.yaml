# The temperature with one lubricant. A temperature that is given counts as it stands.

- id: heat.as-balanced
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: present
    heat.balance_C: present
    needs_cooling: absent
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
    needs_cooling: absent
  then:
    film_temperature_C: = heat.balance_C
    running_temperature_C: = heat.balance_C
    temperature_is_balanced: yes
  because: Even in air at 20 °C it runs at about {heat.balance_C} °C with this lubricant, and the film is rated there.
  source: SKF-2018; project-rule

- id: heat.flow-can-be-set
  when:
    oil_may_cool: yes
    lubricant.kind: not grease
  then:
    oil_flow_is_open: yes
  because: The oil circulates, and its flow can be set to what the heat needs.
  source: SKF-2018

- id: heat.too-much-without-oil-flow
  when:
    duty.operating_temperature_C: absent
    oil_flow_is_open: yes
    heat.balance_C: "> permitted_C"
  then:
    needs_cooling: yes
  because: With no flow of oil it would reach {heat.balance_C} °C.
  source: SKF-2018

- id: heat.runaway-without-oil-flow
  when:
    duty.operating_temperature_C: absent
    oil_flow_is_open: yes
    heat.runs_away: yes
  then:
    needs_cooling: yes
  because: With no flow of oil its heat would run away.
  source: SKF-2018

- id: heat.too-much-without-a-jacket
  when:
    duty.operating_temperature_C: absent
    housing_is_cooled: yes
    heat.balance_C: "> permitted_C"
  then:
    needs_cooling: yes
  because: In an uncooled housing it would reach {heat.balance_C} °C.
  source: project-rule

- id: heat.runaway-without-a-jacket
  when:
    duty.operating_temperature_C: absent
    housing_is_cooled: yes
    heat.runs_away: yes
  then:
    needs_cooling: yes
  because: In an uncooled housing its heat would run away.
  source: project-rule

- id: heat.held-by-the-oil
  when:
    needs_cooling: yes
  then:
    film_temperature_C: = permitted_C
    running_temperature_C: = permitted_C
    temperature_is_balanced: yes
  because: The cooling, by oil or by a jacket, is taken to be enough to hold {permitted_C} °C.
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
    It takes up more heat than it sheds at any temperature up to 200 °C, or 100 K above the air, so its temperature
    runs away.
  source: SKF-2018; project-rule
