# Which bearings practice weighs first. A lower rank comes first, and the others are still weighed if too few pass.

- id: practice.unusual-type
  priority: 2
  when:
    bearing.type: not among usual_types
  then:
    rank.practice: 2
  because: On this machine {usual_types} come first.
  source: project-rule

- id: practice.unusual-series
  when:
    duty.type: absent
    bearing.dimension_series: not among practice.series
  then:
    rank.practice: 1
  because: On this machine the dimension series {practice.series} come first.
  source: project-rule

- id: practice.unusual-variant
  priority: 1
  when:
    practice.variant: present
    special_execution: absent
    bearing.type: among usual_types
  then:
    rank.practice: 1.5
  because: On this machine the {practice.variant} execution comes first.
  source: project-rule

- id: practice.wanted-variant
  priority: 5
  when:
    bearing.variant: among practice.variant
  then:
    special_execution: wanted
    rank.rarity: 0
  because: This is the {practice.variant} execution that the machine calls for.
  source: project-rule

- id: practice.wanted-range
  priority: 5
  when:
    bearing.range: among practice.variant
  then:
    special_execution: wanted
    rank.rarity: 0
  because: This is of the {practice.variant} range that the machine calls for.
  source: project-rule

- id: separate-housings.in-a-block
  when:
    housings_are_bought: yes
    bearing.sleeve: present
    bearing.type: not insert-ball
  then:
    housing: plummer-block
  because: On its sleeve it goes into a plummer block.
  source: SKF-housings-2012

- id: separate-housings.stepped-shaft
  when:
    housings_are_bought: yes
    bearing.sleeve: absent
    bearing.housing: absent
  then:
    rank.rarity: 0.25
  because: A plain bore needs a stepped shaft, so it comes after a unit or a sleeve.
  source: SKF-housings-2012; project-rule

- id: ends.same-bearing
  priority: 2
  when:
    bearing.designation: among other_end.designation
  then:
    rank.partner: -2
  because: The other end has a {bearing.designation}, and one spare serves both.
  source: mospolytech; motor-catalogues

- id: ends.same-series
  priority: 1
  when:
    bearing.type: among other_end.type
    bearing.dimension_series: among other_end.dimension_series
    other_end.type: not cylindrical-roller
  then:
    rank.partner: -1
  because: The other end has this type and series.
  source: mospolytech; motor-catalogues

- id: ends.same-type
  when:
    bearing.type: among other_end.type
    other_end.type: not cylindrical-roller
  then:
    rank.partner: -0.5
  because: The other end has this type.
  source: mospolytech; motor-catalogues

- id: washdown.stainless
  when:
    worksite.traits: washdown
    bearing.variant: not stainless
  then:
    rank.surroundings: 1
  because: Where it is washed down, ordinary steel comes after stainless.
  source: nsk-food

- id: wheel.must-be-held
  priority: 3
  when:
    worksite.traits: turning-outer-ring
    duty.role: absent
    limits.axial_direction: none
  then:
    rank.rarity: 1.75
  because: A wheel or sheave must be held on its axle, which this bearing cannot do.
  source: project-rule

- id: oven.graphite-first
  priority: 1
  when:
    running_temperature_C: "> 180"
    duty.speed_rpm: "< 100"
    bearing.range: not oven
  then:
    rank.surroundings: 2
  because: Slow and above 180 °C, a bearing on graphite comes before any that needs a lubricant.
  source: skf-extreme-temperatures; FYH-3300

- id: closure.is-usual
  when:
    bearing.sealing: among practice.closure
    bearing.d_mm: "<= practice.closed_up_to_mm"
  then:
    closure_is_usual: yes
  because: Up to {practice.closed_up_to_mm} mm this closure is usual on the machine.
  source: project-rule

- id: closure.is-usual-at-any-size
  when:
    bearing.sealing: among practice.closure
    practice.closed_up_to_mm: absent
  then:
    closure_is_usual: yes
  because: This closure is usual on the machine.
  source: project-rule

- id: closure.is-stocked
  when:
    bearing.type: deep-groove-ball
    bearing.sealing: shield-2
    practice.closure: absent
    practice.lubrication: not oil-bath, oil-circulation
    worksite.traits: not gear-oil
    worksite.environment: absent
    duty.lubricant: absent
    duty.operating_viscosity_mm2_s: absent
    film_temperature_C: "[-20..100]"
  then:
    closure_is_usual: yes
  because: A shop stocks shielded deep groove bearings, which need no housing seal and no regreasing.
  source: SKF-2018; project-rule

- id: prefer.common-wide-spherical
  priority: 1
  when:
    bearing.type: spherical-roller
    bearing.dimension_series: 30
    bearing.d_mm: "< 100"
  then:
    rank.rarity: 1
  because: Series 230 is unusual under 100 mm. That is recalled practice, and unconfirmed.
  source: practice-recalled
