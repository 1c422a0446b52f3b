# What is lost when one bearing takes another's place. What does not fit fails; any other loss is a caution.

- id: substitute.bore
  then:
    check.bore:
      value: swap.bore_difference_mm
      at_most: 0.01
      unit: mm
      if_unknown: A bore is not known.
  because: The bores differ by {swap.bore_difference_mm} mm ({swap.new_size} against {swap.old_size}).
  source: project-rule

- id: substitute.other-shaft
  priority: 1
  when:
    swap.shaft_difference_mm: "> 0.01"
  then:
    check.bore: fail
  because: It is for a shaft that differs by {swap.shaft_difference_mm} mm.
  source: project-rule

- id: substitute.outside
  then:
    check.outside-diameter:
      value: swap.outside_difference_mm
      at_most: 0.01
      unit: mm
      if_unknown: An outside diameter is not known.
  because: The outside diameters differ by {swap.outside_difference_mm} mm ({swap.new_size} against {swap.old_size}).
  source: project-rule

- id: substitute.width
  then:
    check.width:
      value: swap.wider_by_mm
      at_most: 0.5
      unit: mm
      if_unknown: A width is not known.
  because: It is {swap.wider_by_mm} mm wider ({swap.new_size} against {swap.old_size}).
  source: project-rule

- id: substitute.slightly-wider
  priority: 1
  when:
    swap.wider_by_mm: (0.1..0.5]
  then:
    check.width: marginal
  because: It is {swap.wider_by_mm} mm wider, which the seat must have room for.
  source: project-rule

- id: substitute.narrower
  priority: 1
  when:
    swap.wider_by_mm: "< -0.1"
  then:
    check.width: marginal
  because: It is narrower ({swap.new_size} against {swap.old_size}), so it needs a spacer.
  source: project-rule

- id: substitute.taper
  when:
    swap.same_taper: no
  then:
    check.taper: fail
  because: One has a tapered bore and the other a cylindrical one.
  source: project-rule

- id: substitute.housing
  when:
    swap.same_housing: no
  then:
    check.housing: fail
  because: The two differ in their housing, its centre height or its bolts, or are not known to agree in them.
  source: project-rule

- id: substitute.other-kind
  when:
    swap.same_kind: no
  then:
    check.kind: marginal
  because: >-
    It is another kind, {swap.new_kind} in place of {swap.old_kind}, and differs in how it takes thrust, tilt and the
    shaft's growth.
  source: project-rule

- id: substitute.other-task
  priority: 1
  when:
    swap.same_task: no
  then:
    check.kind: fail
  because: A {swap.new_kind} bearing cannot do the work of a {swap.old_kind} one.
  source: project-rule

- id: substitute.flatter-cone
  when:
    swap.old_tapered_e: "> 0.7"
    swap.new_tapered_e: "<= 0.7"
  then:
    check.cone: marginal
  because: Its cone is flatter (e is {swap.new_tapered_e}, against {swap.old_tapered_e}), so it takes less thrust.
  source: project-rule

- id: substitute.steeper-cone
  when:
    swap.old_tapered_e: "<= 0.7"
    swap.new_tapered_e: "> 0.7"
  then:
    check.cone: marginal
  because: >-
    Its cone is steeper (e is {swap.new_tapered_e}, against {swap.old_tapered_e}), so a radial load puts more thrust on
    the bearing opposite.
  source: project-rule

- id: substitute.takes-no-thrust
  when:
    swap.old_thrust: [one, both]
    swap.new_thrust: none
  then:
    check.axial-direction: fail
  because: It takes no thrust, so it cannot locate the shaft as the original may.
  source: SKF-2018

- id: substitute.takes-thrust-one-way
  when:
    swap.old_thrust: both
    swap.new_thrust: one
  then:
    check.axial-direction: fail
  because: It takes thrust one way only, and the original takes it both ways.
  source: SKF-2018

- id: substitute.rating
  then:
    check.rating:
      value: swap.rating_ratio
      at_least: 0.97
      otherwise: marginal
      if_unknown: A dynamic load rating is not known.
  because: Its dynamic rating is {swap.rating_ratio} of the original's, and life goes with about the cube of that.
  source: iso-281; project-rule

- id: substitute.static-rating
  then:
    check.static-rating:
      value: swap.static_rating_ratio
      at_least: 0.9
      otherwise: marginal
      if_unknown: A static load rating is not known.
  because: Its static rating is {swap.static_rating_ratio} of the original's.
  source: iso-76; project-rule

- id: substitute.speed
  then:
    check.speed:
      value: swap.speed_ratio
      at_least: 0.9
      otherwise: marginal
      governing: no
      if_unknown: A speed limit is not published, so the speeds are not compared.
  because: Its speed limit with grease is {swap.speed_ratio} of the original's.
  source: project-rule

- id: substitute.closure
  when:
    swap.same_closure: no
  then:
    check.sealing: marginal
  because: >-
    Its closure is {swap.new_closure}, against {swap.old_closure}. Less of it lets dirt in and grease out; more of it
    runs warmer and keeps fresh lubricant out.
  source: SKF-2018

- id: substitute.clearance
  when:
    swap.same_clearance: no
  then:
    check.clearance: marginal
  because: >-
    Its clearance is {swap.new_clearance}, against {swap.old_clearance}. Less of it may run preloaded and hot; more of
    it runs looser and louder.
  source: SKF-2018

- id: substitute.execution
  when:
    swap.lacks: present
  then:
    check.execution: marginal
  because: "It lacks what the original has: {swap.lacks}."
  source: project-rule
