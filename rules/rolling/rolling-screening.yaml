# Which bearings are weighed first: those that suit the surroundings and are commonly stocked. A lower rank comes first.

- id: prefer.no-ringless
  when:
    bearing.design: [ringless, drawn-cup, cage-assembly]
    duty.shaft_raceway: not yes
  then:
    excluded: yes
  because: A bearing with no inner ring is offered only when the shaft can be its raceway.
  source: project-rule

- id: prefer.stainless-against-corrosion
  when:
    worksite.environment: corrosive
    bearing.variant: not stainless
  then:
    rank.surroundings: 1
  because: In corrosive surroundings ordinary steel comes after stainless.
  source: project-rule

- id: prefer.no-special-variant
  priority: 2
  when:
    bearing.variant: [snap-ring, tapered-bore, vibratory]
    housing: not plummer-block
  then:
    rank.rarity: 2
  because: A special execution comes last.
  source: project-rule

- id: prefer.no-uncalled-for-variant
  when:
    bearing.variant: [flanged, hybrid, insulated, spindle]
    special_execution: absent
    duty.in_stock: not yes
  then:
    excluded: yes
  because: A flanged, hybrid, insulated or spindle bearing is advised only where the duty calls for one.
  source: project-rule

- id: prefer.no-oven-bearing-in-the-cool
  when:
    bearing.range: oven
    is_hot: absent
  then:
    excluded: yes
  because: A bearing for ovens is advised only above 100 °C.
  source: project-rule

- id: prefer.caged-rollers
  priority: 2
  when:
    bearing.design: [NCF, NNCF, NNC, NNCL, cage-assembly]
  then:
    rank.rarity: 1.5
  because: Full-complement bearings and bare cages are for special duties, and come after the ordinary designs.
  source: project-rule

- id: prefer.no-bare-insert
  when:
    bearing.type: insert-ball
    bearing.housing: absent
    duty.type: absent
  then:
    excluded: yes
  because: An insert needs a housing with a spherical seat, so it is advised in its unit.
  source: project-rule

- id: prefer.usual-unit
  priority: 1
  when:
    bearing.type: insert-ball
  then:
    rank.rarity: 0
  because: A unit of series 2 with set screws is the one that shops stock.
  source: FYH-3300; project-rule

- id: prefer.series-2-units
  priority: 2
  when:
    bearing.type: insert-ball
    bearing.dimension_series: not 02
  then:
    rank.rarity: 0.5
  because: Inserts of the other series come after those of series 2.
  source: project-rule

- id: prefer.set-screws
  priority: 3
  when:
    bearing.locking: [eccentric-collar, adapter-sleeve, concentric-sleeve]
    bearing.variant: absent
  then:
    rank.rarity: 1
  because: Collars and sleeves come after set screws; an eccentric collar suits one direction of rotation only.
  source: FYH-3300; project-rule

- id: prefer.usual-housing
  priority: 3
  when:
    bearing.design: [pillow-high, pillow-tapped-base, flange-round-spigot]
  then:
    rank.rarity: 1
  because: This shape of housing is for a special layout, and comes after the usual ones.
  source: project-rule

- id: prefer.no-needless-stainless
  priority: 4
  when:
    bearing.variant: stainless
    worksite.environment: not corrosive
    worksite.traits: not washdown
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

- id: prefer.no-needless-closure
  when:
    worksite.environment: absent
    bearing.sealing: not open
    bearing.d_mm: not 3, 4, 5, 6, 7, 8, 9
    closure_is_usual: absent
    bearing.range: not oven
    bearing.type: not insert-ball
  then:
    rank.rarity: 0.5
  because: In clean surroundings a closure that is not the usual one is weighed only after the open ones.
  source: project-rule

- id: prefer.no-needless-flanges
  when:
    seat.axial_ratio: 0
    bearing.design: [N, NF, NJ, NUP]
  then:
    rank.rarity: 0.5
  because: With no thrust, NU is the cylindrical design to weigh first.
  source: project-rule

- id: prefer.flanges-for-thrust
  when:
    seat.axial_ratio: not 0
    bearing.design: [N, NU]
  then:
    excluded: yes
  because: Under thrust, a cylindrical bearing with no flanges to carry it is not weighed.
  source: SKF-2018

- id: role.only-two-way-locates
  when:
    duty.role: locating
    limits.axial_direction: not both
  then:
    excluded: yes
  because: A bearing that cannot take thrust both ways is not weighed for a locating seat.
  source: SKF-2018

- id: role.only-free-floats
  when:
    duty.role: floating
    limits.floating: no
  then:
    excluded: yes
  because: A bearing that cannot let the shaft grow is not weighed for a floating seat.
  source: SKF-2018

- id: role.only-single-rows-oppose
  when:
    duty.role: opposed
    limits.axial_direction: not one
  then:
    excluded: yes
  because: Only a bearing that takes thrust one way is weighed for an opposed pair.
  source: SKF-2018

- id: stock.only
  when:
    duty.in_stock: yes
    bearing.stock: absent
  then:
    excluded: yes
  because: It is in no stock list.
  source: user-import
