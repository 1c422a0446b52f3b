# The fits, clearance and seals that traits and practice call for, and the dangers that go with them.

- id: practice.clearance
  priority: 1
  when:
    practice.clearance: present
    bearing.type: [deep-groove-ball, self-aligning-ball, cylindrical-roller, spherical-roller, toroidal-roller]
    bearing.system: not gost
  then:
    least_clearance: = practice.clearance
  because: This machine takes a clearance of at least {practice.clearance}.
  source: project-rule

- id: heated-shaft.clearance
  when:
    worksite.traits: heated-shaft
    bearing.type: [deep-groove-ball, self-aligning-ball, cylindrical-roller, spherical-roller, toroidal-roller]
    bearing.system: not gost
  then:
    least_clearance: C3
  because: A heated shaft swells the inner ring, which takes a clearance of at least C3.
  source: fag-mountings; SKF-housings-2012

- id: heated-shaft.housing
  when:
    worksite.traits: heated-shaft
    fit.inner_load: rotating-or-indeterminate
    fit.outer_load: stationary
    housing: not plummer-block
    bearing.type: not insert-ball
  then:
    fit.housing_class: G7
  because: With heat coming through the shaft, a housing of G7 keeps the outer ring free to slide.
  source: SKF-2018

- id: heated-shaft.temperature-unknown
  when:
    worksite.traits: heated-shaft
    duty.operating_temperature_C: absent
    duty.outside_heat_W: absent
  then:
    check.shaft-heat: marginal
  because: The shaft heats this bearing, by how much is not known. Give operating_temperature or outside_heat.
  source: project-rule

- id: order.clearance-by-practice
  when:
    least_clearance: present
    clearance.group: present
    bearing.range: not oven
    bearing.variant: not vibratory
    clearance.operating_mean_um: absent
  then:
    order.clearance: = clearance.group
  because: Clearance group {clearance.group} is ordered by its mark.
  source: SKF-2018

- id: rotating-load.housing
  priority: 3
  when:
    worksite.traits: rotating-load
    worksite.rotating_ring: inner
    bearing.type: not insert-ball
    housing: not plummer-block
  then:
    fit.outer_load: rotating
    fit.housing_class: N6
    danger.creep: outer-ring
  because: The load turns with the shaft, so the outer ring creeps unless it is tight in its housing.
  source: SKF-2018; fag-mountings; NSK-E1102e

- id: rotating-load.sliding-shaft
  priority: 4
  when:
    worksite.traits: rotating-load
    worksite.rotating_ring: inner
    bearing.type: spherical-roller
    bearing.variant: not tapered-bore
  then:
    fit.inner_load: stationary
    fit.shaft_class: g6
  because: The load stands still on the inner ring, which is loose so that one end can slide.
  source: SKF-2018; fag-mountings

- id: rotating-load.in-a-bought-housing
  when:
    worksite.traits: rotating-load
    worksite.rotating_ring: inner
    danger.creep: absent
  then:
    check.creep: marginal
  because: >-
    The load turns with the shaft, and the outer ring is loose in a bought housing, so it will creep. Balance the
    rotor, or ask for a bored housing.
  source: SKF-2018; project-rule

- id: practice.hub
  priority: 1
  when:
    practice.hub_class: present
    worksite.rotating_ring: outer
    fit.inner_load: not axial-only
  then:
    fit.housing_class: = practice.hub_class
  because: The hub of this machine is bored to {practice.hub_class}.
  source: NSK-E1102e; urb-011

- id: practice.hub-for-balls
  priority: 2
  when:
    practice.ball_hub_class: present
    worksite.rotating_ring: outer
    load.element: ball
  then:
    fit.housing_class: = practice.ball_hub_class
  because: For balls, the hub of this machine is bored to {practice.ball_hub_class}.
  source: NSK-E1102e

- id: practice.housing
  priority: 1
  when:
    practice.housing_class: present
    worksite.rotating_ring: inner
  then:
    fit.housing_class: = practice.housing_class
  because: The housing of this machine is bored to {practice.housing_class}.
  source: NSK-E1102e

- id: oven.wheel-fits
  priority: 5
  when:
    bearing.range: oven
    bearing.type: deep-groove-ball
    worksite.rotating_ring: outer
  then:
    fit.shaft_class: g6
    fit.housing_class: J7
  because: >-
    The large clearance of an oven bearing goes with light fits: g6 on the axle, and J7 in the hub.
  source: skf-extreme-temperatures

- id: oven.shaft-fits
  priority: 5
  when:
    bearing.range: oven
    bearing.type: deep-groove-ball
    worksite.rotating_ring: inner
  then:
    fit.shaft_class: k6
    fit.housing_class: G7
  because: On a turning shaft an oven bearing sits on k6, in a housing of G7 that lets it slide.
  source: SKF-2018; project-rule

- id: oven.clearance
  priority: 2
  when:
    bearing.range: oven
    bearing.type: deep-groove-ball
  then:
    least_clearance: special
  because: An oven bearing has four times C5 clearance built in.
  source: skf-extreme-temperatures

- id: oven.size-unconfirmed
  when:
    bearing.source: skf-oven-rule
  then:
    check.figures: marginal
    excused.figures: yes
  because: >-
    These are the size and C0 of the standard bearing. Not every size is made for ovens, so confirm this one with its
    maker.
  source: project-rule

