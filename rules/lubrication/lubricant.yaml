# One grease or oil against one bearing. Unsuitable ones are not offered; a lower rank comes first.

- id: lubricant.heat
  when:
    lubricant.kind: grease
  then:
    check.lubricant-heat:
      value: film_temperature_C
      at_most: lubricant.t_max_C
      unit: °C
  because: >-
    {lubricant.name} works at {film_temperature_C} °C, against {lubricant.t_max_C} °C for lasting service.
  source: SKF-2018; schaeffler-hr1

- id: lubricant.heat-assumed
  priority: 1
  when:
    lubricant.kind: grease
    duty.operating_temperature_C: absent
    ambient_C: "<= lubricant.t_max_C"
    film_temperature_C: "> lubricant.t_max_C"
  then:
    check.lubricant-heat:
      value: film_temperature_C
      at_most: lubricant.t_max_C
      unit: °C
      otherwise: marginal
  because: >-
    {lubricant.name} lasts only up to {lubricant.t_max_C} °C, and {film_temperature_C} °C are assumed or worked out.
    Give operating_temperature.
  source: SKF-2018; project-rule

- id: lubricant.ordinary-when-hot
  when:
    lubricant.kind: grease
    lubricant.thickener: [lithium, lithium-calcium, calcium, sodium, sodium-calcium]
    film_temperature_C: "> 100"
  then:
    check.lubricant-ageing: marginal
    lubricant_rank.caution: 1
  because: Above 100 °C an ordinary soap grease such as {lubricant.name} ages fast. Take a heat-proof one.
  source: SKF-2018

- id: lubricant.cold
  when:
    film_temperature_C: "< lubricant.t_min_C"
  then:
    check.lubricant-cold: fail
    unsuitable: yes
    unsuitable_by_check: yes
  because: >-
    {lubricant.name} is rated only down to {lubricant.t_min_C} °C.
  source: SKF-2018

- id: lubricant.cold-start
  when:
    duty.ambient_temperature_C: "< lubricant.t_min_C"
  then:
    check.lubricant-cold: marginal
    unsuitable: yes
    unsuitable_by_check: yes
  because: >-
    It starts at {duty.ambient_temperature_C} °C, and {lubricant.name} is rated only down to {lubricant.t_min_C} °C.
  source: SKF-2018; project-rule

- id: lubricant.speed
  when:
    lubricant.kind: grease
  then:
    check.lubricant-speed:
      value: load.ndm
      at_most: lubricant.ndm_max
      marginal_within: 0.1
      governing: no
      if_unknown: No speed limit is known for this grease.
  because: n·dm is {load.ndm}, against {lubricant.ndm_max} for {lubricant.name}.
  source: SKF-2018; schaeffler-hr1

- id: lubricant.too-hot
  when:
    check.lubricant-heat: [marginal, fail]
  then:
    unsuitable: yes
    unsuitable_by_check: yes
  because: A grease is not offered beyond its temperature range.
  source: project-rule

- id: lubricant.too-fast
  when:
    check.lubricant-speed: [marginal, fail]
  then:
    unsuitable: yes
    unsuitable_by_check: yes
  because: A grease is not offered at or beyond the top of its speed class.
  source: project-rule

- id: lubricant.not-for-food
  when:
    lubricant.kind: grease
    worksite.environment: food
    lubricant.food_grade: no
  then:
    check.lubricant-food: fail
    unsuitable: yes
    unsuitable_by_check: yes
  because: >-
    {lubricant.name} is not listed as food grade.
  source: SKF-2018

- id: lubricant.named-oil-near-food
  when:
    lubricant.kind: oil
    worksite.environment: food
    lubricant.food_grade: not yes
  then:
    check.lubricant-food: marginal
  because: >-
    {lubricant.name} is not known to be food grade. Order an oil of this grade that is.
  source: SKF-2018; project-rule

- id: lubricant.water
  when:
    lubricant.kind: grease
    worksite.environment: [splash, submerged]
    lubricant.water_resistance: not good
  then:
    check.lubricant-water: marginal
    unsuitable: yes
    unsuitable_by_check: yes
  because: >-
    {lubricant.name} is not known to resist water well.
  source: NSK-E1102e

