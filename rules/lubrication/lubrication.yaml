# The method by d·n, then tightened by the bearing's own limits. Priority rises down the course's table, so a choice
# never moves back up.

- id: lubrication.dn-grease
  when:
    load.dn: "<= 550000"
  then:
    lubrication.dn_method: grease
  because: d·n is {load.dn}, at most 550 000, so the first approximation is grease.
  source: machine-elements-course

- id: lubrication.dn-oil-bath
  when:
    load.dn: (550000..600000]
  then:
    lubrication.dn_method: oil-bath
  because: d·n is {load.dn}, between 550 000 and 600 000, which calls for an oil bath.
  source: machine-elements-course

- id: lubrication.dn-oil-drip
  when:
    load.dn: (600000..750000]
  then:
    lubrication.dn_method: oil-drip
  because: d·n is {load.dn}, between 600 000 and 750 000, which calls for a wick or drip feed.
  source: machine-elements-course

- id: lubrication.dn-oil-mist
  when:
    load.dn: (750000..1700000]
  then:
    lubrication.dn_method: oil-mist
  because: d·n is {load.dn}, between 750 000 and 1 700 000, which calls for oil mist.
  source: machine-elements-course

- id: lubrication.dn-gap
  when:
    load.dn: (1700000..2000000]
  then:
    lubrication.dn_method: oil-jet
  because: >-
    d·n is {load.dn}. The course leaves 1 700 000 to 2 000 000 open; this project takes the safer oil jet.
  source: project-rule

- id: lubrication.dn-oil-jet
  when:
    load.dn: "> 2000000"
  then:
    lubrication.dn_method: oil-jet
  because: d·n is {load.dn}, above 2 000 000, which calls for an oil jet.
  source: machine-elements-course

- id: lubrication.start-from-grease
  priority: 1
  when:
    lubrication.dn_method: grease
  then:
    lubrication.method: grease
  because: Nothing in the bearing's own limits asks for more than grease.
  source: machine-elements-course

- id: lubrication.start-from-oil-bath
  priority: 10
  when:
    lubrication.dn_method: oil-bath
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: Nothing in the bearing's own limits asks for more than oil bath.
  source: machine-elements-course

- id: lubrication.start-from-oil-drip
  priority: 20
  when:
    lubrication.dn_method: oil-drip
  then:
    lubrication.method: oil-drip
  because: Nothing in the bearing's own limits asks for more than oil drip.
  source: machine-elements-course

- id: lubrication.start-from-oil-mist
  priority: 40
  when:
    lubrication.dn_method: oil-mist
  then:
    lubrication.method: oil-mist
  because: Nothing in the bearing's own limits asks for more than oil mist.
  source: machine-elements-course

- id: lubrication.start-from-oil-jet
  priority: 50
  when:
    lubrication.dn_method: oil-jet
  then:
    lubrication.method: oil-jet
  because: Nothing in the bearing's own limits asks for more than oil jet.
  source: machine-elements-course

- id: lubrication.grease-limit-heavy-load
  then:
    grease_ndm_limit: = limits.ndm_grease_heavy
  because: Under heavy or unknown load, the type's lowest speed limit for grease applies.
  source: SKF-2018

- id: lubrication.grease-limit-normal-load
  priority: 1
  when:
    load.rating_to_load: ">= 8"
  then:
    grease_ndm_limit: = limits.ndm_grease_normal
  because: At C/P of 8 or more, the type's middle speed limit for grease applies.
  source: SKF-2018

- id: lubrication.grease-limit-light-load
  priority: 2
  when:
    load.rating_to_load: ">= 15"
  then:
    grease_ndm_limit: = limits.ndm_grease_light
  because: At C/P of 15 or more, the type's highest speed limit for grease applies.
  source: SKF-2018

- id: lubrication.grease-limit-wide-spherical
  priority: 3
  when:
    bearing.type: spherical-roller
    bearing.dimension_series: 41
  then:
    grease_ndm_limit: 50000
  because: At heavy or unknown load, grease allows a spherical roller bearing of series 241 an n·dm of 50 000.
  source: SKF-2018

- id: lubrication.grease-limit-wide-spherical-normal-load
  priority: 4
  when:
    bearing.type: spherical-roller
    bearing.dimension_series: 41
    load.rating_to_load: ">= 8"
  then:
    grease_ndm_limit: 80000
  because: At C/P of 8 or more, grease allows a spherical roller bearing of series 241 an n·dm of 80 000.
  source: SKF-2018

- id: lubrication.grease-limit-wide-spherical-light-load
  priority: 5
  when:
    bearing.type: spherical-roller
    bearing.dimension_series: 41
    load.rating_to_load: ">= 15"
  then:
    grease_ndm_limit: 150000
  because: At C/P of 15 or more, grease allows a spherical roller bearing of series 241 an n·dm of 150 000.
  source: SKF-2018

