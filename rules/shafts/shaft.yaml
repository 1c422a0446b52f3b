# The shaft as a whole: stiffness, profile and critical speeds.

- id: stiffness.deflection
  when:
    shaft.deflection_max_mm: "> 0"
    tires: yes
  then:
    check.deflection:
      value: shaft.deflection_to_span
      at_most: 0.0003
      marginal_within: 0.1
  because: >-
    It deflects by up to {shaft.deflection_to_span} of a span, against 0.0003; the most is
    {shaft.deflection_max_mm} mm.
  source: machine-elements-course

- id: stiffness.twist
  when:
    duty.shaft_kind: line-shaft
  then:
    check.twist:
      value: shaft.twist_deg_m
      at_most: 0.25
      unit: °/m
      marginal_within: 0.1
  because: It twists by {shaft.twist_deg_m} ° a metre, against 0.25 for a line shaft.
  source: machine-elements-course

- id: shaft.profile
  when:
    shaft.diameter_to_profile: present
    tires: yes
  then:
    check.profile:
      value: shaft.diameter_to_profile
      at_least: 1
      otherwise: marginal
  because: >-
    At {shaft.thinnest_at_mm} mm it has {shaft.diameter_to_profile} of the theoretical diameter for
    {profile_stress_MPa} MPa. That is a guide for plain steel; the fatigue check decides.
  source: machine-elements-course; project-rule

- id: critical.bending
  when:
    tires: yes
  then:
    check.critical-speed:
      value: shaft.off_bending_critical
      at_least: 0.3
      marginal_within: 0.1
      if_unknown: >-
        The critical speeds and the bearings need the speed and some mass; above the eighth mode nothing is known.
  because: >-
    It runs {shaft.off_bending_critical} away from the critical speed of {shaft.nearest_bending_rpm} rpm; 0.7
    to 1.3 of that is forbidden.
  source: machine-elements-course

- id: critical.on-bearings
  when:
    sprung_shaft.off_critical: present
    tires: yes
  then:
    check.critical-on-bearings:
      value: sprung_shaft.off_critical
      at_least: 0.3
      otherwise: marginal
  because: >-
    On its bearings it runs {sprung_shaft.off_critical} away from a critical speed of {sprung_shaft.nearest_rpm} rpm,
    against 0.3. Their stiffness is an estimate, so this can only be a caution.
  source: machine-elements-course; project-rule

- id: critical.run-through-on-bearings
  when:
    sprung_shaft.above_first_critical: yes
    shaft.above_first_critical: no
  then:
    check.run-up: marginal
  because: On its bearings it runs above a critical speed, and must pass through it quickly or with dampers.
  source: machine-elements-course; project-rule

- id: shaft.reactions-shift
  when:
    sprung_shaft.reaction_growth: "> 0.1"
  then:
    check.reactions: marginal
  because: >-
    As its bearings give way, one takes more load, by {sprung_shaft.reaction_growth} of the largest reaction. They are
    sized for rigid supports; give the stiffness_N_mm of each.
  source: project-rule

- id: critical.torsion
  when:
    shaft.nearest_torsional_rpm: present
  then:
    check.torsional-speed:
      value: shaft.off_torsional_critical
      at_least: 0.3
      marginal_within: 0.1
  because: >-
    It runs {shaft.off_torsional_critical} away from the torsional critical speed of
    {shaft.nearest_torsional_rpm} rpm; 0.7 to 1.3 of that is forbidden.
  source: machine-elements-course

- id: default.no-torsional-model
  when:
    shaft.nearest_torsional_rpm: absent
    shaft.twist_deg: "> 0"
  then:
    assumed.torsion: unchecked
  because: Torsional critical speeds are not checked; they need two disks with polar_inertia_kg_m2.
  source: project-rule

- id: default.no-masses
  when:
    outline.has_massless: yes
    tires: yes
  then:
    assumed.masses: none
  because: The critical speeds are those of the bare shaft; its gears and wheels lower them. Give disks.
  source: project-rule

- id: critical.masses-matter
  when:
    outline.has_massless: yes
    shaft.off_bending_critical: "< 0.9"
  then:
    check.masses: marginal
  because: >-
    It runs at over a tenth of the bare critical speed, so the masses that it carries could matter. Give
    disks, or an empty list if there are none.
  source: project-rule

- id: critical.run-through
  when:
    shaft.above_first_critical: yes
  then:
    check.run-up: marginal
  because: It runs above a critical speed, and must pass through it quickly or with dampers.
  source: machine-elements-course

- id: shaft.indeterminate
  when:
    outline.support_count: "> 2"
  then:
    note.supports: aligned
  because: With more than two supports, any misalignment of the housings shifts the reactions.
  source: machine-elements-course

- id: shaft.seal-finish
  when:
    bearings_wanted: yes
  then:
    note.finish: seals
  because: >-
    Under a seal, grind and polish to Ra 0.63 µm or finer; free surfaces may have Rz 40. Put all keyways in
    one plane.
  source: machine-elements-course

- id: stiffness.buckling
  when:
    shaft.buckling_share: "> 0.01"
  then:
    check.buckling:
      value: shaft.buckling_share
      at_most: 1
      marginal_within: 0.5
  because: >-
    The peak compression is {shaft.buckling_share} of the Euler load, taken on the safe side with the thinnest
    section throughout. Near it, the shaft also bends more than is shown.
  source: shigley; project-rule

- id: shaft.unloaded
  when:
    shaft.unloaded: yes
    bearings_wanted: yes
  then:
    note.loads: none
  because: No force reaches the supports, so no bearing is chosen. Give the loads, or the shaft's weight.
  source: project-rule

- id: shaft.weight-left-out
  when:
    duty.weight: absent
    duty.vertical: not yes
    shaft.weight_to_reactions: "> 0.1"
  then:
    check.weight: marginal
  because: >-
    The disks count as mass only, so their weight of {shaft.weight_left_out_N} N is missing from reactions that come
    to {shaft.reactions_N} N. Add it as a load at each disk's x, or give weight.
  source: project-rule

- id: shaft.hanging-weight-left-out
  when:
    duty.weight: absent
    duty.vertical: yes
    shaft.weight_to_reactions: "> 0.1"
  then:
    check.weight: marginal
  because: >-
    The disks count as mass only, and on an upright shaft their weight is thrust. Add it as Fx at each disk's x.
  source: project-rule

- id: shaft.sag-left-out
  when:
    duty.weight: absent
    duty.vertical: not yes
    shaft.sag_to_span: "> 0.00005"
  then:
    check.weight: marginal
  because: >-
    Its own weight, which is left out, would bend it by {shaft.sag_to_span} of a span. Give weight: yes to add
    it, or no if the loads include it.
  source: project-rule

- id: stiffness.fixed-axle
  when:
    tires: no
    shaft.deflection_to_span: "> 0.0003"
  then:
    check.deflection: marginal
  because: >-
    It deflects by {shaft.deflection_to_span} of a span, beyond the 0.0003 of a shaft. Confirm that what it
    carries stands that.
  source: project-rule