- id: lubricant.oil-named
  when:
    lubricant.kind: oil
    lubrication.dn_method: grease
    needs_oil: absent
    bearing.sealing: not shield-2, seal-2
  then:
    lubrication.method: oil-bath
  because: An oil was named, so the bearing runs in a bath.
  source: project-rule

- id: lubricant.oil-where-grease-is-ruled
  when:
    lubricant.kind: oil
    lubrication.method: grease
    bearing.sealing: not shield-2, seal-2
  then:
    check.lubricant-kind: marginal
  because: A rule asks for grease, and {lubricant.name} is an oil.
  source: project-rule

- id: lubricant.grease-where-oil-is-needed
  when:
    lubricant.kind: grease
    calls_for_oil: yes
  then:
    check.lubricant-kind: marginal
    lubrication.method: grease
  because: With an ordinary lubricant this duty calls for oil; it is checked with the grease {lubricant.name}, as given.
  source: project-rule

- id: lubricant.speed-with-grease-given
  when:
    lubricant.kind: grease
    calls_for_oil: yes
    duty.speed_rpm: ">= 1"
  then:
    check.speed:
      value: duty.speed_rpm
      at_most: speed.grease_rpm
      unit: rpm
      marginal_within: 0.1
      if_unknown: The maker gives this bearing no speed limit with grease.
  because: It runs at {duty.speed_rpm} rpm, against a limit of {speed.grease_rpm} rpm with grease.
  source: SKF-2018; NSK-E1102e

- id: lubricant.film-unknown
  when:
    film.kappa: absent
  then:
    lubricant_rank.contact: 1
    lubricant_rank.film: 3
  because: The film cannot be judged, for want of a viscosity, a size or a speed.
  source: project-rule

- id: lubricant.film-thin
  when:
    film.kappa: "< 1"
  then:
    lubricant_rank.contact: 1
    lubricant_rank.film: 2
    thicker_is_better: yes
  because: >-
    {lubricant.name} gives a viscosity ratio κ of only {film.kappa}; under 1 the surfaces touch, and EP
    additives help.
  source: SKF-2018

- id: lubricant.thin-film-asks-for-a-rival
  when:
    film.kappa: "< 1"
    duty.lubricant: present
    duty.operating_viscosity_mm2_s: absent
    offer.used_by_partner: absent
  then:
    rival_wanted: yes
  because: A given lubricant with a thin film is set against the one that would be advised.
  source: project-rule

- id: lubricant.film-fair
  when:
    film.kappa: "[1..1.5)"
  then:
    lubricant_rank.film: 0.5
  because: >-
    {lubricant.name} gives a viscosity ratio κ of {film.kappa}, just within the 1 to 4 to aim for.
  source: SKF-2018; project-rule

- id: lubricant.film-good
  when:
    film.kappa: "[1.5..4]"
  then:
    lubricant_rank.film: 0
  because: >-
    {lubricant.name} gives a viscosity ratio κ of {film.kappa}, within the 1 to 4 to aim for.
  source: SKF-2018; project-rule

- id: lubricant.film-thick
  when:
    film.kappa: "> 4"
  then:
    lubricant_rank.film: 1
  because: >-
    {lubricant.name} gives a viscosity ratio κ of {film.kappa}; beyond 4 it adds only friction.
  source: SKF-2018

- id: lubricant.ep-for-thin-film
  when:
    lubricant.kind: grease
    film.kappa: "< 1"
    lubricant.ep: not yes
  then:
    lubricant_rank.additives: 1
  because: With a thin film, a grease with EP additives comes first.
  source: SKF-2018

- id: lubricant.ep-for-heavy-load
  when:
    lubricant.kind: grease
    load.rating_to_load: "< 8"
    lubricant.ep: not yes
  then:
    lubricant_rank.additives: 1
  because: Under heavy load, a grease with EP additives comes first.
  source: SKF-2018; project-rule

- id: lubricant.stiff-when-vertical
  when:
    lubricant.kind: grease
    duty.vertical: yes
    lubricant.nlgi: not 3, 2-3
  then:
    lubricant_rank.consistency: 1
  because: On a vertical shaft a stiffer grease, NLGI 3, stays in place.
  source: SKF-2018

