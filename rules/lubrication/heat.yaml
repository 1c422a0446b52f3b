# The balanced temperature against the bearing's limits. On an assumed heat path a bearing is marginal at worst.

- id: default.heat-path
  when:
    temperature_is_balanced: yes
    duty.heat_dissipation_W_K: absent
  then:
    assumed.heat_path: by-seats
  because: >-
    The housing sheds {thermal.heat_dissipation_W_K} W/K, from the area of the seats. Real ones shed 0.6 to 3 times
    that, which makes it the weakest figure here; give heat_dissipation. The drag of a bath or housing seal is left out.
  source: iso-15312; schaeffler-hr1

- id: default.no-outside-heat
  when:
    temperature_is_balanced: yes
    duty.outside_heat_W: absent
  then:
    assumed.outside_heat: none
  because: No heat reaches the bearing from the machine; give outside_heat.
  source: project-rule

- id: default.viscosity-for-the-heat
  when:
    temperature_is_balanced: yes
    heat.stand_in: present
  then:
    assumed.heat_viscosity: = heat.stand_in
  because: The lubricant's viscosity is not known, so friction and heat are those with SKF's grease {heat.stand_in}.
  source: SKF-2018; project-rule

- id: heat.within-the-limit
  when:
    temperature_is_balanced: yes
    ambient_C: "<= highest_temperature_C"
  then:
    check.temperature:
      value: running_temperature_C
      at_most: highest_temperature_C
      unit: °C
      marginal_within: 0.1
      otherwise: marginal
  because: It runs at about {running_temperature_C} °C, against {highest_temperature_C} °C allowed.
  source: SKF-2018; project-rule

- id: heat.within-the-limit-on-a-given-path
  priority: 1
  when:
    temperature_is_balanced: yes
    duty.heat_dissipation_W_K: present
    duty.ambient_temperature_C: "<= highest_temperature_C"
  then:
    check.temperature:
      value: running_temperature_C
      at_most: highest_temperature_C
      unit: °C
      marginal_within: 0.1
  because: It runs at about {running_temperature_C} °C, against {highest_temperature_C} °C allowed.
  source: SKF-2018

# It takes the place of the check on the air's temperature, which would pass.
- id: heat.no-steady-temperature
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: present
    heat.runs_away: yes
    needs_cooling: absent
  then:
    check.temperature: fail
  because: It reaches no steady temperature to set against the {highest_temperature_C} °C allowed.
  source: SKF-2018; project-rule

- id: heat.range-passes-the-limit
  when:
    temperature_is_balanced: yes
    needs_cooling: absent
    running_temperature_C: "<= highest_temperature_C"
    thermal.balance_high_C: "> highest_temperature_C"
  then:
    check.heat-range: marginal
  because: >-
    The balance is only good to a factor of {heat_uncertainty} on the rise, so it may reach
    {thermal.balance_high_C} °C, against {highest_temperature_C} °C allowed. Measure it on the first run.
  source: project-rule

- id: heat.rating-not-reduced
  when:
    temperature_is_balanced: yes
    running_temperature_C: "> 150"
  then:
    check.hot-rating: marginal
  because: >-
    Above 150 °C the load rating falls, and the life allows only for the air's temperature. Give
    operating_temperature as {running_temperature_C} °C to have it reduced in full.
  source: NSK-E1102e; project-rule

- id: heat.gost-factor-not-raised
  when:
    temperature_is_balanced: yes
    duty.method: gost
    running_temperature_C: (100..150]
  then:
    check.hot-rating: marginal
  because: >-
    Above 100 °C K_T raises the load, and the life allows only for the air's temperature. Give operating_temperature
    as {running_temperature_C} °C to have it raised in full.
  source: project-rule

