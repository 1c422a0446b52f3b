# Keys that a consultation accepts and that have no bearing on some of its answers. The answer names those that were
# given, with the reason. Where several rules name a key, the first gives the reason.

- id: unused.first-size
  when:
    answered.shaft: first-size
  then:
    unused.first-size:
      [reversing, hardened, overload_factor, required_safety, factor_form, strength_theory, shock, environment,
       operating_temperature]
  because: A first size comes from the moments alone. Give segments to have the shaft checked.
  source: project-rule

- id: unused.speed-of-a-first-size
  when:
    answered.shaft: [first-size, section]
    duty.power_kW: absent
  then:
    unused.speed-of-a-first-size: [speed]
  because: With no power and no bearings, the speed plays no part.
  source: project-rule

- id: unused.stiffness
  when:
    answered.shaft: [first-size, section]
  then:
    unused.stiffness: [E, G, density_kg_m3]
  because: Only a whole shaft is checked for stiffness and critical speeds.
  source: project-rule

- id: unused.bearings-of-a-shaft
  when:
    answered.shaft: present
    answered.rolling: no
    answered.plain: absent
  then:
    unused.bearings-of-a-shaft:
      [arrangement, required_life, machine, reliability, family, maker, in_stock, system, misalignment, needs,
       lubricant, method, load_factor, vertical, housing]
  because: No bearings are chosen or checked here, which takes a whole shaft and its speed.
  source: project-rule

- id: unused.diagnosis-without-loads
  when:
    answered.consultation: diagnose
    answered.rolling: no
    answered.plain: absent
  then:
    unused.diagnosis-without-loads:
      [hours_run, required_life, reliability, max_outside, max_width, axial_direction, misalignment, needs, lubricant,
       own_lubricant, current_grease, proven_additives, operating_viscosity, contamination_factor, split, vertical,
       oscillating, swing, swings_per_minute, method, load_factor, temperature_factor, role, housing, bore]
  because: The design is checked only when its loads are given.
  source: project-rule

- id: unused.bearing-of-a-diagnosis
  when:
    answered.consultation: diagnose
    answered.rolling: no
    answered.plain: absent
    answered.recording: no
  then:
    unused.bearing-of-a-diagnosis: [speed, designation, bearing, maker, system, rotating_ring, rolling_elements]
  because: With no loads and no recording, only the signs are weighed.
  source: project-rule

- id: unused.two-supports-in-a-diagnosis
  when:
    answered.consultation: diagnose
  then:
    unused.two-supports-in-a-diagnosis:
      [external_axial, induced_axial_factor, arrangement, locating, span, friction_coefficient, find_load]
  because: A diagnosis is of one bearing under the given loads, and works out no friction.
  source: project-rule

- id: unused.usual-temperature
  when:
    duty.operating_temperature_C: absent
  then:
    unused.usual-temperature: [usual_temperature]
  because: There is no operating_temperature to set against it.
  source: project-rule

- id: unused.recording
  when:
    answered.recording: no
  then:
    unused.recording: [sample_rate, channel, scale]
  because: No recording is given.
  source: project-rule

- id: unused.zone
  when:
    answered.recording: no
    answered.velocity_trend: no
    duty.vibration_velocity_mm_s: absent
  then:
    unused.zone: [machine_size, foundation]
  because: There is no vibration velocity to place in a zone.
  source: project-rule

- id: unused.geometry
  when:
    answered.consultation: diagnose
    answered.recording: no
  then:
    unused.geometry: [contact_angle]
  because: This key serves only the analysis of a recording.
  source: project-rule

- id: unused.bearing-beside-its-geometry
  when:
    answered.consultation: vibration
    duty.rolling_elements: present
    duty.element_diameter_mm: present
    duty.pitch_diameter_mm: present
  then:
    unused.bearing-beside-its-geometry: [designation, bearing, maker, system]
  because: The geometry is given in full.
  source: project-rule

- id: unused.maker-of-own-figures
  when:
    duty.bearing: present
  then:
    unused.maker-of-own-figures: [maker, system]
  because: The bearing is described by its own figures.
  source: project-rule

- id: unused.plain-bearing
  when:
    answered.plain: absent
  then:
    unused.plain-bearing:
      [diameter, length, inner_diameter, collars, groove_factor, friction_coefficient, wear_factor, radial_clearance,
       fit, viscosity, oil_supply, inlet_temperature, cooling_W_K, roughness_um, start_load,
       hydrostatic_lift, recess_diameter, film, feed, pump_pressure, pump_efficiency, cone_angle, tip_radius,
       cup_radius, cup, allowable_contact]
  because: No plain bearing is worked out here.
  source: project-rule

- id: unused.plain-bearing-of-a-diagnosis
  when:
    answered.consultation: diagnose
    answered.plain: absent
  then:
    unused.plain-bearing-of-a-diagnosis: [liner, liner_name, lubrication, full_film, oil, design]
  because: No plain bearing is worked out here.
  source: project-rule

