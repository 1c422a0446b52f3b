# Where full-complement, toroidal, needle, spindle and oven bearings differ from the ordinary ones of their type.

- id: full-complement.minimum-load-ina
  when:
    bearing.range: full-complement
    bearing.maker: INA
    duty.speed_rpm: ">= 1"
  then:
    check.minimum-load:
      value: load.running_radial_to_static_rating
      at_least: 0.01667
      marginal_within: 0.1
      governing: no
  because: The radial load is {load.running_radial_to_static_rating} of C0; under a sixtieth the rollers skid.
  source: schaeffler-hr1

- id: full-complement.flange-heat
  when:
    bearing.range: full-complement
    flanges.capacity_N: present
    duty.speed_rpm: ">= 1"
  then:
    check.flange-heat: marginal
  because: Heat may allow its flanges less thrust than their strength does, and that is not worked out. Ask the maker.
  source: SKF-2018; project-rule

- id: toroidal.minimum-load
  when:
    bearing.type: toroidal-roller
    bearing.range: absent
    duty.speed_rpm: ">= 1"
  then:
    check.minimum-load:
      value: load.running_radial_to_static_rating
      at_least: 0.007
      marginal_within: 0.1
      governing: no
  because: The radial load is {load.running_radial_to_static_rating} of C0; under 0.007 the rollers skid.
  source: SKF-2018

- id: toroidal.minimum-load-without-cage
  when:
    bearing.type: toroidal-roller
    bearing.range: full-complement
    duty.speed_rpm: ">= 1"
  then:
    check.minimum-load:
      value: load.running_radial_to_static_rating
      at_least: 0.01
      marginal_within: 0.1
      governing: no
  because: The radial load is {load.running_radial_to_static_rating} of C0; under 0.01 the rollers skid.
  source: SKF-2018

- id: toroidal.needs-a-locating-partner
  when:
    bearing.type: toroidal-roller
    duty.role: absent
  then:
    note.partner: locating
  because: It takes no thrust at all, so the shaft's other bearing must locate it.
  source: SKF-2018

- id: thrust-needle.minimum-load
  when:
    bearing.type: thrust-needle-roller
    duty.speed_rpm: ">= 1"
  then:
    check.minimum-load:
      value: load.running_load_to_static_rating
      at_least: 0.0005
      otherwise: marginal
      governing: no
  because: The load is {load.running_load_to_static_rating} of C0. Under 0.0005 the needles may skid; preload it.
  source: SKF-2018

- id: thrust-needle.raceways
  when:
    bearing.type: thrust-needle-roller
  then:
    fit.shaft_class: h8
    note.raceway: faces
  because: >-
    It is a cage with needles, centred on a shaft of h8. It runs on washers, which add to its width, or on faces of
    58 to 64 HRC.
  source: SKF-2018; ntn-2203

- id: drawn-cup.seats
  when:
    bearing.design: drawn-cup
  then:
    fit.shaft_class: h5
    fit.housing_class: N6
    mounting.outer: press-cup
  because: >-
    A drawn cup takes its shape from the housing: N6 in steel or cast iron, R6 in light alloy. The shaft is h5 and
    58 to 64 HRC, ground to Ra 0.2 µm up to 80 mm.
  source: SKF-2018; ntn-2203

- id: needle-cage.raceways
  when:
    bearing.type: needle-roller
    bearing.design: cage-assembly
  then:
    note.raceway: both
  because: It has no rings. Both the shaft and the housing's bore are raceways, of 58 to 64 HRC and ground.
  source: SKF-2018; ntn-2203

- id: spindle.speed-of-one-bearing
  when:
    bearing.range: spindle
    bearing.type: angular-contact-ball
  then:
    note.spindle: speed
  because: Its speed limits are for one bearing under a light spring preload. A rigid set allows less; ask the maker.
  source: schaeffler-hr1

- id: oven.sized-statically
  when:
    bearing.range: oven
  then:
    check.life: pass
    lubrication.method: graphite
    oven_static_safety: 2
  because: >-
    It runs slowly on graphite, and its maker sizes it by the static rating: C0 ≥ 2·P0/fT. No life in hours is
    published, so none is shown.
  source: skf-extreme-temperatures

- id: oven.near-food
  when:
    bearing.range: oven
    worksite.environment: food
  then:
    check.fill: marginal
  because: The catalogue does not say whether its graphite is food grade. Have its maker confirm that.
  source: project-rule

- id: default.oven-heat
  when:
    bearing.range: oven
    running_temperature_C: absent
  then:
    assumed.oven_heat: to-150
  because: It is taken to run at 150 °C or less, where fT is 1. Give operating_temperature.
  source: skf-extreme-temperatures; project-rule

- id: oven.softened-at-200
  priority: 1
  when:
    bearing.range: oven
    running_temperature_C: (150..200]
  then:
    oven_static_safety: 2.11
  because: At 200 °C fT is 0.95.
  source: skf-extreme-temperatures

- id: oven.softened-at-250
  priority: 1
  when:
    bearing.range: oven
    running_temperature_C: (200..250]
  then:
    oven_static_safety: 2.22
  because: At 250 °C fT is 0.9.
  source: skf-extreme-temperatures

- id: oven.softened-at-300
  priority: 1
  when:
    bearing.range: oven
    running_temperature_C: (250..300]
  then:
    oven_static_safety: 2.5
  because: At 300 °C fT is 0.8.
  source: skf-extreme-temperatures

- id: oven.softened-at-350
  priority: 1
  when:
    bearing.range: oven
    running_temperature_C: "> 300"
  then:
    oven_static_safety: 3.13
  because: At 350 °C fT is 0.64.
  source: skf-extreme-temperatures

- id: oven.static-safety
  when:
    bearing.range: oven
  then:
    check.static-safety:
      value: load.static_safety
      at_least: oven_static_safety
      marginal_within: 0.1
      if_unknown: Static safety needs the rating C0.
  because: Static safety C0/P0 is {load.static_safety}, against {oven_static_safety} needed at this heat.
  source: skf-extreme-temperatures