- id: lubricant.no-needless-ep
  when:
    lubricant.ep: yes
    film.kappa: ">= 1"
    load.rating_to_load: ">= 8"
  then:
    lubricant_rank.additives: 1
  because: With a full film and a moderate load, a grease without EP additives comes first.
  source: SKF-2018; project-rule

- id: lubricant.fast-and-unrated
  when:
    lubricant.kind: grease
    lubricant.ndm_max: absent
    load.ndm: "> 300000"
  then:
    check.lubricant-rating: marginal
    unsuitable: yes
    unsuitable_by_check: yes
  because: >-
    n·dm is {load.ndm}, beyond a general-purpose grease, and no speed limit is known for {lubricant.name}.
  source: SKF-2018; project-rule

- id: lubricant.oil-too-thick
  when:
    lubricant.kind: oil
    film.kappa: "> 20"
  then:
    check.lubricant-drag: marginal
    lubricant_rank.contact: 1
    lubricant_rank.caution: 1
    thinner_is_better: yes
  because: At a κ of {film.kappa} the oil churns, and its heat will not be that assumed. Take a thinner one.
  source: project-rule

- id: lubricant.grease-too-stiff
  when:
    lubricant.kind: grease
    film.kappa: "> 200"
  then:
    check.lubricant-drag: marginal
    lubricant_rank.contact: 1
    lubricant_rank.caution: 1
    thinner_is_better: yes
  because: >-
    At a κ of {film.kappa} the grease is stiff: it drags, the rolling elements may slide, and the friction shown
    is no forecast. Take one with a thinner base oil.
  source: project-rule

- id: lubricant.none-is-thinner
  priority: 1
  when:
    thinner_is_better: yes
    offer.used_by_partner: present
  then:
    check.lubricant-drag: marginal
  because: >-
    At a κ of {film.kappa} even {lubricant.name} drags, and the friction shown is no forecast. Ask a lubricant
    maker for this cold or speed.
  source: project-rule

- id: lubricant.unknown-in-the-cold
  when:
    film.kappa: absent
    film_temperature_C: "< 0"
    lubricant.t_min_C: "> -50"
  then:
    lubricant_rank.caution: 2
  because: Below 0 °C an ordinary grease of unknown viscosity may be stiff, so it comes last.
  source: project-rule

- id: lubricant.oil-may-not-flow
  when:
    lubricant.kind: oil
    lubricant.t_min_C: absent
    film_temperature_C: "< 0"
  then:
    check.lubricant-cold: marginal
  because: Below 0 °C the oil must still pour, and the pour point of {lubricant.name} is not known.
  source: project-rule

- id: lubricant.oil-unrated-for-heat
  when:
    lubricant.kind: oil
    lubricant.t_max_C: absent
    film_temperature_C: "> 120"
  then:
    check.lubricant-ageing: marginal
  because: >-
    At {film_temperature_C} °C an ordinary mineral oil ages fast. Ask for an oil of this grade that is rated
    for the heat.
  source: project-rule

- id: lubricant.oil-too-hot
  when:
    lubricant.kind: oil
    film_temperature_C: "> lubricant.t_max_C"
  then:
    check.lubricant-ageing: fail
  because: >-
    {lubricant.name} is rated only up to {lubricant.t_max_C} °C.
  source: project-rule

- id: lubricant.oil-too-hot-as-assumed
  priority: 1
  when:
    lubricant.kind: oil
    duty.operating_temperature_C: absent
    ambient_C: "<= lubricant.t_max_C"
    film_temperature_C: "> lubricant.t_max_C"
  then:
    check.lubricant-ageing: marginal
  because: >-
    {lubricant.name} is rated only up to {lubricant.t_max_C} °C, and {film_temperature_C} °C are assumed or worked out.
    Give operating_temperature.
  source: project-rule

- id: lubricant.oil-in-closed-bearing
  when:
    lubricant.kind: oil
    bearing.sealing: [shield-2, seal-2]
  then:
    check.lubricant-kind: fail
  because: A bearing closed on both sides runs on its own grease, and {lubricant.name} cannot reach it.
  source: SKF-2018
