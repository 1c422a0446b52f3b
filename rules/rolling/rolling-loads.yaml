# What a rolling bearing can carry: life, static safety, minimum load, axial load, misalignment and room.

- id: life.check
  when:
    duty.speed_rpm: ">= 1"
  then:
    check.life:
      value: load.life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
      if_unknown: Life needs required_life or machine, the rating C and, under axial load, the factors e and Y.
  because: >-
    Life at {reliability_percent} % reliability is {load.life_h} h, against {required_life_h} h required.
  source: iso-281

- id: life.short-of-the-assumed
  priority: 1
  when:
    concession.life: yes
    load.life_h: ">= shortest_usual_life_h"
    life_is_short: yes
  then:
    check.life:
      value: load.life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
    longer_life_is_better: yes
  because: >-
    Life at {reliability_percent} % reliability is only {load.life_h} h. That is short of the assumed
    {required_life_h} h, though some machines ask for as little as {shortest_usual_life_h} h. Give required_life.
  source: SKF-2018; project-rule

- id: life.short
  when:
    concession.life: yes
    load.life_h: "< required_life_h"
  then:
    life_is_short: yes
  because: The life falls short of the assumed {required_life_h} h.
  source: iso-281

- id: life.speed-actual
  then:
    life_speed_rpm: = duty.speed_rpm
  because: Life is reckoned at the running speed.
  source: iso-281

- id: default.slow-life-speed
  priority: 1
  when:
    duty.speed_rpm: "[1..10)"
  then:
    life_speed_rpm: 10
  because: Between 1 and 10 rpm, life is checked as if at 10 rpm.
  source: epk-2011

- id: life.beyond-formula
  when:
    duty.speed_rpm: ">= 1"
    load.load_to_rating: "> 0.5"
  then:
    check.life-formula: marginal
  because: P is {load.load_to_rating} of C. Above 0.5 the life formula no longer holds; ask the maker.
  source: iso-281

- id: life.beyond-static-rating
  when:
    duty.speed_rpm: ">= 1"
    load.element: ball
    load.load_to_static_rating: "> 1"
  then:
    check.life-formula: marginal
  because: P exceeds C0, beyond which the life formula of a ball bearing no longer holds.
  source: iso-281

- id: life.beyond-factor-table
  when:
    load.beyond_factor_table: yes
  then:
    check.load-factors: marginal
  because: The axial load lies beyond the table of e and Y, whose last row was used.
  source: iso-281; project-rule

- id: static.ball
  when:
    load.element: ball
  then:
    least_static_safety: 1
  because: In normal running a ball bearing needs a static safety of 1.
  source: SKF-2018

- id: static.ball-shock
  priority: 1
  when:
    load.element: ball
    duty.shock: [moderate, heavy]
  then:
    least_static_safety: 1.5
  because: Under shock a ball bearing needs a static safety of 1.5.
  source: SKF-2018

- id: static.ball-quiet
  priority: 2
  when:
    load.element: ball
    duty.needs: [quiet, precise]
  then:
    least_static_safety: 2
  because: For quiet or precise running a ball bearing needs a static safety of 2.
  source: SKF-2018

- id: static.roller
  when:
    load.element: roller
  then:
    least_static_safety: 1.5
  because: In normal running a roller bearing needs a static safety of 1.5.
  source: SKF-2018

- id: static.roller-shock
  priority: 1
  when:
    load.element: roller
    duty.shock: [moderate, heavy]
  then:
    least_static_safety: 3
  because: Under shock a roller bearing needs a static safety of 3.
  source: SKF-2018

- id: static.roller-quiet
  priority: 2
  when:
    load.element: roller
    duty.needs: [quiet, precise]
  then:
    least_static_safety: 3
  because: For quiet or precise running a roller bearing needs a static safety of 3.
  source: SKF-2018

- id: static.spherical-thrust
  priority: 3
  when:
    bearing.type: thrust-spherical-roller
  then:
    least_static_safety: 4
  because: A spherical roller thrust bearing always needs a static safety of 4.
  source: SKF-2018

- id: static.drawn-cup
  priority: 3
  when:
    bearing.design: drawn-cup
  then:
    least_static_safety: 3
  because: A drawn cup's thin ring needs a static safety of 3.
  source: SKF-2018