- id: practice.precision
  priority: 1
  when:
    practice.precision: present
    bearing.system: not gost
  then:
    precision_class: = practice.precision
    order.precision: = practice.precision
    note.precision: seats
  because: >-
    This machine calls for class {practice.precision}. The fits shown are for Normal rings; confirm tighter seats with
    the maker.
  source: project-rule

- id: practice.cage-to-order
  priority: 3
  when:
    practice.cage: machined
    bearing.cage: not machined
    bearing.variant: not vibratory
  then:
    cage: machined
    order.unknown_mark: cage
    note.cage: machined
  because: This machine shakes its bearings, so order this size with a guided, machined brass cage.
  source: fag-mountings

- id: separate-housings.block-from-its-maker
  when:
    housings_are_bought: yes
    bearing.housing: absent
    bearing.sleeve: absent
  then:
    note.housing: not-listed
  because: >-
    It sits on a stepped shaft, in a plummer block for plain bores. The catalogue lacks those, so take it from the
    maker.
  source: SKF-housings-2012

- id: housing.block-with-oil
  when:
    housing: plummer-block
    housing_size.designation: present
    calls_for_oil: yes
  then:
    check.block-oil: marginal
    excused.block-oil: yes
  because: The block listed is made for grease. Ask its maker for one of this size that is made for oil.
  source: SKF-housings-2012

- id: practice.lip
  priority: 3
  when:
    practice.seal: rubber-lip
    rubbing.lip_material: present
  then:
    seals.choice: rubber-lip
  because: >-
    This machine is sealed by a lip, and {rubbing.lip_material} stands the rubbing speed of {load.surface_speed_m_s}
    m/s.
  source: project-rule

- id: practice.labyrinth
  priority: 6
  when:
    practice.seal: labyrinth
    worksite.environment: not splash, submerged, corrosive, food
    bearing.type: not insert-ball
  then:
    seals.choice: labyrinth
  because: This machine is sealed by a labyrinth.
  source: project-rule

- id: heavy-dirt.barriers
  priority: 6
  when:
    worksite.traits: heavy-dirt
    worksite.environment: not splash, submerged, corrosive, food
    bearing.type: not insert-ball
  then:
    seals.choice: labyrinth
    danger.dirt: barriers
  because: >-
    Heavy dirt takes three barriers: a greased labyrinth, a housing that is 70 to 90 % full of grease, and if it can
    be had a sealed bearing.
  source: SKF-housings-2012

- id: heavy-dirt.fill
  priority: 1
  when:
    danger.dirt: barriers
    lubrication.method: grease
  then:
    lubrication.advice: full
  because: Fill the bearing, and 0.7 to 0.9 of the housing's free space if it turns slowly enough to stay cool.
  source: SKF-housings-2012

- id: washdown.grease
  when:
    worksite.traits: washdown
  then:
    danger.washout: grease
  because: >-
    Washing down takes the grease out within weeks. Use contact seals, and regrease after washing or order a fill of
    solid oil.
  source: nsk-food; SKF-2018

- id: inverter-fed.currents
  when:
    worksite.traits: inverter-fed
    bearing.variant: not insulated, hybrid
  then:
    danger.currents: insulate
  because: >-
    An inverter's bearing currents erode raceways and grease. At the non-drive end order the bearing insulated, coated
    or hybrid, as is done on large motors. The catalogue lists few such, and no life here allows for currents.
  source: SKF-2018; motor-catalogues

- id: inverter-fed.large
  when:
    danger.currents: insulate
    bearing.d_mm: ">= 80"
  then:
    check.currents: marginal
    excused.currents: yes
  because: >-
    In a motor of this size it holds only if the bearing at the non-drive end is insulated, which the one listed is
    not.
  source: motor-catalogues; project-rule

- id: practice.spring
  when:
    sizing.spring: yes
    bearing.type: deep-groove-ball
    duty.role: not locating
  then:
    mounting.spring: wave
  because: >-
    At the floating end, put a wave spring on the outer ring. If the motor is shaken at rest, give it 20 N for each
    mm of bore.
  source: SKF-2018; nke-2018

- id: practice.unit-on-a-gearbox
  when:
    worksite.traits: gear-oil
    bearing.type: insert-ball
  then:
    check.gear-oil: marginal
  because: >-
    An insert is sealed and greased, so it stands outside the casing and does not share the gears' oil. For an open
    bearing, turn the seat to a metric size.
  source: project-rule

- id: practice.rollers-in-a-motor
  when:
    sizing.spring: yes
    bearing.type: cylindrical-roller
  then:
    danger.rollers: motor
  because: >-
    A roller bearing in a motor needs its minimum load, and so suffers on a coupling. It also needs a transport lock,
    and twice the regreasing.
  source: motor-catalogues

- id: oven.regreasing
  when:
    bearing.type: insert-ball
    bearing.stabilised_C: [180]
    running_temperature_C: "> 100"
  then:
    note.regreasing: hot
  because: Regrease it every two months up to 120 °C, every two weeks up to 150 °C, and weekly up to 180 °C.
  source: FYH-3300

- id: lubrication.how-oil-air
  when:
    lubrication.method: oil-air
  then:
    lubrication.advice: oil-air
  because: Feed metered drops in a stream of clean, dry air; the bearing's maker gives the amount.
  source: gmn-2508
