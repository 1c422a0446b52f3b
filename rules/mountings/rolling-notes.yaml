# What to see to when ordering and fitting the bearing that is shown.

- id: lubrication.gearbox-slow
  when:
    worksite.traits: gear-oil
    duty.speed_rpm: "< 100"
    lubrication.method: grease
  then:
    note.gearbox: retaining-rings
  because: >-
    Gears under 100 rpm throw too little oil (80 to 100 is borderline): put grease behind retaining rings.
  source: machine-elements-course

- id: lubrication.gearbox-upright
  priority: 1
  when:
    worksite.traits: gear-oil
    duty.vertical: yes
  then:
    note.gearbox: upright
  because: Splash is not counted on for an upright shaft, whose upper bearing it does not reach.
  source: project-rule

- id: default.oil-for-the-bearing
  when:
    worksite.traits: gear-oil
    lubricant.kind: oil
    duty.lubricant: absent
  then:
    assumed.gear_oil: open
  because: >-
    The gears set the oil, and it is taken from the ISO VG 150 to 320 that helical units use. Name yours as lubricant
    to have it checked.
  source: varmec; project-rule

- id: lubrication.how-grease
  when:
    lubrication.method: grease
    bearing.sealing: not shield-2, seal-2
  then:
    lubrication.advice: grease
  because: Fill the bearing, and 0.3 to 0.6 of the housing's free space.
  source: machine-elements-course

- id: lubrication.how-bath
  when:
    lubrication.method: oil-bath
  then:
    lubrication.advice: bath
  because: Keep the level no higher than the centre of the lowest rolling element.
  source: machine-elements-course

- id: lubrication.how-upright-bath
  priority: 1
  when:
    lubrication.method: oil-bath
    duty.vertical: yes
  then:
    lubrication.advice: bath
  because: On an upright shaft the oil must stand round the bearing, held by a sleeve inside the housing.
  source: project-rule

- id: lubrication.how-drip
  when:
    lubrication.method: oil-drip
  then:
    lubrication.advice: drip
  because: Feed 5 to 10 drops an hour.
  source: machine-elements-course

- id: lubrication.how-jet
  when:
    lubrication.method: oil-jet
  then:
    lubrication.advice: jet
  because: Aim the jet at 15 to 20° to the axis; its flow also cools.
  source: machine-elements-course

- id: environment.food
  when:
    worksite.environment: food
  then:
    note.food: lubricant
  because: Near food, use a food-grade lubricant, in a sealed bearing too.
  source: SKF-2018

- id: lubrication.none-for-rolling
  when:
    duty.lubrication: [dry, water]
  then:
    check.lubricant-kind: marginal
  because: >-
    A rolling bearing runs neither dry nor on water; it needs the lubricant shown, behind its
    seals. For none, ask for family plain.
  source: project-rule

- id: default.lubrication-is-for-plain
  when:
    duty.lubrication: [oil, grease]
  then:
    assumed.lubrication: by-rule
  because: >-
    The key lubrication is for plain bearings; a rolling bearing gets the method that its duty calls for. Name a
    lubricant to settle it.
  source: project-rule

- id: catalogue.ratings-implausible
  when:
    load.rating_to_static_rating: "> 6"
  then:
    check.figures: marginal
  because: >-
    C is {load.rating_to_static_rating} times C0, and no bearing in the catalogue reaches 6. Look for a slipped
    decimal point.
  source: project-rule

- id: catalogue.ringless
  when:
    bearing.design: [ringless, drawn-cup]
  then:
    note.raceway: shaft
  because: >-
    It has no inner ring: the shaft is the raceway, and must be hardened and ground.
  source: machine-elements-course; SKF-2018

- id: catalogue.craft
  when:
    bearing.maker: CRAFT
  then:
    note.maker: craft
  because: >-
    These are CRAFT's figures for an ISO design under a GOST number. A GOST-made bearing may differ in rating
    and angle.
  source: craft

- id: catalogue.gost-static-rating
  when:
    bearing.maker: GOST
    load.element: roller
  then:
    note.maker: gost
  because: The standard's static ratings of roller bearings are often half those of today's makers.
  source: gost-8328; epk-2011

- id: catalogue.roller-needs-stiff-shaft
  when:
    bearing.type: [cylindrical-roller, needle-roller, tapered-roller]
    duty.misalignment_deg: absent
  then:
    note.stiffness: shaft
  because: Rollers need a stiff, well aligned shaft; give misalignment to have that checked.
  source: machine-elements-course

- id: default.estimated-speed
  when:
    duty.speed_rpm: ">= 1"
    load.has_speed_rating: no
    speed.oil_rpm: present
  then:
    assumed.speed_limit: estimated
  because: No speed limit is published for this bearing; it is estimated by GOST 20918 for a pressed cage.
  source: gost-20918

- id: life.static-only
  when:
    duty.speed_rpm: "< 1"
  then:
    note.static: only
  because: Below 1 rpm the static rating decides, and life is not checked.
  source: machine-elements-course

- id: life.no-promise
  when:
    load.life_h: "> 200000"
  then:
    note.long-life: caution
  because: >-
    Fatigue is not what will end this bearing: lubricant, seals and dirt will do so sooner.
  source: project-rule

- id: axial.opposed-partner
  when:
    duty.a: absent
    limits.axial_direction: one
    bearing.type: [angular-contact-ball, tapered-roller]
  then:
    needs_opposed_partner: yes
    note.partner: opposed
  because: >-
    It takes thrust one way only and needs an opposed partner. The partner's induced thrust is not included:
    add it to the axial load.
  source: SKF-2018

- id: radial.thrust-needs-guide
  when:
    bearing.type: [thrust-ball, thrust-cylindrical-roller, thrust-needle-roller]
  then:
    note.partner: radial
  because: It does not guide the shaft radially; a separate radial bearing must.
  source: SKF-2018

- id: axial.partner-unknown
  when:
    needs_opposed_partner: yes
    seat.axial_ratio: present
  then:
    check.partner: marginal
  because: >-
    The opposed partner's radial load induces more thrust on this bearing, which can halve its life. Check the
    pair, as a and b in a case file, once both loads are known.
  source: SKF-2018; project-rule

- id: prefer.partner-is-no-weakness
  when:
    check.partner: marginal
    seat.axial_ratio: "> 0.3"
  then:
    excused.partner: yes
  because: This much thrust calls for opposed bearings, so the unknown partner does not count against this one.
  source: machine-elements-course; project-rule

- id: axial.reversal-needs-partner
  when:
    needs_opposed_partner: yes
    duty.axial_direction: both
  then:
    check.axial-direction: marginal
  because: >-
    The thrust reverses, and this bearing takes it one way only: fit two, opposed.
  source: SKF-2018

- id: prefer.would-not-be-offered
  when:
    excluded: yes
  then:
    check.excluded: marginal
  because: A rule keeps this bearing from being advised for this duty.
  source: project-rule

- id: default.imported-bearing
  when:
    bearing.import: present
  then:
    assumed.bearing_figures: imported
  because: The figures of {bearing.designation} are those of your {bearing.source}.
  source: user-import

- id: note.stock
  when:
    duty.in_stock: yes
    bearing.stock: present
  then:
    note.stock: listed
  because: >-
    {bearing.designation} is in the stock list {bearing.stock}; see that the one in store has the clearance and
    execution advised.
  source: user-import
