# The types and housings that practice tries before those that Fa/R indicates. What the user gives overrules it.

- id: practice.may-choose
  when:
    duty.type: absent
    housing: not pillow-unit, flange-unit, take-up-unit, plummer-block
    seat.is_inch: no
  then:
    practice_chooses: yes
  because: Neither type nor housing is settled, so practice may choose.
  source: project-rule

- id: practice.types
  priority: 1
  when:
    practice_chooses: yes
    practice.types: present
    seat.axial_ratio: "<= 0.3"
  then:
    usual_types: = practice.types
  because: Practice overrules Fa/R on this machine, and tries {practice.types}.
  source: project-rule

- id: practice.types-under-thrust
  priority: 1
  when:
    practice_chooses: yes
    practice.thrust_types: present
    seat.axial_ratio: "> 0.3"
  then:
    usual_types: = practice.thrust_types
  because: Practice overrules Fa/R on this machine, and tries {practice.thrust_types}.
  source: project-rule

- id: practice.types-for-thrust-alone
  priority: 1
  when:
    practice_chooses: yes
    practice.axial_types: present
    seat.axial_ratio: absent
  then:
    usual_types: = practice.axial_types
  because: Under thrust alone, practice on this machine tries {practice.axial_types}.
  source: project-rule

- id: practice.types-to-locate
  priority: 2
  when:
    practice_chooses: yes
    practice.locating_types: present
    duty.role: locating
  then:
    usual_types: = practice.locating_types
  because: Practice overrules Fa/R on this machine, and locates with {practice.locating_types}.
  source: project-rule

- id: practice.types-to-float
  priority: 2
  when:
    practice_chooses: yes
    practice.floating_types: present
    duty.role: floating
  then:
    usual_types: = practice.floating_types
  because: Practice overrules Fa/R on this machine, and floats with {practice.floating_types}.
  source: project-rule

- id: practice.sets
  when:
    practice.sets: present
    duty.role: absent
    duty.type: absent
  then:
    matched_sets: = practice.sets
  because: On this machine angular contact and tapered bearings are fitted as {practice.sets} pairs.
  source: project-rule

- id: separate-housings.align
  when:
    practice_chooses: yes
    worksite.traits: separate-housings
    worksite.rotating_ring: inner
    seat.axial_ratio: present
  then:
    usual_types: [insert-ball, self-aligning-ball, spherical-roller]
  because: >-
    Separate housings overrule Fa/R, as their bearings must align themselves: a housed ball unit for a light duty, and
    otherwise self-aligning balls or spherical rollers.
  source: mospolytech; NSK-E1102e; FYH-3300

- id: rotating-load.rollers
  when:
    practice_chooses: yes
    worksite.traits: rotating-load
    seat.axial_ratio: "<= 0.3"
  then:
    usual_types: [cylindrical-roller, spherical-roller]
  because: >-
    A load that turns with the shaft overrules Fa/R: it is carried on cylindrical or spherical rollers.
  source: SKF-2018; fag-mountings

- id: separate-housings.bought
  priority: 1
  when:
    usual_types: present
    worksite.traits: separate-housings
    worksite.rotating_ring: inner
    duty.housing: absent
  then:
    housings: [pillow-unit, plummer-block, bored]
    housings_are_bought: yes
  because: >-
    Separate housings are bought: units, or plummer blocks with a sleeve where one fits the shaft.
  source: SKF-housings-2012; FYH-3300

- id: oven.wheel
  priority: 3
  when:
    practice_chooses: yes
    running_temperature_C: "> 180"
    duty.speed_rpm: "< 100"
    worksite.rotating_ring: outer
  then:
    usual_types: [deep-groove-ball]
  because: Slow and above 180 °C, a wheel runs on deep groove bearings with a graphite cage.
  source: skf-extreme-temperatures

- id: compare.not-on-a-known-machine
  when:
    duty.machine: absent
    worksite.environment: not food
  then:
    families_are_open: yes
  because: With no machine named and no food near, either family may be built.
  source: project-rule
