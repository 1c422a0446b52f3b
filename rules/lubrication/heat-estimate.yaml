# What a first estimate of the heat settles: grease, bath or circulation, and how hot a closed bearing's grease is.

- id: fill.of-a-small-bearing
  priority: 1
  when:
    bearing.D_mm: "<= 62"
    bearing.sealing: [shield-2, seal-2]
  then:
    standard_fill: MT47
  because: Up to 62 mm outside, a closed bearing's standard grease is taken as SKF's MT47.
  source: SKF-2018; project-rule

- id: fill.standard
  then:
    standard_fill: MT33
  because: Where no grease is known yet, a standard lithium one such as SKF's MT33 stands in.
  source: SKF-2018; project-rule

- id: heat.of-a-closed-bearing
  when:
    bearing.sealing: [shield-2, seal-2]
    warmth.greased_C: present
    duty.ambient_temperature_C: present
  then:
    film_temperature_C: = warmth.greased_C
  because: Closed, it runs at about {warmth.greased_C} °C on its own grease.
  source: SKF-general-RU

- id: heat.of-a-hot-closed-bearing
  when:
    bearing.sealing: [shield-2, seal-2]
    warmth.greased_C: "> 70"
    duty.ambient_temperature_C: absent
  then:
    film_temperature_C: = warmth.greased_C
  because: Even in air at 20 °C it runs at about {warmth.greased_C} °C on its own grease.
  source: SKF-general-RU; project-rule

- id: lubrication.friction-too-hot-for-grease
  priority: 14
  when:
    warmth.greased_C: "> 100"
    warmth.rise_K: "> 40"
    warmth.oiled_C: present
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: >-
    With grease it would warm by {warmth.rise_K} K to about {warmth.greased_C} °C. Grease carries no heat off and
    would not last, so it needs oil.
  source: SKF-2018; project-rule

- id: lubrication.too-hot-for-a-bath
  priority: 31
  when:
    needs_oil: yes
    warmth.oiled_C: "> 100"
    warmth.rise_K: "> 40"
  then:
    lubrication.method: oil-circulation
  because: In an oil bath it would run at about {warmth.oiled_C} °C, so cooled oil must circulate.
  source: SKF-2018; project-rule

- id: lubrication.too-hot-for-mist
  priority: 52
  when:
    lubrication.dn_method: oil-mist
    warmth.oiled_C: "> 100"
  then:
    lubrication.method: oil-jet
  because: >-
    In oil that is not cooled it would run at about {warmth.oiled_C} °C. Mist carries too little heat off, so it needs
    a jet.
  source: SKF-2018; project-rule

- id: lubrication.flow-given
  priority: 45
  when:
    duty.oil_flow_l_min: present
  then:
    needs_oil: yes
    lubrication.method: oil-circulation
  because: Oil circulates at {duty.oil_flow_l_min} l/min, as given.
  source: project-rule

- id: heat.cooled-by-oil
  when:
    lubrication.method: [oil-circulation, oil-jet]
    duty.oil_flow_l_min: absent
  then:
    oil_may_cool: yes
  because: The duty calls for circulating oil, and no flow is given.
  source: SKF-2018

- id: heat.scant-oil
  when:
    lubrication.method: oil-mist
  then:
    oil_is_scant: yes
  because: So little oil churns no more than grease does.
  source: SKF-general-RU