- id: lubrication.grease-limit-flanges
  priority: 6
  when:
    bearing.design: [NJ, NUP, NF, NCF, NNCF, NNC]
    duty.axial_load_N: "> 0"
  then:
    grease_ndm_limit: 60000
  because: At heavy or unknown load, grease allows flanges under steady thrust an n·dm of 60 000.
  source: SKF-2018

- id: lubrication.grease-limit-flanges-normal-load
  priority: 7
  when:
    bearing.design: [NJ, NUP, NF, NCF, NNCF, NNC]
    duty.axial_load_N: "> 0"
    load.rating_to_load: ">= 8"
  then:
    grease_ndm_limit: 120000
  because: At C/P of 8 or more, grease allows flanges under steady thrust an n·dm of 120 000.
  source: SKF-2018

- id: lubrication.grease-limit-flanges-light-load
  priority: 8
  when:
    bearing.design: [NJ, NUP, NF, NCF, NNCF, NNC]
    duty.axial_load_N: "> 0"
    load.rating_to_load: ">= 15"
  then:
    grease_ndm_limit: 200000
  because: At C/P of 15 or more, grease allows flanges under steady thrust an n·dm of 200 000.
  source: SKF-2018

- id: lubrication.grease-limit-spherical-thrust
  priority: 6
  when:
    bearing.type: spherical-roller
    load.axial_ratio: "> bearing.e"
  then:
    grease_ndm_limit: 30000
  because: >-
    At heavy or unknown load, grease allows a spherical roller bearing with thrust beyond e an n·dm of 30 000.
  source: SKF-2018

- id: lubrication.grease-limit-spherical-thrust-normal-load
  priority: 7
  when:
    bearing.type: spherical-roller
    load.axial_ratio: "> bearing.e"
    load.rating_to_load: ">= 8"
  then:
    grease_ndm_limit: 50000
  because: >-
    At C/P of 8 or more, grease allows a spherical roller bearing with thrust beyond e an n·dm of 50 000.
  source: SKF-2018

- id: lubrication.grease-limit-spherical-thrust-light-load
  priority: 8
  when:
    bearing.type: spherical-roller
    load.axial_ratio: "> bearing.e"
    load.rating_to_load: ">= 15"
  then:
    grease_ndm_limit: 150000
  because: >-
    At C/P of 15 or more, grease allows a spherical roller bearing with thrust beyond e an n·dm of 150 000.
  source: SKF-2018

- id: lubrication.too-fast-for-grease
  priority: 11
  when:
    load.ndm: "> grease_ndm_limit"
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: >-
    n·dm is {load.ndm}, above the {grease_ndm_limit} that grease allows this type at this load, so it needs
    oil.
  source: SKF-2018

- id: lubrication.above-grease-rating
  priority: 12
  when:
    duty.speed_rpm: "> speed.grease_rpm"
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: The speed is above the bearing's {speed.grease_rpm} rpm for grease, so it needs oil.
  source: NSK-E1102e

- id: lubrication.rated-for-oil-only
  priority: 13
  when:
    duty.speed_rpm: ">= 1"
    speed.grease_rpm: absent
    speed.oil_rpm: present
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: The maker rates this bearing for oil only.
  source: NSK-E1102e

- id: lubrication.too-hot-for-grease
  priority: 14
  when:
    running_temperature_C: "> 100"
    load.ndm: "> 300000"
  then:
    needs_oil: yes
    lubrication.method: oil-bath
  because: Above 100 °C an n·dm of {load.ndm} is beyond most heat-proof greases, and oil must carry the heat off.
  source: SKF-2018; project-rule

- id: lubrication.gearbox-splash
  priority: 15
  when:
    worksite.traits: gear-oil
    duty.speed_rpm: ">= 100"
    duty.vertical: not yes
  then:
    needs_oil: yes
    lubrication.method: oil-splash
  because: Gears at 100 rpm or more throw enough oil for the bearings.
  source: machine-elements-course

- id: lubrication.too-fast-for-a-bath
  priority: 30
  when:
    needs_oil: yes
    load.ndm: "> 300000"
  then:
    lubrication.method: oil-circulation
  because: >-
    n·dm is {load.ndm}. It needs oil, and above 300 000 a bath churns and overheats, so the oil must
    circulate.
  source: schaeffler-hr1

- id: lubrication.jet-by-ndm
  priority: 51
  when:
    load.ndm: "> 1000000"
    bearing.sealing: open
    duty.speed_rpm: "> bearing.n_ref_rpm"
  then:
    lubrication.method: oil-jet
  because: n·dm is {load.ndm}, above 1 000 000, and the bearing needs cooling, which an oil jet gives.
  source: schaeffler-hr1; NSK-E1102e

