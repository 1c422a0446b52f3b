# The shaft, and rolling or plain. A rolling bearing that passes is unseated only by what it cannot do at all.

- id: seat.shear-given
  when:
    duty.allowable_shear_MPa: present
  then:
    allowable_shear_MPa: = duty.allowable_shear_MPa
  because: The allowable shear stress is given as {duty.allowable_shear_MPa} MPa.
  source: machine-elements-course

- id: default.shear
  when:
    duty.bore_mm: absent
    duty.allowable_shear_MPa: absent
  then:
    allowable_shear_MPa: 15
  because: The shaft is sized for 15 MPa in torsion, kept low because its bending is not known.
  source: machine-elements-course

- id: seat.may-be-measured
  when:
    duty.bore_mm: present
  then:
    seat_classes: [f6, n6, p6, r6]
  because: A diameter within the limits of any bearing seat, from f6 to r6, is taken for that seat as measured.
  source: iso-286; project-rule

- id: seat.too-thin-for-torque
  when:
    seat.shear_MPa: "> 50"
  then:
    check.torsion: marginal
  because: >-
    The torque would put {seat.shear_MPa} MPa of shear on a shaft of {seat.shaft_mm} mm, twice what a first
    sizing allows at most. If it passes through this seat, check it with shaft.
  source: machine-elements-course; project-rule

- id: family.given
  priority: 9
  when:
    duty.family: present
  then:
    family: = duty.family
  because: A {duty.family} bearing was asked for.
  source: project-rule

- id: family.rolling-by-default
  then:
    family: rolling
  because: A rolling bearing comes first, as a plain one has 3 to 6 times the friction and needs more care.
  source: machine-elements-course

- id: family.type-given
  priority: 8
  when:
    duty.type: present
  then:
    family: rolling
  because: A type of rolling bearing was asked for.
  source: project-rule

- id: family.housing-given
  priority: 8
  when:
    duty.housing: [pillow-unit, flange-unit, take-up-unit, plummer-block]
  then:
    family: rolling
  because: The housing that was asked for holds a rolling bearing.
  source: project-rule

- id: family.must-split
  priority: 7
  when:
    duty.split: yes
  then:
    family: plain
  because: The bearing must split, which a plain bearing can and a catalogue rolling bearing cannot.
  source: machine-elements-course

- id: family.under-water
  priority: 6
  when:
    worksite.environment: submerged
  then:
    family: plain
  because: The bearing runs under water, which ruins a rolling bearing but lubricates the right liner.
  source: machine-elements-course

- id: family.too-large
  priority: 5
  when:
    seat.in_catalogue: no
  then:
    family: plain
  because: A {seat.shaft_mm} mm shaft is too large for the rolling bearings in the catalogue.
  source: machine-elements-course

- id: family.slow-and-cheap
  priority: 4
  when:
    duty.needs: low-cost
    seat.surface_speed_m_s: "<= 1"
  then:
    family: plain
    fallback_family: rolling
  because: At {seat.surface_speed_m_s} m/s the duty is slow, and a bush is the simplest and cheapest.
  source: machine-elements-course; project-rule

- id: family.fallback-fast-shaft
  when:
    family: rolling
    seat.angular_speed_rad_s: "> 500"
  then:
    plain_is_favoured: yes
  because: Above 500 rad/s rolling bearings can be short-lived; a plain bearing is the fallback.
  source: machine-elements-course

- id: family.fallback-fast-surface
  when:
    family: rolling
    seat.surface_speed_m_s: "> 30"
  then:
    plain_is_favoured: yes
  because: Above 30 m/s rolling bearings can be short-lived; a plain bearing is the fallback.
  source: machine-elements-course

- id: family.fallback-shock
  when:
    family: rolling
    duty.shock: [moderate, heavy]
  then:
    plain_is_favoured: yes
  because: An oil film damps shock, which rolling bearings bear badly; a plain bearing is the fallback.
  source: machine-elements-course

