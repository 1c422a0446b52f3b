# Which of the bearings that pass a good engineer would order. A lower rank comes first; no rank counts as 0.

- id: prefer.no-ringless
  when:
    bearing.design: ringless
    duty.shaft_raceway: not yes
  then:
    excluded: yes
  because: A bearing with no inner ring is offered only when the shaft can be its raceway.
  source: project-rule

- id: prefer.no-radial-four-point
  when:
    bearing.design: four-point
    load.axial_ratio: "< 1.27"
  then:
    excluded: yes
  because: A four-point bearing is offered only for mainly axial load.
  source: SKF-2018

- id: prefer.stainless-against-corrosion
  when:
    duty.environment: corrosive
    bearing.variant: not stainless
  then:
    rank.surroundings: 1
  because: In corrosive surroundings ordinary steel comes after stainless.
  source: project-rule

- id: prefer.no-special-variant
  priority: 2
  when:
    bearing.variant: [snap-ring, tapered-bore, vibratory]
  then:
    rank.rarity: 2
  because: A special execution comes last.
  source: project-rule

- id: prefer.no-needless-stainless
  priority: 2
  when:
    bearing.variant: stainless
    duty.environment: not corrosive
  then:
    rank.rarity: 2
  because: Stainless steel costs more and carries less, so it comes last unless corrosion calls for it.
  source: project-rule

- id: prefer.common-deep-groove
  priority: 1
  when:
    bearing.type: deep-groove-ball
    bearing.dimension_series: not 10, 02, 03, 04
  then:
    rank.rarity: 1
  because: Dimension series 10, 02, 03, 04 are the commonly stocked ones of this type; others come after them.
  source: project-rule

- id: prefer.common-angular
  priority: 1
  when:
    bearing.type: angular-contact-ball
    bearing.dimension_series: not 02, 03, 32, 33
  then:
    rank.rarity: 1
  because: Dimension series 02, 03, 32, 33 are the commonly stocked ones of this type; others come after them.
  source: project-rule

- id: prefer.common-cylindrical
  priority: 1
  when:
    bearing.type: cylindrical-roller
    bearing.dimension_series: not 02, 03, 22, 23
  then:
    rank.rarity: 1
  because: Dimension series 02, 03, 22, 23 are the commonly stocked ones of this type; others come after them.
  source: project-rule

- id: prefer.common-tapered
  priority: 1
  when:
    bearing.type: tapered-roller
    bearing.dimension_series: not 20, 02, 22, 03, 13, 23
  then:
    rank.rarity: 1
  because: >-
    Dimension series 20, 02, 22, 03, 13, 23 are the commonly stocked ones of this type; others come after
    them.
  source: project-rule

- id: prefer.common-spherical
  priority: 1
  when:
    bearing.type: spherical-roller
    bearing.dimension_series: not 22, 03, 23, 30, 31, 32
  then:
    rank.rarity: 1
  because: >-
    Dimension series 22, 03, 23, 30, 31, 32 are the commonly stocked ones of this type; others come after
    them.
  source: project-rule

- id: prefer.common-needle
  priority: 1
  when:
    bearing.type: needle-roller
    bearing.dimension_series: not 48, 49, 69
  then:
    rank.rarity: 1
  because: Dimension series 48, 49, 69 are the commonly stocked ones of this type; others come after them.
  source: project-rule

- id: prefer.no-spindle-or-four-point
  priority: 1
  when:
    bearing.system: iso
    bearing.contact_angle_deg: not 30, 40
    bearing.type: angular-contact-ball
  then:
    rank.rarity: 1
  because: Angular contact bearings other than of 30° and 40° are special designs, and come after those.
  source: project-rule

- id: prefer.single-row-for-one-way
  when:
    bearing.type: angular-contact-ball
    bearing.design: double-row
    duty.axial_direction: not both
  then:
    rank.layout: 1
  because: For thrust one way, a single row is enough.
  source: project-rule

- id: prefer.double-row-for-both-ways
  when:
    bearing.type: angular-contact-ball
    limits.axial_direction: one
    duty.axial_direction: both
  then:
    rank.layout: 1
  because: For thrust both ways, a bearing that takes both by itself comes first.
  source: project-rule

- id: prefer.open-when-clean
  when:
    bearing.sealing: not open
  then:
    rank.closure: 1
  because: In clean surroundings an open bearing is cheaper and faster.
  source: project-rule

- id: prefer.sealed-when-dirty
  priority: 1
  when:
    duty.environment: [dust, splash, food, corrosive, submerged]
    bearing.sealing: seal-2
    needs_oil: absent
  then:
    rank.closure: -1
  because: In dirty or wet surroundings a bearing with its own seals comes first.
  source: SKF-2018; project-rule

- id: prefer.standard-cage
  when:
    bearing.cage: machined
    load.surface_speed_m_s: "<= 10"
  then:
    rank.cage: 1
  because: A machined cage costs more and is not needed at this speed.
  source: machine-elements-course; project-rule

- id: prefer.machined-cage-when-fast
  when:
    bearing.cage: machined
    load.surface_speed_m_s: "> 10"
  then:
    rank.cage: -1
  because: At this speed a machined cage comes first.
  source: machine-elements-course

- id: prefer.plainest-cylindrical
  when:
    bearing.design: [N, NF, NJ, NUP]
  then:
    rank.design: 1
  because: NU is the usual cylindrical design where no flange is needed.
  source: project-rule

- id: prefer.fuller-data
  when:
    bearing.maker: [NSK, GOST]
  then:
    rank.maker: 1
  because: Between equal sizes, the row with the fuller figures comes first.
  source: project-rule

- id: prefer.not-craft
  when:
    bearing.maker: CRAFT
  then:
    rank.maker: 2
  because: CRAFT's rows describe ISO designs, so they come after GOST-made ones.
  source: project-rule