- id: static.spindle
  priority: 3
  when:
    bearing.range: spindle
  then:
    least_static_safety: 3
  because: A spindle bearing needs a static safety of 3 to stay precise.
  source: schaeffler-hr1

- id: static.check
  then:
    check.static-safety:
      value: load.static_safety
      at_least: least_static_safety
      marginal_within: 0.1
      if_unknown: Static safety needs the rating C0 and, under axial load, the factor Y0.
  because: Static safety C0/P0 is {load.static_safety}, against {least_static_safety} needed.
  source: iso-76; SKF-2018

- id: minimum-load.ball
  when:
    duty.speed_rpm: ">= 1"
    load.element: ball
  then:
    check.minimum-load:
      value: load.running_load_to_rating
      at_least: 0.01
      otherwise: marginal
      governing: no
      if_unknown: The minimum load needs the load ratings.
  because: >-
    The load is {load.running_load_to_rating} of C. Under 0.01 the balls may skid: take a lighter series, or
    preload.
  source: SKF-2018

- id: minimum-load.ball-by-its-maker
  priority: 1
  when:
    skidding.minimum_load_N: present
  then:
    check.minimum-load:
      value: load.lightest_running_N
      at_least: skidding.minimum_load_N
      unit: N
      otherwise: marginal
      governing: no
  because: >-
    The load is {load.lightest_running_N} N. Under {skidding.minimum_load_N} N the balls may skid: take a lighter series
    or a thinner lubricant, or preload.
  source: SKF-2018

- id: minimum-load.preloadable-roller
  when:
    duty.speed_rpm: ">= 1"
    bearing.type: [tapered-roller, thrust-cylindrical-roller, thrust-spherical-roller]
  then:
    check.minimum-load:
      value: load.running_load_to_rating
      at_least: 0.02
      otherwise: marginal
      governing: no
      if_unknown: The minimum load needs the load ratings.
  because: >-
    The load is {load.running_load_to_rating} of C. Under 0.02 the rollers may skid: take a lighter series, or
    preload.
  source: SKF-2018

- id: minimum-load.roller
  when:
    duty.speed_rpm: ">= 1"
    bearing.type: [cylindrical-roller, needle-roller]
  then:
    check.minimum-load:
      value: load.running_radial_to_rating
      at_least: 0.02
      marginal_within: 0.1
      governing: no
      if_unknown: The minimum load needs the load ratings.
  because: The radial load is {load.running_radial_to_rating} of C; under 0.02 the rollers skid.
  source: SKF-2018

- id: minimum-load.roller-by-its-maker
  priority: 1
  when:
    duty.speed_rpm: ">= 1"
    load.minimum_load_N: present
  then:
    check.minimum-load:
      value: load.lightest_radial_N
      at_least: load.minimum_load_N
      unit: N
      marginal_within: 0.1
      governing: no
  because: The radial load is {load.lightest_radial_N} N; under {load.minimum_load_N} N the rollers skid.
  source: SKF-2018

- id: minimum-load.spherical
  when:
    duty.speed_rpm: ">= 1"
    bearing.type: spherical-roller
  then:
    check.minimum-load:
      value: load.running_load_to_static_rating
      at_least: 0.01
      marginal_within: 0.1
      governing: no
      if_unknown: The minimum load needs the load ratings.
  because: The load is {load.running_load_to_static_rating} of C0; under 0.01 the rollers skid.
  source: SKF-2018

- id: minimum-load.one-row-of-rollers
  when:
    bearing.type: spherical-roller
    load.thrust_beyond_e: yes
    load.ndm: "> 30000"
    load.running_radial_to_static_rating: "< 0.01"
  then:
    check.unloaded-row: marginal
  because: >-
    Thrust beyond e lifts one row of rollers off, and the radial load is only
    {load.running_radial_to_static_rating} of C0, so that row skids. Let an angular contact pair or a thrust
    bearing take the thrust.
  source: skf-evolution-fans; project-rule

