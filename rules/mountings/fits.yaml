# Which ring is tight, and so which tables give the fits and the clearance.

- id: fit.turning-shaft
  then:
    fit.inner_load: rotating-or-indeterminate
    fit.outer_load: stationary
    fit.housing_table: radial
  because: >-
    The inner ring turns relative to the load and needs interference against creep; the outer may be loose.
  source: machine-elements-course; SKF-2018

- id: fit.turning-hub
  priority: 2
  when:
    duty.rotating_ring: outer
  then:
    fit.inner_load: stationary
    fit.outer_load: rotating
  because: >-
    The outer ring turns relative to the load and needs interference against creep; the inner may be loose.
  source: machine-elements-course; SKF-2018

- id: fit.heavy-shock
  priority: 1
  when:
    duty.shock: heavy
    duty.rotating_ring: not outer
  then:
    fit.outer_load: indeterminate
    fit.condition: heavy shock
  because: Under heavy shock the direction of the load is uncertain, so both rings are tight.
  source: SKF-2018

- id: fit.heavy-shock-on-hub
  priority: 3
  when:
    duty.shock: heavy
    duty.rotating_ring: outer
  then:
    fit.inner_load: rotating-or-indeterminate
    fit.condition: thin-walled housing or heavy shock
  because: Under heavy shock the inner ring of a hub is tight too.
  source: SKF-2018

- id: fit.by-element
  then:
    fit.shaft_table: = load.element
  because: The shaft's fit comes from the table for {load.element} bearings.
  source: SKF-2018

- id: fit.needle
  priority: 1
  when:
    bearing.type: needle-roller
  then:
    fit.shaft_table: needle
  because: A needle bearing's thin inner ring has a table of its own.
  source: schaeffler-hr1

- id: fit.no-inner-ring
  priority: 2
  when:
    bearing.design: ringless
  then:
    fit.shaft_table: none
  because: With no inner ring, the shaft's tolerance sets the clearance; take it from the maker.
  source: project-rule

- id: fit.flat-thrust
  priority: 4
  when:
    bearing.type: [thrust-ball, thrust-cylindrical-roller]
  then:
    fit.shaft_table: = bearing.type
    fit.housing_table: = bearing.type
    fit.inner_load: axial-only
    fit.outer_load: axial-only
  because: Thrust washers carry no radial load and need no interference.
  source: SKF-2018; schaeffler-hr1

- id: fit.spherical-thrust
  priority: 4
  when:
    bearing.type: thrust-spherical-roller
  then:
    fit.shaft_table: = bearing.type
    fit.housing_table: = bearing.type
  because: A spherical roller thrust bearing has tables of its own.
  source: SKF-2018

- id: default.ring-temperatures
  when:
    bearing.type: [deep-groove-ball, self-aligning-ball, cylindrical-roller, spherical-roller]
    bearing.variant: not tapered-bore
  then:
    inner_ring_warmer_K: 5
  because: >-
    For fits and clearance: a solid steel shaft, an iron or steel housing, and an inner ring 5 K warmer than
    the outer.
  source: SKF-2018; project-rule

- id: fit.no-group-suffices
  when:
    clearance.advised: absent
    clearance.loss_um: present
  then:
    note.clearance: special
  because: >-
    The fits and heat may take {clearance.loss_um} µm, more than any standard clearance group gives;
    ask the maker.
  source: project-rule

- id: fit.marked-clearance-too-small
  when:
    clearance.operating_mean_um: "< 0"
  then:
    check.clearance: marginal
  because: >-
    Fits and heat take up to {clearance.loss_um} µm, more than group {clearance.group} has on average, so it
    may run preloaded and hot. Group {clearance.advised} suffices.
  source: SKF-2018; project-rule

- id: fit.tapered-bore
  priority: 2
  when:
    bearing.variant: tapered-bore
  then:
    fit.shaft_table: none
    mounting.sleeve: drive-up
  because: >-
    It has a tapered bore: take the seat's tolerance and the drive-up from the maker of the sleeve.
  source: project-rule

- id: fit.measured-seat-too-small
  when:
    seat.deviation_um: "< fits.shaft_lower_um"
  then:
    check.seat: marginal
    excused.seat: yes
  because: >-
    The seat is off its size by {seat.deviation_um} µm, below the {fits.shaft_lower_um} µm of class {fits.shaft},
    so the ring may creep. Restore the seat.
  source: iso-286; SKF-2018

- id: fit.measured-seat-too-large
  when:
    seat.deviation_um: "> fits.shaft_upper_um"
  then:
    check.seat: marginal
    excused.seat: yes
  because: >-
    The seat is off its size by {seat.deviation_um} µm, above the {fits.shaft_upper_um} µm of class {fits.shaft},
    so it takes more of the clearance than is reckoned. Grind it to that class.
  source: iso-286; SKF-2018