- id: family.fallback-little-room
  when:
    family: rolling
    duty.max_outside_mm: present
  then:
    plain_is_favoured: yes
  because: A bush needs the least radial room; a plain bearing is the fallback.
  source: machine-elements-course

- id: family.fallback-harsh-surroundings
  when:
    family: rolling
    worksite.environment: [corrosive, splash, dust]
  then:
    plain_is_favoured: yes
  because: The right liner stands water, grit and corrosion; a plain bearing is the fallback.
  source: machine-elements-course

- id: family.fallback-quiet-or-precise
  when:
    family: rolling
    duty.needs: [quiet, precise]
  then:
    plain_is_favoured: yes
  because: A plain bearing runs silently and holds its axis precisely; it is the fallback.
  source: machine-elements-course

- id: family.fallback-oven
  when:
    family: rolling
    running_temperature_C: "> 200"
  then:
    plain_is_favoured: yes
  because: A graphite bush needs no lubricant and stands an oven's heat; a plain bearing is the fallback.
  source: skf-extreme-temperatures; project-rule

- id: family.graphite-bearings
  when:
    family: plain
    running_temperature_C: (150..350]
    duty.speed_rpm: "< 100"
  then:
    note.oven: graphite
  because: For slow oven duty up to 350 °C there are also ball bearings with a graphite cage; ask for family rolling.
  source: skf-extreme-temperatures

- id: family.fall-back-to-plain
  when:
    plain_is_favoured: yes
    duty.family: absent
    duty.type: absent
    duty.maker: absent
    housing: not pillow-unit, flange-unit, take-up-unit, plummer-block
    duty.in_stock: not yes
  then:
    fallback_family: plain
  because: If no rolling bearing passes, a plain one is tried.
  source: project-rule

- id: family.heavy-shock-note
  when:
    family: rolling
    duty.shock: heavy
    duty.family: absent
  then:
    note.plain: consider
  because: Under heavy shock a plain bearing often serves better; compare with family plain.
  source: machine-elements-course

- id: family.liner-given
  priority: 8
  when:
    duty.liner_name: present
  then:
    family: plain
  because: A liner was named, so the bearing is plain.
  source: project-rule

- id: family.liner-described
  priority: 8
  when:
    duty.liner: present
  then:
    family: plain
  because: A liner was described, so the bearing is plain.
  source: project-rule

- id: family.housing-under-water
  when:
    family: plain
    worksite.environment: submerged
    duty.split: not yes
    duty.family: absent
  then:
    fallback_family: rolling
  because: If no liner passes, a rolling bearing in a watertight housing is tried.
  source: project-rule

- id: family.film-described
  priority: 8
  when:
    duty.full_film: yes
  then:
    family: plain
  because: A full oil film was asked for, so the bearing is plain.
  source: project-rule

- id: compare.both-have-merits
  when:
    fallback_family: present
    families_are_open: yes
    duty.compare: absent
    seat.surface_speed_m_s: "<= 1"
  then:
    compare_families: yes
  because: At this low speed both families have merits, so the best of each is shown if both work.
  source: machine-elements-course; project-rule

- id: compare.at-high-speed
  when:
    fallback_family: present
    families_are_open: yes
    duty.compare: absent
    seat.surface_speed_m_s: "> 30"
  then:
    compare_families: yes
  because: At this high speed both families have merits, so the best of each is shown if both work.
  source: machine-elements-course; project-rule

- id: compare.plain-comes-first
  when:
    family: plain
    fallback_family: present
    duty.compare: absent
  then:
    compare_families: yes
  because: A plain bearing comes first, and a rolling one is shown beside it if it works too.
  source: project-rule

- id: compare.asked
  when:
    duty.compare: yes
  then:
    compare_families: yes
  because: A comparison of the families was asked for.
  source: project-rule

- id: family.oil-is-for-plain
  when:
    family: rolling
    duty.oil: present
  then:
    note.oil: plain-only
  because: oil is that of a plain bearing; name the oil of a rolling one with lubricant.
  source: project-rule