- id: minimum-load.one-row-at-speed
  when:
    bearing.type: spherical-roller
    load.thrust_beyond_e: yes
    load.ndm: "> 150000"
  then:
    check.unloaded-row: marginal
  because: >-
    Thrust beyond e lifts one row of rollers off, and at an n·dm of {load.ndm} that row skids. Let an angular
    contact pair or a thrust bearing take the thrust.
  source: skf-evolution-fans; project-rule

- id: minimum-load.one-row-of-balls
  when:
    bearing.type: self-aligning-ball
    load.thrust_beyond_e: yes
    load.ndm: "> 150000"
    load.running_radial_to_rating: "< 0.01"
  then:
    check.unloaded-row: marginal
  because: >-
    Thrust beyond e lifts one row of balls off, and the radial load is only {load.running_radial_to_rating} of
    C, so that row may skid. Let a deep groove or angular contact bearing take the thrust.
  source: SKF-2018; project-rule

- id: axial.none-allowed
  when:
    duty.axial_load_N: "> 0"
    limits.axial_direction: none
  then:
    check.axial-load: fail
  because: It has no flanges to carry the axial load of {duty.axial_load_N} N.
  source: SKF-2018

- id: axial.deep-groove-share
  when:
    bearing.type: deep-groove-ball
  then:
    axial_share_of_C0: 0.5
  because: A deep groove bearing takes an axial load of up to 0.5·C0.
  source: SKF-2018

- id: axial.deep-groove-small
  priority: 1
  when:
    bearing.type: deep-groove-ball
    bearing.d_mm: "<= 12"
  then:
    axial_share_of_C0: 0.25
  because: Up to 12 mm bore a deep groove bearing takes an axial load of only 0.25·C0.
  source: SKF-2018

- id: axial.deep-groove-light
  priority: 1
  when:
    bearing.type: deep-groove-ball
    bearing.dimension_series: [00, 01, 10, 30, 18, 28, 38, 19, 39, 27, 37]
  then:
    axial_share_of_C0: 0.25
  because: In the light series a deep groove bearing takes an axial load of only 0.25·C0.
  source: SKF-2018

- id: axial.deep-groove
  when:
    load.thrust_N: "> 0"
    bearing.type: deep-groove-ball
  then:
    check.axial-load:
      value: load.axial_to_static_rating
      at_most: axial_share_of_C0
      marginal_within: 0.1
      if_unknown: The axial capacity needs the rating C0.
  because: The axial load is {load.axial_to_static_rating} of C0, against {axial_share_of_C0} allowed.
  source: SKF-2018

- id: axial.flanges
  when:
    duty.axial_load_N: "> 0"
    bearing.design: [NJ, NUP, NF, NCF, NNCF, NNC]
  then:
    check.axial-load:
      value: duty.axial_load_N
      at_most: flanges.capacity_N
      unit: N
      marginal_within: 0.1
      if_unknown: The capacity of the flanges needs d, D, B and C0.
  because: >-
    The flanges take {flanges.capacity_N} N at this speed and radial load, against {duty.axial_load_N} N
    applied.
  source: SKF-2018

- id: axial.flange-share
  when:
    bearing.design: [NJ, NUP, NF, NCF]
  then:
    flange_share_of_radial: 0.5
  because: Flanges take a thrust of at most half the radial load.
  source: SKF-2018

- id: axial.flange-share-ina
  priority: 1
  when:
    bearing.maker: INA
    bearing.design: NCF
  then:
    flange_share_of_radial: 0.4
  because: INA allows its flanges a thrust of 0.4 of the radial load.
  source: schaeffler-hr1

- id: axial.flange-share-double-row
  priority: 1
  when:
    bearing.design: [NNCF, NNC]
  then:
    flange_share_of_radial: 0.25
  because: Only one of the two rows takes the thrust, which may be a quarter of the radial load.
  source: SKF-2018

- id: axial.one-way-only
  when:
    duty.axial_load_N: "> 0"
    duty.axial_direction: both
    limits.axial_direction: one
    bearing.type: not angular-contact-ball, tapered-roller
  then:
    check.axial-direction: fail
  because: It takes axial load in one direction only, and the load reverses.
  source: SKF-2018

