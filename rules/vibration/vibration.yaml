# What a recording shows. A strength is an amplitude over the noise floor; pure noise reaches about 2.4 after the
# whole search.

- id: fault.none
  when:
    lines.strength: present
  then:
    fault: none
  because: >-
    No defect line was found, which does not prove the bearing sound; damage to a rolling element often makes
    none.
  source: smith-randall-2015; project-rule

- id: line.limits
  then:
    line.least_strength: 5
    line.least_depth: 0.12
    line.most_siblings: 0.5
    line.least_off_mains: 0.002
  because: >-
    A line names a fault at a strength of 5 and a depth of 0.12, unless it lies within 0.2 % of a multiple of the
    mains, or the shaft's other multiples reach half its strength.
  source: project-rule

- id: fault.steady-line
  priority: 3
  when:
    lines.standing: clear
  then:
    fault: = lines.strongest
  because: >-
    The {lines.strongest} line at {lines.frequency_Hz} Hz and its harmonics stand {lines.strength} times above the
    noise floor; 5 names a fault.
  source: smith-randall-2015; project-rule

- id: fault.shallow-line
  when:
    lines.standing: shallow
  then:
    note.weak-line: watch
  because: >-
    The {lines.strongest} line shows, but at a depth of only {lines.depth}. Sound bearings have such faint lines too,
    and 0.12 names a fault. Record again, and watch the trend.
  source: project-rule

- id: fault.line-of-the-shaft
  priority: 1
  when:
    lines.standing: shaft
  then:
    note.coincidence: shaft
    reservation: the shaft's harmonics may hide a defect
  because: >-
    The line at {lines.frequency_Hz} Hz is one of a run of the shaft's multiples, which is consistent with looseness.
    It names no part of the bearing.
  source: project-rule

- id: fault.line-of-the-mains
  priority: 1
  when:
    lines.standing: mains
  then:
    note.mains: hum
    reservation: a line may be electrical
  because: >-
    The line at {lines.frequency_Hz} Hz is a multiple of the mains frequency, so it names nothing. Record again as the
    machine runs down with the power cut.
  source: project-rule

- id: fault.echo
  priority: 2
  when:
    signal.element_echo: ">= 5"
    signal.echo_between: "< 0"
    signal.kurtosis: ">= 5"
    lines.element_standing: not shaft, mains
  then:
    fault: rolling-element
  because: >-
    Sharp knocks repeat at the rolling elements' period, {signal.element_echo} times more than in noise, as when a
    damaged ball turns its spot into the track now and then.
  source: project-rule

- id: fault.cage
  when:
    lines.cage_strength: ">= 5"
    fault: none
  then:
    note.cage-line: watch
  because: >-
    The cage's line stands {lines.cage_strength} times above the noise floor. Sound bearings and belts show it too, so
    alone it names nothing. Watch the trend.
  source: project-rule

- id: fault.bursts
  when:
    fault: none
    signal.burst_strength: ">= 3"
    signal.burst_to_usual: ">= 2"
    signal.burst_to_races: ">= 1.5"
  then:
    note.bursts: watch
  because: >-
    The rolling elements' line comes in bursts, {signal.burst_strength} times above the noise floor, which is too
    little to name a fault. Record again.
  source: project-rule

- id: fault.weak-line
  when:
    lines.strength: "[3..5)"
  then:
    note.weak-line: watch
  because: >-
    The {lines.strongest} line shows weakly, at a strength of {lines.strength}: above noise, and too little to
    name a fault. Record again, and watch the trend.
  source: project-rule

- id: fault.second-line
  when:
    lines.standing: clear
    lines.lead: "< 1.5"
  then:
    note.second-line: close
  because: >-
    The {lines.next} line is nearly as strong: both parts may be damaged, or one line may fit both.
  source: project-rule

- id: fault.near-shaft-harmonic
  when:
    lines.strength: ">= 3"
    lines.off_shaft_harmonic: "< 0.02"
  then:
    note.coincidence: shaft
  because: >-
    The line at {lines.frequency_Hz} Hz lies within 2 % of a multiple of the shaft's speed, where looseness or
    misalignment show too.
  source: snfa; project-rule

- id: fault.near-mains
  when:
    lines.strength: ">= 3"
    lines.off_mains: "< 0.005"
  then:
    note.mains: hum
  because: >-
    The line at {lines.frequency_Hz} Hz lies within 0.5 % of a multiple of the mains. If it vanishes the moment
    the power is cut, it is electrical.
  source: project-rule

