# How two bearings hold a shaft: one locating and one floating, or two opposed.

- id: arrangement.locating-floating
  then:
    arrangement: locating-floating
  because: One bearing locates the shaft and the other floats, so that the shaft can grow with heat.
  source: SKF-2018

- id: arrangement.opposed-for-thrust
  priority: 1
  when:
    layout.both_adjusted: absent
    layout.axial_ratio: "> 0.3"
  then:
    arrangement: opposed
  because: >-
    The thrust is {layout.axial_ratio} of the radial load, above 0.3, which suits two opposed angular contact
    or tapered bearings.
  source: machine-elements-course; project-rule

- id: arrangement.opposed-for-hub
  priority: 2
  when:
    layout.both_adjusted: absent
    worksite.rotating_ring: outer
    layout.axial_ratio: "> 0"
  then:
    arrangement: opposed
  because: A turning hub under thrust is held most stiffly by two opposed bearings.
  source: SKF-2018; project-rule

- id: arrangement.long-shaft
  priority: 3
  when:
    layout.both_adjusted: absent
    layout.span_to_bore: "> 10"
  then:
    arrangement: locating-floating
  because: >-
    The span is {layout.span_to_bore} bores. Above 10, heat would upset the setting of an opposed pair, so one
    bearing floats.
  source: project-rule

- id: arrangement.misaligned
  priority: 3
  when:
    layout.both_adjusted: absent
    duty.misalignment_deg: "> 0.05"
  then:
    arrangement: locating-floating
  because: Opposed bearings cannot take this misalignment, so one locates and one floats.
  source: SKF-2018

- id: arrangement.type-cannot-oppose
  priority: 4
  when:
    duty.type:
      [deep-groove-ball, self-aligning-ball, cylindrical-roller, needle-roller, spherical-roller, insert-ball,
       spherical-plain, toroidal-roller]
  then:
    arrangement: locating-floating
  because: Bearings of the type given are not opposed, so one locates and one floats.
  source: project-rule

- id: arrangement.in-separate-housings
  priority: 5
  when:
    duty.housing: [pillow-unit, flange-unit, take-up-unit, plummer-block]
  then:
    arrangement: locating-floating
  because: Bearings in housings of their own are not opposed, so one locates the shaft.
  source: SKF-housings-2012

- id: arrangement.type-must-oppose
  priority: 4
  when:
    duty.type: [angular-contact-ball, tapered-roller]
  then:
    arrangement: opposed
    pair_types: = duty.type
  because: The type was given as {duty.type}, and two of those are opposed.
  source: project-rule

- id: arrangement.bearings-are-opposed
  priority: 4
  when:
    layout.both_adjusted: yes
  then:
    arrangement: opposed
  because: Both bearings take thrust one way, so they are opposed.
  source: SKF-2018

- id: arrangement.side-given
  priority: 8
  when:
    duty.locating: present
  then:
    arrangement: locating-floating
    locating: = duty.locating
  because: The locating support is given as {duty.locating}.
  source: project-rule

- id: arrangement.given
  priority: 9
  when:
    duty.arrangement: present
  then:
    arrangement: = duty.arrangement
    facing: = duty.arrangement
  because: The arrangement is given as {duty.arrangement}.
  source: project-rule

- id: arrangement.fall-back-to-floating
  when:
    arrangement: opposed
    duty.type: absent
  then:
    fallback_arrangement: locating-floating
  because: One bearing locates the shaft and the other floats instead.
  source: project-rule

- id: facing.back-to-back
  then:
    facing: back-to-back
  because: Back to back, the pair is stiff against tilting, and a warm shaft does not jam it.
  source: SKF-2018; project-rule

- id: facing.gearbox
  priority: 1
  when:
    worksite.traits: gear-oil
    layout.span_to_bore: "<= 6"
    worksite.rotating_ring: inner
    layout.overhung_gear: no
  then:
    facing: face-to-face
  because: On a short gearbox shaft face to face is simpler, as the covers set the clearance.
  source: project-rule

- id: locating.less-loaded
  then:
    locating: = layout.less_loaded
  because: Support {layout.less_loaded} has no more radial load than the other, so it takes the thrust.
  source: project-rule

- id: locating.by-design
  priority: 2
  when:
    layout.able_to_locate: present
  then:
    locating: = layout.able_to_locate
  because: Of these two bearings, {layout.able_to_locate} is the one to locate while the other floats.
  source: SKF-2018

- id: pair.balls-first
  then:
    pair_types: [angular-contact-ball, tapered-roller]
  because: Angular contact balls are faster and cheaper, so they come first.
  source: machine-elements-course

- id: pair.rollers-for-thrust
  priority: 1
  when:
    layout.axial_ratio: "> 1.5"
  then:
    pair_types: [tapered-roller, angular-contact-ball]
  because: Above an Fa/R of 1.5, tapered rollers come first.
  source: machine-elements-course

- id: pair.rollers-for-shock
  priority: 1
  when:
    duty.shock: [moderate, heavy]
  then:
    pair_types: [tapered-roller, angular-contact-ball]
  because: Rollers bear shock better than balls, so they come first.
  source: machine-elements-course

- id: pair.rollers-for-hub
  priority: 1
  when:
    worksite.rotating_ring: outer
  then:
    pair_types: [tapered-roller, angular-contact-ball]
  because: Tapered rollers come apart, which lets a hub go on with its outer rings pressed in.
  source: project-rule

- id: default.short-span
  when:
    duty.span_mm: absent
    arrangement: not locating-floating
  then:
    assumed.span: short
  because: >-
    The shaft is short enough for an opposed pair, and the loads are those at its load centres. Give span.
  source: project-rule

- id: arrangement.opposed-on-long-shaft
  when:
    layout.span_to_bore: "> 10"
    arrangement: not locating-floating
  then:
    check.span: marginal
  because: Over a span of {layout.span_to_bore} bores, heat will upset the setting of an opposed pair.
  source: project-rule

- id: default.no-external-thrust
  when:
    duty.external_axial_N: absent
  then:
    assumed.external_axial: none
  because: No external axial force acts on the shaft.
  source: project-rule

- id: arrangement.upright-without-thrust
  when:
    duty.vertical: yes
    layout.axial_ratio: 0
  then:
    check.rotor-weight: marginal
  because: >-
    An upright shaft hangs on its bearings, and no thrust is given. Add the rotor's weight as an axial load.
  source: project-rule

- id: locating.first-of-shaft
  priority: 1
  when:
    layout.shaft_locates: present
  then:
    locating: = layout.shaft_locates
  because: A shaft's first support locates it, unless another is marked.
  source: machine-elements-course
