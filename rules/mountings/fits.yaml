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
    worksite.rotating_ring: outer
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
    worksite.rotating_ring: inner
  then:
    fit.outer_load: indeterminate
    fit.condition: heavy shock
  because: Under heavy shock the direction of the load is uncertain, so both rings are tight.
  source: SKF-2018

- id: fit.heavy-shock-on-hub
  priority: 3
  when:
    duty.shock: heavy
    worksite.rotating_ring: outer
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
    bearing.design: [ringless, cage-assembly]
  then:
    fit.shaft_table: none
  because: With no inner ring, the shaft's tolerance sets the clearance; take it from the maker.
  source: project-rule

- id: fit.flat-thrust
  priority: 4
  when:
    bearing.type: [thrust-ball, thrust-cylindrical-roller, thrust-needle-roller]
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
    bearing.range: not inch, spindle
  then:
    inner_ring_warmer_K: 5
  because: >-
    For fits and clearance: a solid steel shaft, an iron or steel housing, and an inner ring 5 K warmer than
    the outer.
  source: SKF-2018; project-rule

- id: fit.rings-as-balanced
  priority: 1
  when:
    ring_difference_K: present
    bearing.type: [deep-groove-ball, self-aligning-ball, cylindrical-roller, spherical-roller]
    bearing.variant: not tapered-bore
    bearing.range: not inch, spindle
  then:
    inner_ring_warmer_K: = ring_difference_K
  because: >-
    For fits and clearance: a solid steel shaft, an iron or steel housing, and an inner ring {ring_difference_K} K
    warmer than the outer.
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
    Fits and heat take {clearance.loss_um} µm, more than group {clearance.group} has on average, so it
    may run preloaded and hot. Group {clearance.advised} suffices.
  source: SKF-2018; project-rule

- id: fit.tapered-bore
  priority: 2
  when:
    bearing.variant: tapered-bore
  then:
    fit.shaft_table: none
    mounting.sleeve: drive-up
  because: It has a tapered bore. Take the tolerance of the tapered seat, or the sleeve, from the maker.
  source: project-rule

- id: fit.on-adapter-sleeve
  priority: 3
  when:
    bearing.sleeve: present
    bearing.shaft_mm: present
  then:
    fit.shaft_class: h9
    mounting.sleeve: adapter
  because: >-
    It sits on the adapter sleeve {bearing.sleeve}, for a shaft of {bearing.shaft_mm} mm to h9 with a run-out within
    IT5/2.
  source: SKF-2018

- id: fit.drive-up-of-rollers
  when:
    drive_up.clearance_reduction_min_mm: present
    drive_up.axial_min_mm: present
  then:
    mounting.drive-up: by-clearance
  because: >-
    Drive it {drive_up.axial_min_mm} to {drive_up.axial_max_mm} mm up the taper, until its clearance has fallen by
    {drive_up.clearance_reduction_min_mm} to {drive_up.clearance_reduction_max_mm} mm (solid steel shaft).
  source: SKF-2018; NSK-E1102e

- id: fit.drive-up-of-balls
  when:
    drive_up.clearance_reduction_min_mm: absent
    drive_up.nut_angle_deg: present
  then:
    mounting.drive-up: by-angle
  because: >-
    From firm contact turn the lock nut through {drive_up.nut_angle_deg}°, which drives it {drive_up.axial_min_mm} mm up
    the taper (solid steel shaft).
  source: SKF-2018

- id: fit.drive-up-unknown
  when:
    bearing.sleeve: present
    drive_up.axial_min_mm: absent
  then:
    mounting.drive-up: unknown
  because: Its drive-up is not in the catalogue; take it from the maker.
  source: project-rule

- id: fit.insert-in-its-housing
  priority: 5
  when:
    bearing.type: insert-ball
  then:
    fit.housing_table: none
  because: An insert's outer ring sits in the spherical seat of its housing, which has no ISO fit.
  source: SKF-2018

- id: fit.inch-rings
  when:
    bearing.range: inch
  then:
    note.fits: inch
  because: >-
    Inch bearings have tolerances of their own, which the catalogue lacks. The classes shown are those for metric
    rings, so take the seats' limits from the maker.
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