- id: fault.hidden-by-shaft
  when:
    frequencies.least_off_shaft_harmonic: "< 0.005"
  then:
    note.hidden: shaft
  because: >-
    One of this bearing's defect lines falls almost on a multiple of the shaft's speed, and could go unseen
    there.
  source: project-rule

- id: geometry.origin
  when:
    frequencies.origin: present
  then:
    frequencies_origin: = frequencies.origin
  because: The defect frequencies follow from a geometry that is {frequencies.origin}, at {duty.speed_rpm} rpm.
  source: snfa

- id: default.estimated-geometry
  when:
    frequencies.origin: estimated
  then:
    assumed.geometry: estimated
    note.geometry: count
    reservation: the geometry is only estimated
  because: >-
    The geometry is only estimated from the bearing's size. One element more or less moves the races' lines by
    about a tenth, and can put the blame on the wrong part: count them.
  source: project-rule

- id: default.radial-contact
  when:
    frequencies.origin: given
    duty.contact_angle_deg: absent
  then:
    assumed.contact_angle: radial
  because: The contact angle is 0°.
  source: project-rule

- id: signal.no-geometry
  when:
    signal.sha256: present
    frequencies.origin: absent
    duty.family: not plain
  then:
    note.no-geometry: give
  because: >-
    No defect line was looked for. Give the bearing, or rolling_elements, element_diameter and pitch_diameter.
  source: project-rule

- id: signal.clipped
  priority: 1
  when:
    signal.clipped_share: "> 0.001"
  then:
    note.clipped: gain
    reservation: the recording is clipped
  because: >-
    The recording is clipped: a share of {signal.clipped_share} of its samples lies on its limits. The velocity and the
    strengths are too low. Record again with less gain.
  source: project-rule

- id: signal.truncated
  when:
    signal.truncated: yes
  then:
    note.truncated: copy
  because: The file is cut off; only its first {signal.duration_s} s could be read.
  source: project-rule

- id: signal.no-scale
  when:
    signal.sha256: present
    signal.velocity_mm_s: absent
    duty.vibration_velocity_mm_s: absent
  then:
    note.velocity: unknown
  because: The overall velocity needs scale, such as 1 g for values in g, and at least 2000 samples a second.
  source: project-rule

- id: velocity.measured
  when:
    signal.velocity_mm_s: present
  then:
    velocity_mm_s: = signal.velocity_mm_s
  because: The recording has an RMS velocity of {signal.velocity_mm_s} mm/s.
  source: iso-20816

- id: velocity.given
  priority: 1
  when:
    duty.vibration_velocity_mm_s: present
  then:
    velocity_mm_s: = duty.vibration_velocity_mm_s
  because: The RMS velocity is given as {duty.vibration_velocity_mm_s} mm/s.
  source: project-rule

- id: default.medium-rigid-machine
  when:
    velocity_mm_s: present
    duty.machine_size: not large
  then:
    zone_ab_mm_s: 1.4
    zone_bc_mm_s: 2.8
    zone_cd_mm_s: 4.5
  because: >-
    The zones are the strictest, those of a 15 to 300 kW machine on a rigid foundation. Their limits, 1.4, 2.8
    and 4.5 mm/s, are unconfirmed.
  source: iso-20816

- id: zone.large-rigid
  priority: 1
  when:
    velocity_mm_s: present
    duty.machine_size: large
  then:
    zone_ab_mm_s: 2.3
    zone_bc_mm_s: 4.5
    zone_cd_mm_s: 7.1
  because: >-
    The zones are those of a large machine on a rigid foundation. Their limits, 2.3, 4.5 and 7.1 mm/s, are
    unconfirmed.
  source: iso-20816

- id: zone.medium-flexible
  priority: 1
  when:
    velocity_mm_s: present
    duty.foundation: flexible
  then:
    zone_ab_mm_s: 2.3
    zone_bc_mm_s: 4.5
    zone_cd_mm_s: 7.1
  because: >-
    The zones are those of a medium machine on a flexible foundation. Their limits, 2.3, 4.5 and 7.1 mm/s, are
    unconfirmed.
  source: iso-20816

- id: zone.large-flexible
  priority: 2
  when:
    velocity_mm_s: present
    duty.machine_size: large
    duty.foundation: flexible
  then:
    zone_ab_mm_s: 3.5
    zone_bc_mm_s: 7.1
    zone_cd_mm_s: 11
  because: >-
    The zones are those of a large machine on a flexible foundation. Their limits, 3.5, 7.1 and 11 mm/s, are
    unconfirmed.
  source: iso-20816