- id: heat.cannot-hold-the-given
  when:
    duty.operating_temperature_C: present
    duty.ambient_temperature_C: present
    oil_flow_is_open: absent
    thermal.balance_low_C: "> duty.operating_temperature_C"
  then:
    check.heat: marginal
  because: >-
    It is given as running at {duty.operating_temperature_C} °C, but its heat balances at about {thermal.balance_C} °C.
    Holding the given figure takes {thermal.oil_flow_needed_l_min} l/min of cooled oil, or a better heat path.
  source: SKF-2018; project-rule

- id: heat.runs-away-from-the-given
  when:
    duty.operating_temperature_C: present
    duty.ambient_temperature_C: present
    oil_flow_is_open: absent
    heat.runs_away: yes
  then:
    check.heat: marginal
  because: >-
    It is given as running at {duty.operating_temperature_C} °C, but its heat does not balance. Holding that figure
    takes {thermal.oil_flow_needed_l_min} l/min of cooled oil, or a better heat path.
  source: SKF-2018; project-rule

- id: heat.oil-to-supply
  when:
    oil_flow_is_open: yes
    thermal.oil_flow_needed_l_min: "> 0"
  then:
    note.oil-flow: needed
  because: >-
    To hold {permitted_C} °C, circulate {thermal.oil_flow_needed_l_min} l/min of oil that warms by {oil_rise_K} K.
  source: SKF-2018

- id: heat.more-oil-than-passes
  when:
    thermal.oil_flow_needed_l_min: "> heat.useful_oil_flow_l_min"
    needs_cooling: yes
    oil_flow_is_open: yes
  then:
    check.oil-flow: marginal
  because: >-
    It needs {thermal.oil_flow_needed_l_min} l/min, and more than about {heat.useful_oil_flow_l_min} l/min adds little
    cooling in a bearing of this size. Cool the housing too, or allow a higher temperature.
  source: SKF-2018

- id: heat.jacket-to-supply
  when:
    housing_is_cooled: yes
    needs_cooling: yes
    oil_flow_is_open: absent
  then:
    check.cooling: marginal
  because: >-
    It holds {permitted_C} °C only if its housing is cooled, and makes about {thermal.power_W} W. Give
    heat_dissipation to have that checked.
  source: project-rule

- id: heat.too-much-oil-to-hold-the-given
  when:
    duty.operating_temperature_C: present
    duty.ambient_temperature_C: present
    oil_flow_is_open: yes
    thermal.oil_flow_needed_l_min: "> heat.useful_oil_flow_l_min"
  then:
    check.oil-flow: marginal
  because: >-
    Holding the given {duty.operating_temperature_C} °C takes {thermal.oil_flow_needed_l_min} l/min, and more than about
    {heat.useful_oil_flow_l_min} l/min adds little cooling in a bearing of this size. Cool the housing too.
  source: SKF-2018

- id: heat.given-oil-cools-less
  when:
    temperature_is_balanced: yes
    lubrication.method: [oil-circulation, oil-jet]
    duty.oil_flow_l_min: "> heat.useful_oil_flow_l_min"
    thermal.oil_flow_needed_l_min: "> heat.useful_oil_flow_l_min"
  then:
    check.oil-flow: marginal
  because: >-
    The balance counts on all {duty.oil_flow_l_min} l/min, but more than about {heat.useful_oil_flow_l_min} l/min adds
    little cooling in a bearing of this size, so it may run hotter. Measure it on the first run.
  source: SKF-2018; project-rule

- id: heat.warms-the-inner-ring
  when:
    temperature_is_balanced: yes
  then:
    ring_difference_K: = heat.ring_difference_K
  because: The inner ring is taken as warmer than the outer by a fifth of the rise, held between 5 and 10 K.
  source: NSK-E1102e; project-rule

- id: life.best-case-is-the-ambient
  priority: 1
  when:
    duty.ambient_temperature_C: present
  then:
    best_case.film_temperature_C: = duty.ambient_temperature_C
  because: At its best, the film is as cool as the air.
  source: project-rule