- id: axial.takes-both-ways
  when:
    duty.axial_load_N: present
    duty.axial_direction: both
    limits.axial_direction: both
  then:
    check.axial-direction: pass
  because: The axial load reverses, and the bearing takes it both ways.
  source: SKF-2018

- id: axial.four-point
  when:
    bearing.design: four-point
    load.axial_ratio: "< 1.27"
  then:
    check.four-point-contact: marginal
  because: A four-point bearing needs Fa of at least 1.27·Fr, or its balls touch at more than two points.
  source: SKF-2018

- id: radial.none-allowed
  when:
    duty.radial_load_N: "> 0"
    bearing.type: [thrust-ball, thrust-cylindrical-roller, thrust-needle-roller]
  then:
    check.radial-load: fail
  because: This thrust bearing cannot carry the radial load of {duty.radial_load_N} N.
  source: iso-281

- id: radial.spherical-thrust
  when:
    load.axial_ratio: "< 1.81818"
    bearing.type: thrust-spherical-roller
  then:
    check.radial-load: fail
  because: A spherical roller thrust bearing takes a radial load of at most 0.55 of the axial one.
  source: SKF-2018

- id: misalignment.given
  when:
    duty.misalignment_deg: present
  then:
    tilt_counts: yes
  because: A misalignment is given.
  source: project-rule

- id: misalignment.by-moment
  when:
    duty.moment_Nm: present
  then:
    tilt_counts: yes
  because: A moment is given, and tilts the bearing.
  source: project-rule

- id: misalignment.by-type
  when:
    tilt_counts: yes
  then:
    misalignment_limit_deg: = load.misalignment_limit_deg
  because: The limit of misalignment is that of the type's least tolerant series.
  source: SKF-2018

- id: misalignment.open-self-aligning-ball
  priority: 1
  when:
    tilt_counts: yes
    bearing.type: self-aligning-ball
    bearing.sealing: open
  then:
    misalignment_limit_deg: 2.5
  because: With no seals in the way, a self-aligning ball bearing takes at least 2.5°.
  source: SKF-2018

- id: misalignment.deep-groove
  priority: 2
  when:
    tilt_counts: yes
    bearing.type: deep-groove-ball
    bearing.rows: "< 2"
    bearing.dimension_series: [02, 22, 03, 23, 04]
  then:
    misalignment_limit_deg: 0.16667
    misalignment_easy_deg: 0.08334
  because: A single-row deep groove bearing of series 62, 63 or 64 takes 5′ with ease, and up to 10′.
  source: schaeffler-hr1; project-rule

- id: misalignment.light-deep-groove
  priority: 1
  when:
    tilt_counts: yes
    bearing.type: deep-groove-ball
    bearing.rows: "< 2"
  then:
    misalignment_limit_deg: 0.1
    misalignment_easy_deg: 0.03334
  because: A single-row deep groove bearing of a light series takes 2′ with ease, and up to 6′.
  source: schaeffler-hr1; project-rule

- id: misalignment.costs-life
  when:
    duty.misalignment_deg: "> misalignment_easy_deg"
  then:
    check.tilt: marginal
  because: >-
    A misalignment of {duty.misalignment_deg}° is beyond the {misalignment_easy_deg}° that costs no life or quiet.
  source: schaeffler-hr1; project-rule

- id: misalignment.check
  when:
    duty.misalignment_deg: "> 0"
  then:
    check.misalignment:
      value: duty.misalignment_deg
      at_most: misalignment_limit_deg
      unit: deg
      marginal_within: 0.1
      if_unknown: No misalignment limit is published for this design.
  because: Misalignment is {duty.misalignment_deg}°, against {misalignment_limit_deg}° allowed.
  source: SKF-2018

- id: space.outside
  when:
    duty.max_outside_mm: present
  then:
    check.outside-diameter:
      value: bearing.D_mm
      at_most: duty.max_outside_mm
      unit: mm
      if_unknown: The outside diameter D is unknown.
  because: The outside diameter is {bearing.D_mm} mm, in a room of {duty.max_outside_mm} mm.
  source: project-rule

- id: space.width
  when:
    duty.max_width_mm: present
  then:
    check.width:
      value: bearing.B_mm
      at_most: duty.max_width_mm
      unit: mm
      if_unknown: The width B is unknown.
  because: The width is {bearing.B_mm} mm, in a room of {duty.max_width_mm} mm.
  source: project-rule