- id: unused.rolling-bearing
  when:
    answered.plain: present
    answered.rolling: no
  then:
    unused.rolling-bearing:
      [method, temperature_factor, role, maker, in_stock, system, arrangement, current_grease, own_lubricant,
       proven_additives, operating_viscosity, contamination_factor, shaft_raceway, hours_run, rolling_elements,
       housing, find_load]
  because: No rolling bearing is rated here.
  source: project-rule

- id: unused.joint
  when:
    answered.joint: no
  then:
    unused.joint: [load_direction, least_radial_load, regrease_interval]
  because: It is for a spherical plain bearing.
  source: project-rule

- id: unused.heat-balance
  when:
    answered.heat_balance: no
  then:
    unused.heat-balance: [heat_dissipation, outside_heat, oil_temperature_rise]
  because: No heat is balanced here, which takes a rolling bearing of known size that turns.
  source: project-rule

- id: unused.oil-flow
  when:
    answered.rolling: no
  then:
    unused.oil-flow: [oil_flow]
  because: No rolling bearing is rated here.
  source: project-rule

- id: unused.oil-rise
  when:
    answered.oil_cooling: no
  then:
    unused.oil-rise: [oil_temperature_rise]
  because: No flow of oil is given, and none is needed.
  source: project-rule

- id: unused.ambient
  when:
    answered.rolling: no
    answered.joint: no
    answered.plain: absent
  then:
    unused.ambient: [ambient_temperature]
  because: No bearing is worked out here.
  source: project-rule

- id: unused.closed-grease
  when:
    answered.closed_grease: no
  then:
    unused.closed-grease: [grease_performance_factor]
  because: It is for the grease of a turning ball bearing that is closed on both sides.
  source: project-rule

- id: unused.rolling-keys-of-a-joint
  when:
    answered.joint: yes
  then:
    unused.rolling-keys-of-a-joint:
      [reliability, temperature_factor, role, current_grease, lubricant, own_lubricant, proven_additives,
       operating_viscosity, contamination_factor, shaft_raceway, rolling_elements, housing, needs, vertical,
       axial_direction, rotating_ring]
  because: The life formulas of a spherical plain bearing do not take it.
  source: project-rule

- id: unused.needs-of-a-plain-bearing
  when:
    answered.consultation: [plain, diagnose, shaft]
    answered.rolling: no
  then:
    unused.needs-of-a-plain-bearing: [needs]
  because: What else matters steers only the choice of family and of a rolling bearing.
  source: project-rule

- id: unused.lubricant-of-a-diagnosed-bush
  when:
    answered.consultation: diagnose
    answered.plain: present
  then:
    unused.lubricant-of-a-diagnosed-bush: [lubricant, split, bore]
  because: A diagnosis takes the oil of a plain bearing as oil and its size as diameter, and designs no bush.
  source: project-rule

- id: unused.pad-or-points
  when:
    answered.plain: [hydrostatic-pad, centre, pivot]
  then:
    unused.pad-or-points: [required_life, machine, reliability, rotating_ring, vertical, oscillating]
  because: A pad, a centre and a pivot are checked for their load alone.
  source: project-rule

- id: unused.thrust-face
  when:
    answered.plain: bush
    answered.thrust_face: no
    answered.rolling: no
  then:
    unused.thrust-face: [inner_diameter, collars, groove_factor, axial_direction]
  because: The bearing has no thrust face, as no axial load is given.
  source: project-rule

- id: unused.journal
  when:
    answered.plain: bush
    answered.journal: no
    answered.rolling: no
  then:
    unused.journal: [length, max_width]
  because: The bearing has no journal, as no radial load is given.
  source: project-rule

- id: unused.wear-law
  when:
    answered.plain: bush
    answered.wear: no
    answered.rolling: no
  then:
    unused.wear-law: [wear_factor, reliability]
  because: No wear life is worked out for this liner.
  source: project-rule

- id: unused.film
  when:
    answered.plain: bush
    answered.film: no
    answered.rolling: no
    answered.shaft: absent
  then:
    unused.film: [rotating_ring, vertical]
  because: Only an oil film depends on how the bearing stands and turns.
  source: project-rule

- id: unused.grease-on-a-shaft-with-bushes
  when:
    answered.shaft: whole
    answered.rolling: no
    answered.film: no
    duty.lubrication: present
  then:
    unused.grease-on-a-shaft-with-bushes: [lubricant]
  because: The key lubrication settles it, and a lubricant's own limits are not checked in a bush.
  source: project-rule

- id: unused.upright-shaft-on-bushes
  when:
    answered.shaft: whole
    answered.rolling: no
    answered.film: no
    duty.disks: absent
  then:
    unused.upright-shaft-on-bushes: [vertical]
  because: Only an oil film depends on how a plain bearing stands.
  source: project-rule