- id: zone.a
  when:
    velocity_mm_s: present
    duty.machine_size: not small
  then:
    zone: A
  because: >-
    {velocity_mm_s} mm/s is zone A: as new, which does not rule out a bearing defect.
  source: iso-20816

- id: zone.b
  priority: 1
  when:
    velocity_mm_s: "> zone_ab_mm_s"
    duty.machine_size: not small
  then:
    zone: B
  because: >-
    {velocity_mm_s} mm/s is zone B: fit for long running.
  source: iso-20816

- id: zone.c
  priority: 2
  when:
    velocity_mm_s: "> zone_bc_mm_s"
    duty.machine_size: not small
  then:
    zone: C
  because: >-
    {velocity_mm_s} mm/s is zone C: fit only for limited running, until a repair.
  source: iso-20816

- id: zone.d
  priority: 3
  when:
    velocity_mm_s: "> zone_cd_mm_s"
    duty.machine_size: not small
  then:
    zone: D
  because: >-
    {velocity_mm_s} mm/s is zone D: damaging.
  source: iso-20816

- id: zone.small-machine
  when:
    velocity_mm_s: present
    duty.machine_size: small
  then:
    note.zone: none
  because: ISO 20816-3 gives no zones under 15 kW; compare {velocity_mm_s} mm/s with earlier readings.
  source: iso-20816

- id: fault.cage-not-outer-race
  priority: 4
  when:
    lines.strongest: outer-race
    lines.standing: clear
    lines.cage_strength: "> lines.strength"
  then:
    fault: cage
  because: The cage's line is stronger than the outer race's, which is only one of its multiples.
  source: snfa; project-rule

- id: fault.element-with-cage
  when:
    fault: none
    lines.cage_strength: ">= 5"
    lines.element_strength: ">= 3"
  then:
    note.element-line: watch
  because: >-
    The rolling elements' line shows weakly beside the cage's, as it may when a damaged element is carried through the
    load. Sound bearings do that too, so record again.
  source: project-rule

- id: signal.other-channels
  when:
    signal.channels: "> 1"
    duty.channel: absent
  then:
    note.channel: first
  because: Only the first of {signal.channels} channels was read. Give channel for the others.
  source: project-rule

- id: signal.unexplained-impacts
  priority: 2
  when:
    fault: none
    signal.kurtosis: "> 5"
  then:
    note.impacts: unexplained
    reservation: the recording holds sharp impacts
  because: >-
    The kurtosis is {signal.kurtosis}, against 3 for noise: something knocks, at none of the defect lines. Check
    the speed and the geometry, and look at gears and loose parts.
  source: project-rule

- id: zone.despite-no-line
  priority: 3
  when:
    fault: none
    zone: [C, D]
  then:
    reservation: the overall vibration is too high
  because: No defect line does not make zone {zone} harmless.
  source: iso-20816; project-rule

- id: signal.too-quiet
  priority: 4
  when:
    signal.velocity_mm_s: "< 0.005"
  then:
    note.sensor: dead
    reservation: the sensor may be dead
  because: >-
    No running machine shakes as little as {signal.velocity_mm_s} mm/s. Look at the sensor, its cable and the
    scale.
  source: project-rule

- id: signal.standing-still
  priority: 5
  when:
    signal.rms_g: "< 0.003"
  then:
    note.sensor: still
    reservation: the machine seems to stand still
  because: >-
    At {signal.rms_g} g the machine seems to stand still, and then a recording shows nothing. Is it running? If so,
    look at the sensor and the scale.
  source: project-rule

- id: machine.once-per-turn
  when:
    zone: [B, C, D]
    signal.once_per_turn_share: "> 0.7"
  then:
    note.machine: unbalance
  because: >-
    Most of the velocity is at the shaft's speed, which is consistent with unbalance, or with a resonance near that
    speed. One channel has neither phase nor direction, so confirm it.
  source: condition-guides

- id: machine.twice-per-turn
  when:
    zone: [B, C, D]
    signal.twice_per_turn_share: "> 0.4"
  then:
    note.machine: misalignment
  because: >-
    Much of the velocity is at twice the shaft's speed, which is consistent with misalignment, or on a two-pole motor
    with a soft foot. One channel has neither phase nor direction, so confirm it.
  source: condition-guides

- id: machine.many-harmonics
  when:
    zone: [B, C, D]
    signal.higher_harmonics_share: "> 0.25"
    fault: not outer-race, inner-race, rolling-element
  then:
    note.harmonics: looseness
  because: >-
    The velocity has a long run of the shaft's multiples, which is consistent with looseness. One channel has neither
    phase nor direction, so confirm it.
  source: condition-guides