- id: space.cannot-split
  when:
    duty.split: yes
  then:
    check.split: fail
  because: The bearing must split, and this one cannot.
  source: machine-elements-course

- id: space.shaft-of-a-check
  when:
    seat.bore_mm: absent
    load.shaft_misfit_mm: "> 0.1"
  then:
    check.seat: fail
  because: The shaft is {duty.bore_mm} mm, which is {load.shaft_misfit_mm} mm off the size that this bearing fits.
  source: project-rule

- id: space.shaft-fits
  when:
    seat.bore_mm: absent
    load.shaft_misfit_mm: "<= 0.1"
  then:
    check.seat: pass
  because: The bearing fits a shaft of {duty.bore_mm} mm. The seat's tolerance is not checked.
  source: project-rule

- id: catalogue.counterpart-stands-in
  when:
    load.stand_in: counterpart
  then:
    check.figures: marginal
  because: >-
    These are the figures of the ISO bearing of the same size. A GOST-made one is often rated lower; confirm its
    ratings with its maker.
  source: project-rule

- id: life.oscillation
  when:
    duty.oscillating: yes
    duty.swing_deg: absent
  then:
    check.oscillation: marginal
  because: >-
    Life is reckoned at the mean speed given. Small swings dent the raceways: give swing and
    swings_per_minute.
  source: schaeffler-hr1

- id: life.swing-too-small
  when:
    duty.swing_deg: "< 20"
  then:
    check.oscillation: marginal
  because: >-
    Under 10° each way the life formula does not hold. Expect false brinelling, and let static safety carry
    the design.
  source: SKF-2018

- id: life.swing-short
  when:
    duty.swing_deg: "[20..120)"
  then:
    check.oscillation: marginal
  because: >-
    Life is reckoned at {duty.speed_rpm} rpm. That holds only if the swing of {duty.swing_deg}° spans two
    pitches of the rolling elements; give rolling_elements.
  source: schaeffler-hr1

- id: life.swing-counted
  priority: 1
  when:
    duty.swing_deg: ">= 20"
    load.swing_pitches: ">= 2"
  then:
    check.oscillation: pass
  because: >-
    The swing spans {load.swing_pitches} pitches of the rolling elements, so life is reckoned at
    {duty.speed_rpm} rpm.
  source: schaeffler-hr1

- id: life.swing-counted-short
  priority: 1
  when:
    duty.swing_deg: ">= 20"
    load.swing_pitches: "< 2"
  then:
    check.oscillation: marginal
  because: >-
    The swing spans only {load.swing_pitches} pitches of the rolling elements. Under 2 the life formula does not
    hold, so let static safety carry the design.
  source: schaeffler-hr1

- id: life.swing-wide
  when:
    duty.swing_deg: ">= 120"
  then:
    check.oscillation: pass
  because: >-
    The swing spans two pitches of six or more rolling elements, so life is reckoned at {duty.speed_rpm} rpm.
  source: schaeffler-hr1; project-rule

- id: role.cannot-locate
  when:
    duty.role: locating
    limits.axial_direction: not both
  then:
    check.role: fail
  because: It is to locate the shaft, and cannot take thrust both ways.
  source: SKF-2018

- id: role.cannot-float
  when:
    duty.role: floating
    limits.floating: no
  then:
    check.role: fail
  because: It is to float, and cannot let the shaft grow.
  source: SKF-2018

- id: role.no-ring-slides
  when:
    duty.role: floating
    limits.floating: seat
    duty.shock: heavy
  then:
    check.role: marginal
  because: Under heavy shock both rings are tight and neither slides; an NU or N bearing floats inside.
  source: SKF-2018

- id: axial.adapter-sleeve
  when:
    bearing.variant: tapered-bore
    load.thrust_N: "> 0"
  then:
    check.sleeve:
      value: load.thrust_N
      at_most: load.sleeve_limit_N
      unit: N
      otherwise: marginal
      governing: no
  because: An adapter sleeve with no shoulder holds {load.sleeve_limit_N} N of thrust; beyond that it needs one.
  source: SKF-2018
