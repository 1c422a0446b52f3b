# How practice holds a shaft. What the user gives overrules it.

- id: separate-housings.arrangement
  priority: 3
  when:
    worksite.traits: separate-housings
    layout.both_adjusted: absent
    worksite.rotating_ring: inner
  then:
    arrangement: locating-floating
  because: Bearings in separate housings are not opposed, so one locates the shaft and the other floats.
  source: SKF-housings-2012; mospolytech

- id: practice.one-end-floats
  priority: 3
  when:
    practice.arrangement: locating-floating
    layout.both_adjusted: absent
  then:
    arrangement: locating-floating
  because: On this machine one bearing locates the shaft and the other floats, whatever the thrust.
  source: project-rule

- id: practice.opposed
  priority: 2
  when:
    practice.arrangement: opposed
    layout.both_adjusted: absent
  then:
    arrangement: opposed
  because: On this machine the two bearings are opposed.
  source: project-rule

- id: practice.opposed-unless-balls
  when:
    practice.arrangement: opposed-unless-balls
    arrangement: locating-floating
    duty.arrangement: absent
    duty.locating: absent
    duty.type: absent
    duty.housing: absent
    shaft_is_unfit_for_a_pair: absent
  then:
    fallback_arrangement: opposed
    keeps_arrangement_for: deep-groove-ball
  because: >-
    Deep groove bearings do not last here, so two opposed bearings are taken, as is usual on a short gearbox shaft.
  source: mospolytech; NSK-E1102e

- id: practice.too-long-for-a-pair
  when:
    layout.span_to_bore: "> 8"
  then:
    shaft_is_unfit_for_a_pair: yes
  because: Beyond 8 bores a shaft grows too much for each bearing to stop one direction.
  source: mospolytech

- id: practice.too-bent-for-a-pair
  when:
    duty.misalignment_deg: "> 0.05"
  then:
    shaft_is_unfit_for_a_pair: yes
  because: Opposed bearings cannot take this misalignment.
  source: SKF-2018

- id: practice.pair-types
  priority: 2
  when:
    practice.pair_types: present
  then:
    pair_types: = practice.pair_types
  because: On this machine the pair is of {practice.pair_types}, in that order.
  source: project-rule

- id: practice.drive-end-locates
  priority: 1
  when:
    practice.locating: drive-end
    layout.drive_end: present
  then:
    locating: = layout.drive_end
  because: On this machine the drive end locates, which is {layout.drive_end}.
  source: fag-mountings; mospolytech

- id: default.drive-end
  when:
    practice.locating: drive-end
    layout.drive_end: absent
    layout.both_adjusted: absent
    layout.shaft_locates: absent
    duty.locating: absent
  then:
    assumed.drive_end: unknown
  because: Which end is driven is not known, so the less loaded one locates. Give the drive end as locating.
  source: project-rule

- id: practice.ends-match
  when:
    practice.ends_match: yes
  then:
    ends_match: yes
  because: On this machine both ends usually take the same bearing.
  source: mospolytech; motor-catalogues

- id: separate-housings.ends-match
  when:
    worksite.traits: separate-housings
  then:
    ends_match: yes
  because: Separate housings are usually bought as a like pair.
  source: project-rule
