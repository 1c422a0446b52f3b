# Heat, cold and surroundings.

- id: temperature.rings
  then:
    highest_temperature_C: 120
  because: Ordinary rings keep their size up to 120 °C.
  source: SKF-2018

- id: temperature.cylindrical-rings
  priority: 1
  when:
    bearing.type: cylindrical-roller
    bearing.cage: [machined, pressed]
  then:
    highest_temperature_C: 150
  because: Cylindrical roller rings with a metal cage keep their size up to 150 °C.
  source: SKF-2018

- id: temperature.stabilised-rings
  priority: 2
  when:
    bearing.stabilised_C: present
    bearing.cage: not polymer
  then:
    highest_temperature_C: = bearing.stabilised_C
  because: The rings are stabilised for {bearing.stabilised_C} °C.
  source: SKF-2018; gost-3189

- id: temperature.seals
  priority: 3
  when:
    bearing.sealing: [seal-1, seal-2]
  then:
    highest_temperature_C: 100
  because: Standard seals last up to 100 °C.
  source: SKF-2018

- id: temperature.factory-fill
  priority: 3
  when:
    bearing.sealing: shield-2
    duty.lubricant: absent
    bearing.range: not oven
  then:
    highest_temperature_C: 100
  because: A standard factory grease lasts up to 100 °C. Give the lubricant of a special fill.
  source: SKF-2018

- id: temperature.graphite-cage
  priority: 4
  when:
    bearing.range: oven
    bearing.type: deep-groove-ball
  then:
    highest_temperature_C: 350
  because: With a graphite cage it runs at up to 350 °C.
  source: skf-extreme-temperatures

- id: temperature.check
  when:
    running_temperature_C: present
  then:
    check.temperature:
      value: running_temperature_C
      at_most: highest_temperature_C
      unit: °C
      marginal_within: 0.1
  because: It runs at {running_temperature_C} °C, against {highest_temperature_C} °C allowed.
  source: SKF-2018

- id: temperature.order-stabilised
  priority: 1
  when:
    running_temperature_C: (120..250]
    highest_temperature_C: "< running_temperature_C"
    duty.designation: absent
    duty.bearing: absent
    bearing.sealing: open
    bearing.cage: not polymer
  then:
    check.temperature: marginal
  because: >-
    At {running_temperature_C} °C order it with a metal cage and stabilised rings: S0 to 150 °C, S1 to
    200 °C, S2 to 250 °C.
  source: SKF-2018

- id: temperature.not-balanced
  when:
    duty.operating_temperature_C: absent
    duty.ambient_temperature_C: present
    duty.speed_rpm: ">= 1"
    warmth.greased_C: absent
    bearing.range: not oven
  then:
    check.own-heat: marginal
  because: >-
    Its own heat cannot be worked out, so it is rated at the air's {duty.ambient_temperature_C} °C and will run warmer.
    Give operating_temperature.
  source: project-rule

- id: temperature.cold
  when:
    running_temperature_C: "< -40"
  then:
    check.cold: marginal
  because: Below -40 °C standard seals and greases stiffen; an open bearing with a special lubricant is needed.
  source: SKF-2018

- id: temperature.cold-seals
  priority: 1
  when:
    running_temperature_C: "< -40"
    bearing.sealing: [seal-1, seal-2]
  then:
    check.cold: fail
  because: Standard seals are not rated below -40 °C.
  source: SKF-2018

- id: temperature.cold-fill
  priority: 1
  when:
    running_temperature_C: "< -40"
    bearing.sealing: shield-2
    duty.lubricant: absent
  then:
    check.cold: fail
  because: A standard factory grease is not rated below -40 °C. Give the lubricant of a special fill.
  source: SKF-2018; project-rule

- id: environment.corrosive
  when:
    worksite.environment: corrosive
    bearing.variant: not stainless
  then:
    check.corrosion: marginal
  because: Ordinary bearing steel corrodes here; it lasts only behind a housing seal that keeps the medium out.
  source: machine-elements-course; project-rule

- id: environment.submerged
  when:
    worksite.environment: submerged
  then:
    check.water: marginal
    under_water: yes
  because: Under water it lasts only in a watertight housing; its own seals are not made for that.
  source: machine-elements-course; project-rule
