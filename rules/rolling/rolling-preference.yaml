# Which of the bearings that pass a good engineer would order. A lower rank comes first; no rank counts as 0.

- id: prefer.no-radial-four-point
  when:
    bearing.design: four-point
    load.axial_ratio: "< 1.27"
  then:
    excluded: yes
  because: A four-point bearing is offered only for mainly axial load.
  source: SKF-2018

- id: prefer.single-row-for-one-way
  when:
    bearing.type: angular-contact-ball
    bearing.design: double-row
    duty.axial_direction: not both
    duty.role: not locating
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
    worksite.environment: [dust, splash, food, corrosive, submerged]
    bearing.sealing: seal-2
    needs_oil: absent
  then:
    rank.closure: -1
  because: In dirty or wet surroundings a bearing with its own seals comes first.
  source: SKF-2018; project-rule

- id: prefer.contact-seals-when-dirty
  priority: 2
  when:
    worksite.environment: [dust, splash, food, corrosive, submerged]
    bearing.sealing: seal-2
    bearing.contact_seals: yes
    needs_oil: absent
  then:
    rank.closure: -2
  because: Contact seals keep out more than those that leave a gap.
  source: SKF-2018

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

- id: prefer.fuller-data
  when:
    bearing.maker: [NSK, GOST, FAG, INA, NTN, Koyo, Timken, FBJ, ISB]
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

- id: prefer.heavy-series-last
  when:
    bearing.type: deep-groove-ball
    bearing.dimension_series: [04]
  then:
    rank.fitness: 1
  because: The bulky heavy series is seldom designed in, and is taken only when no usual bearing passes.
  source: machine-elements-course; project-rule

- id: prefer.needles-for-swing-or-little-room
  when:
    bearing.type: needle-roller
    duty.oscillating: not yes
    duty.max_outside_mm: absent
  then:
    rank.fitness: 1
  because: Needles suit a swinging shaft or little room, and come last elsewhere.
  source: machine-elements-course; project-rule

- id: prefer.self-aligning-balls-for-misalignment
  when:
    bearing.type: self-aligning-ball
    duty.misalignment_deg: absent
    housing: not plummer-block
    usual_types: not self-aligning-ball
  then:
    rank.fitness: 1
  because: A self-aligning ball bearing carries little, and comes last where no misalignment calls for it.
  source: project-rule

- id: prefer.rollers-under-heavy-shock
  when:
    load.element: ball
    duty.shock: heavy
  then:
    rank.fitness: 1
  because: Balls bear heavy shock badly, so they come after any roller bearing that passes.
  source: machine-elements-course; project-rule

- id: prefer.spherical-rollers-for-heavy-load
  when:
    bearing.type: spherical-roller
    load.load_reserve: "> 2"
    duty.shock: not moderate, heavy
    worksite.traits: not separate-housings
    housing: not plummer-block
  then:
    rank.fitness: 1
  because: >-
    Spherical rollers are for heavy load, and these would carry {load.load_reserve} times this one, so they come after
    a lighter type.
  source: schaeffler-hr1; project-rule

- id: prefer.shields-when-small
  priority: 1
  when:
    bearing.d_mm: "< 10"
    bearing.sealing: shield-2
    needs_oil: absent
  then:
    rank.closure: -0.5
  because: Under 10 mm there is no room for a housing seal, so a shielded bearing comes first.
  source: project-rule

- id: prefer.no-open-miniature
  when:
    bearing.type: deep-groove-ball
    bearing.d_mm: "< 10"
    bearing.sealing: open
    needs_oil: absent
  then:
    rank.fitness: 0.5
  because: Under 10 mm there is no room for a housing seal, so an open bearing comes after a larger closed one.
  source: project-rule

- id: prefer.one-flange-for-one-way
  when:
    bearing.design: NUP
  then:
    rank.design: 1
  because: NJ is simpler than NUP, and comes first where it is enough.
  source: project-rule

- id: prefer.universal-matching
  when:
    bearing.count: 2
    load.universally_matchable: no
  then:
    rank.design: 1
  because: For a set, a bearing ground for universal matching comes first.
  source: SKF-2018