- id: lubrication.closed-bearing
  priority: 60
  when:
    bearing.sealing: [shield-2, seal-2]
  then:
    lubrication.method: grease
  because: It is closed on both sides and greased for life, so its own speed limit governs.
  source: SKF-2018

- id: lubrication.closed-but-needs-oil
  when:
    bearing.sealing: [shield-2, seal-2]
    lubrication.dn_method: not grease
    bearing.range: not spindle
  then:
    check.lubrication: marginal
  because: d·n calls for oil, which a closed bearing cannot be given; its grease will be short-lived.
  source: machine-elements-course; project-rule

- id: lubrication.closed-beyond-grease
  when:
    bearing.sealing: [shield-2, seal-2]
    needs_oil: yes
    worksite.traits: not gear-oil
    bearing.range: not spindle
  then:
    check.lubrication: marginal
  because: This duty calls for oil, which a closed bearing cannot be given; its grease will be short-lived.
  source: SKF-2018; project-rule

- id: lubrication.wants-grease
  when:
    lubrication.method: grease
    bearing.sealing: not shield-2, seal-2
    duty.operating_viscosity_mm2_s: absent
  then:
    lubricant_wanted: grease
  because: A grease is to be chosen.
  source: project-rule

- id: lubrication.wants-food-fill
  when:
    bearing.sealing: [shield-2, seal-2]
    bearing.range: not oven
    worksite.environment: food
  then:
    lubricant_wanted: grease
    note.fill: order
  because: Order the bearing filled with this grease; a standard fill is not food grade.
  source: project-rule

- id: lubrication.calls-for-oil
  when:
    lubrication.method: [oil-bath, oil-splash, oil-drip, oil-circulation, oil-mist, oil-air, oil-jet]
  then:
    calls_for_oil: yes
  because: With an ordinary lubricant this duty calls for oil.
  source: project-rule

- id: lubrication.wants-oil
  when:
    calls_for_oil: yes
    duty.operating_viscosity_mm2_s: absent
  then:
    lubricant_wanted: oil
  because: An oil is to be chosen.
  source: project-rule

- id: greasing.sealed-life
  when:
    sealed.life_h: present
    required_life_h: present
  then:
    check.grease-life:
      value: sealed.reliable_life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
      otherwise: marginal
      governing: no
  because: Its grease lasts {sealed.reliable_life_h} h, against {required_life_h} h required.
  source: SKF-2018; project-rule

- id: greasing.better-fill
  when:
    sealed.better_fill: present
  then:
    better_fill_factor: = sealed.better_factor
    note.better-fill: order
  because: >-
    Keep the seals and change the fill: a grease of performance factor {sealed.better_factor}, such as SKF's
    {sealed.better_fill}, would last. Confirm that the bearing is supplied with it.
  source: SKF-2018

- id: greasing.sealed-beyond-the-chart
  when:
    sealed.performance_factor: present
    sealed.life_h: absent
  then:
    check.grease-life: marginal
  because: No life is known for its grease beyond P = 0.25·C or a speed factor of 700 000.
  source: SKF-2018

- id: default.standard-fill
  when:
    sealed.life_h: present
    duty.grease_performance_factor: absent
    bearing.fill: absent
  then:
    assumed.fill: standard
  because: >-
    Its grease is taken to last as a standard lithium one does. For a long-life fill give grease_performance_factor.
  source: SKF-2018

- id: greasing.sealed-too-hot-to-rate
  when:
    sealed.kind: mineral
    film_temperature_C: "> 110"
  then:
    check.fill-heat: marginal
  because: The life of a mineral fill is known only up to 110 °C; ask the grease's maker.
  source: NSK-E1102e

- id: greasing.synthetic-too-hot-to-rate
  when:
    sealed.kind: synthetic
    film_temperature_C: "> 130"
  then:
    check.fill-heat: marginal
  because: The life of a synthetic fill is known only up to 130 °C; ask the grease's maker.
  source: NSK-E1102e

- id: greasing.fill-unknown-under-load
  when:
    bearing.sealing: [shield-2, seal-2]
    bearing.type: not insert-ball
    duty.lubricant: absent
    lubricant_wanted: absent
    duty.operating_viscosity_mm2_s: absent
    duty.speed_rpm: ">= 1"
    load.load_to_rating: "> 0.1"
  then:
    check.fill: marginal
  because: >-
    At {load.load_to_rating}·C, above 0.1·C, the life rests on the film of a factory grease that is not known.
    Give its lubricant.
  source: NSK-E1102e; project-rule

- id: lubrication.fill-unknown-near-food
  priority: 1
  when:
    bearing.sealing: [shield-2, seal-2]
    bearing.range: not oven
    worksite.environment: food
    duty.lubricant: absent
    seat.bore_mm: absent
  then:
    check.fill: marginal
  because: Near food it holds only with a food-grade fill, which the standard part lacks. Give its lubricant.
  source: project-rule