- id: unused.family-of-given-bearings
  when:
    answered.supports_given: yes
  then:
    unused.family-of-given-bearings: [family]
  because: Every support names its bearing.
  source: project-rule

- id: unused.gost-factors
  when:
    duty.method: gost
    duty.shock: not light, moderate, heavy
    duty.rotating_ring: not outer
    answered.hot: no
  then:
    unused.gost-factors: [method]
  because: It adds factors for shock, heat and a turning outer ring, and none of these is given.
  source: project-rule

- id: unused.thrust-direction
  when:
    answered.rolling: yes
    answered.axial_load: no
  then:
    unused.thrust-direction: [axial_direction]
  because: No axial load is given.
  source: project-rule

- id: unused.rolling-elements
  when:
    answered.consultation: [check, equivalents, lubricate]
    duty.swing_deg: absent
    answered.inside: no
  then:
    unused.rolling-elements: [rolling_elements]
  because: The count matters only for a swing, and for the loads inside a bearing.
  source: project-rule

- id: unused.inside
  when:
    answered.consultation: not vibration
    answered.recording: no
    answered.inside: no
  then:
    unused.inside: [element_diameter, pitch_diameter]
  because: The loads on a bearing's elements are not part of this answer.
  source: project-rule

- id: unused.operating-clearance
  when:
    answered.radial_clearance: no
  then:
    unused.operating-clearance: [operating_clearance]
  because: It counts for the loads inside a deep groove, cylindrical or needle bearing.
  source: project-rule

- id: unused.preload
  when:
    answered.rolling: no
  then:
    unused.preload: [preload, moment, operating_clearance]
  because: No rolling bearing is rated here.
  source: project-rule

- id: unused.cleanliness-at-rest
  when:
    duty.speed_rpm: 0
  then:
    unused.cleanliness-at-rest: [contamination_factor]
  because: A bearing at rest has no modified life.
  source: project-rule

- id: unused.current-grease
  when:
    answered.rolling: yes
    answered.changeover: no
  then:
    unused.current-grease: [current_grease]
  because: No grease is chosen or named that would follow it.
  source: project-rule

- id: unused.shear
  when:
    duty.bore_mm: present
  then:
    unused.shear: [allowable_shear]
  because: The bore is given, so the shaft is not sized.
  source: project-rule

- id: unused.induced-thrust
  when:
    answered.consultation: [advise, check, lubricate]
    answered.opposed: no
  then:
    unused.induced-thrust: [induced_axial_factor]
  because: The bearings are not an opposed pair.
  source: project-rule

- id: unused.counts-in-a-diagnosis
  when:
    answered.consultation: diagnose
    answered.recording: no
    answered.inside: no
    duty.swing_deg: absent
  then:
    unused.counts-in-a-diagnosis: [rolling_elements]
  because: The count matters only for a recording or a swing.
  source: project-rule

- id: unused.ring-in-a-diagnosis
  when:
    answered.consultation: diagnose
    answered.recording: no
    answered.rolling: yes
    duty.method: not gost
  then:
    unused.ring-in-a-diagnosis: [rotating_ring]
  because: It sets the fits, which a diagnosis does not give.
  source: project-rule

- id: unused.swing-of-a-diagnosed-bush
  when:
    answered.consultation: diagnose
    answered.plain: bush
    answered.film: no
    duty.fit: absent
    duty.radial_clearance_mm: absent
    duty.oil: absent
  then:
    unused.swing-of-a-diagnosed-bush: [oscillating]
  because: p and pv are taken at the mean speed, whether the shaft turns or swings.
  source: project-rule

- id: unused.practice
  when:
    answered.consultation: not advise
    answered.rolling: no
    answered.joint: no
  then:
    unused.practice: [own_machine, traits, without_traits]
  because: No rolling bearing is rated here.
  source: project-rule

- id: unused.practice-of-a-bush
  when:
    duty.family: plain
    answered.rolling: no
    answered.joint: no
  then:
    unused.practice-of-a-bush: [own_machine, traits, without_traits]
  because: The traits of a machine steer only a rolling bearing. Give environment for the surroundings of a bush.
  source: project-rule

- id: unused.without-traits
  when:
    answered.implied_traits: no
  then:
    unused.without-traits: [without_traits]
  because: No trait follows from the machine, so there is none to take away.
  source: project-rule

- id: unused.life-basis
  when:
    answered.rolling: no
  then:
    unused.life-basis: [life_basis]
  because: Only a rolling bearing has a basic and a modified life.
  source: project-rule

- id: unused.basic-life
  when:
    duty.life_basis: basic
    answered.usual_life_basis: no
  then:
    unused.basic-life: [life_basis]
  because: The basic life is the one meant here in any case.
  source: project-rule
