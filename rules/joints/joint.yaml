# Spherical plain bearings and rod ends.

- id: joint.life
  when:
    duty.speed_rpm: "> 0"
  then:
    check.life:
      value: sliding.life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
      if_unknown: >-
        The life needs required_life, and a catalogued joint with a dynamic rating. The formulas cover steel, bronze
        and PTFE, within their speeds and up to Fa/Fr = 0.3.
  because: It wears out after {sliding.life_h} h, against {required_life_h} h required.
  source: INA-238-2008

- id: default.joint-steady-load
  when:
    duty.load_direction: absent
  then:
    assumed.load_direction: steady
  because: The load on the joint is steady. If it pulsates or alternates, give load_direction.
  source: project-rule

- id: default.joint-of-another-maker
  when:
    sliding.life_h: present
    bearing.maker: not INA
  then:
    assumed.joint_method: as-ina
  because: The life is worked out by INA's formulas, as this maker's own factors are charts that the catalogue lacks.
  source: INA-238-2008; project-rule

- id: default.joint-varies-with-its-swing
  when:
    joint.sliding: [composite, fabric]
    duty.load_direction: [pulsating, alternating]
  then:
    assumed.load_frequency: once-a-cycle
  because: The load varies once in each cycle of the joint. One that varies faster wears it sooner.
  source: project-rule

- id: joint.greased
  when:
    joint.sliding: [steel, bronze]
  then:
    joint_lubrication: grease
    joint_limits.speed_mm_s: 100
    joint_limits.temperature_C: 200
  because: >-
    A joint on {joint.sliding} is greased when fitted. Regreasing within half of the first fill's life lengthens its
    life several times; give regrease_interval.
  source: INA-238-2008

- id: joint.on-composite
  when:
    joint.sliding: composite
  then:
    joint_lubrication: dry
    joint_limits.speed_mm_s: 398
    joint_limits.temperature_C: 150
  because: It slides on PTFE, and must not be greased.
  source: INA-238-2008; project-rule

- id: joint.on-fabric
  when:
    joint.sliding: fabric
  then:
    joint_lubrication: dry
    joint_limits.speed_mm_s: 296
    joint_limits.temperature_C: 150
  because: It slides on PTFE fabric, and must not be greased.
  source: INA-238-2008

- id: joint.cannot-be-regreased
  when:
    duty.regrease_interval_h: present
    joint.relubricable: no
  then:
    note.regreasing: impossible
  because: It has no grease hole, so regrease_interval does not lengthen its life.
  source: SKF-plain-2013

- id: joint.may-lack-a-grease-hole
  when:
    duty.regrease_interval_h: present
    joint_lubrication: grease
    joint.relubricable: absent
    bearing.d_mm: "<= 12"
  then:
    check.regreasing: marginal
  because: The life counts on regreasing, but a joint this small may have no grease hole. Ask the maker.
  source: project-rule

- id: joint.swing-unknown
  when:
    duty.oscillating: yes
    duty.swing_deg: absent
  then:
    check.swing: marginal
  because: >-
    The life is that for full turns, and short swings at the same mean speed can wear it much sooner. Give swing and
    swings_per_minute.
  source: INA-238-2008; project-rule

- id: joint.pressure-as-rated
  when:
    sliding.rated_p_MPa: present
  then:
    joint_limits.p_MPa: = sliding.rated_p_MPa
  because: In motion the load may reach the dynamic rating.
  source: INA-238-2008

- id: joint.steel-under-one-way-load
  priority: 1
  when:
    joint.sliding: steel
    duty.load_direction: not alternating
  then:
    joint_limits.p_MPa: 60
  because: A load in one direction squeezes the grease out, so steel on steel takes only 60 MPa.
  source: INA-238-2008

- id: joint.composite-under-varying-load
  priority: 1
  when:
    joint.sliding: composite
    duty.load_direction: [pulsating, alternating]
  then:
    joint_limits.p_MPa: 60
  because: Under a varying load PTFE composite takes 60 MPa.
  source: INA-238-2008

- id: joint.fabric-under-varying-load
  priority: 1
  when:
    joint.sliding: fabric
    duty.load_direction: [pulsating, alternating]
  then:
    joint_limits.p_MPa: 100
  because: Under a varying load PTFE fabric takes 100 MPa.
  source: INA-238-2008

- id: joint.pressure
  when:
    sliding.p_MPa: present
  then:
    check.pressure:
      value: sliding.p_MPa
      at_most: joint_limits.p_MPa
      unit: MPa
      marginal_within: 0.1
  because: The pressure is {sliding.p_MPa} MPa, against {joint_limits.p_MPa} MPa allowed.
  source: INA-238-2008

- id: joint.speed
  when:
    sliding.p_MPa: present
  then:
    check.speed:
      value: sliding.v_mm_s
      at_most: joint_limits.speed_mm_s
      unit: mm/s
      marginal_within: 0.1
  because: It slides at {sliding.v_mm_s} mm/s, against {joint_limits.speed_mm_s} mm/s allowed.
  source: INA-238-2008

- id: joint.pv
  when:
    joint_lubrication: grease
    sliding.pv_MPa_mm_s: present
  then:
    check.pv:
      value: sliding.pv_MPa_mm_s
      at_most: 400
      unit: MPa·mm/s
      marginal_within: 0.1
  because: p·v is {sliding.pv_MPa_mm_s} MPa·mm/s, against the 400 that grease stands.
  source: INA-238-2008

- id: joint.fabric-lightly-loaded
  when:
    joint.sliding: fabric
    sliding.p_MPa: "< 25"
  then:
    check.light-load: marginal
  because: Under 25 MPa PTFE fabric does not run in well, and INA asks to be consulted.
  source: INA-238-2008

- id: joint.composite-beyond-formula
  when:
    joint.sliding: composite
    bearing.d_mm: "> 30"
  then:
    check.life-formula: marginal
  because: The formula for PTFE composite is for bores up to 30 mm.
  source: INA-238-2008

- id: joint.too-much-thrust
  when:
    sliding.axial_ratio: "> 0.3"
  then:
    check.axial-load: fail
  because: Fa/Fr is {sliding.axial_ratio}. A radial joint is rated up to 0.3; beyond that take an angular or thrust one.
  source: INA-238-2008

- id: joint.thrust-alone
  when:
    sliding.axial_ratio: absent
  then:
    check.axial-load: fail
  because: A radial joint is not rated for thrust alone.
  source: INA-238-2008

- id: joint.static-rating
  then:
    joint_limits.static_share: 1
  because: At rest a joint carries its static rating, and under a steady load so does a rod end's housing.
  source: SKF-plain-2013

- id: joint.rod-end-under-varying-load
  priority: 1
  when:
    bearing.design: [rod-end-male, rod-end-female]
    duty.load_direction: [pulsating, alternating]
  then:
    joint_limits.static_share: 0.5
  because: Under a varying load a rod end's housing carries half of C0.
  source: SKF-plain-2013

- id: joint.rod-end-with-a-grease-hole
  priority: 2
  when:
    bearing.design: [rod-end-male, rod-end-female]
    duty.load_direction: [pulsating, alternating]
    joint.relubricable: yes
  then:
    joint_limits.static_share: 0.35
  because: Under a varying load a rod end's housing with a grease hole carries 0.35 of C0.
  source: SKF-plain-2013

- id: joint.static-safety
  then:
    check.static-safety:
      value: sliding.radial_to_static_rating
      at_most: joint_limits.static_share
      marginal_within: 0.1
      if_unknown: The static rating C0 is not known.
  because: The load is {sliding.radial_to_static_rating} of C0, against {joint_limits.static_share} allowed.
  source: SKF-plain-2013

- id: joint.rod-end-side-load
  when:
    bearing.design: [rod-end-male, rod-end-female]
    duty.axial_load_N: "> 0"
  then:
    check.side-load:
      value: sliding.axial_to_static_rating
      at_most: 0.1
      marginal_within: 0.1
  because: The side load is {sliding.axial_to_static_rating} of C0, against the 0.1 that the shank stands.
  source: SKF-plain-2013

- id: joint.tilt
  when:
    duty.misalignment_deg: present
  then:
    check.misalignment:
      value: duty.misalignment_deg
      at_most: joint.tilt_deg
      unit: deg
      marginal_within: 0.1
      if_unknown: The angle of tilt of this joint is not in the catalogue.
  because: It tilts by {duty.misalignment_deg}°, against {joint.tilt_deg}° allowed.
  source: SKF-plain-2013

- id: joint.temperature
  when:
    running_temperature_C: present
  then:
    check.temperature:
      value: running_temperature_C
      at_most: joint_limits.temperature_C
      unit: °C
      marginal_within: 0.1
      if_unknown: No limit of temperature is known for this joint.
  because: It runs at {running_temperature_C} °C, against {joint_limits.temperature_C} °C allowed.
  source: INA-238-2008

- id: joint.hot-seals
  when:
    bearing.sealing: seal-2
    is_hot: yes
  then:
    check.seal: marginal
  because: The catalogue has no limit of temperature for its seals. Above 100 °C ask the maker.
  source: project-rule

- id: joint.cold
  when:
    running_temperature_C: "< -20"
  then:
    check.cold: marginal
  because: The life formulas are not known to hold below -20 °C.
  source: INA-238-2008; project-rule

- id: joint.open-in-dirt
  when:
    bearing.sealing: open
    worksite.environment: [dust, splash]
  then:
    check.seal: marginal
  because: The life is for a clean joint, and this one has no seals to keep dirt or water out.
  source: project-rule

- id: joint.corrodes
  when:
    worksite.environment: [corrosive, submerged, food]
  then:
    check.corrosion: marginal
  because: It is not known to be stainless or fit for food; ask the maker for such a version.
  source: project-rule

- id: joint.shock
  when:
    duty.shock: [moderate, heavy]
    duty.load_factor: absent
  then:
    check.shock: marginal
  because: Nothing allows for the shocks. Give their peak as the load, or give load_factor.
  source: project-rule

- id: joint.room-outside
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

- id: joint.room-in-width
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

- id: joint.cannot-split
  when:
    duty.split: yes
  then:
    check.split: fail
  because: The bearing must split, and this one cannot.
  source: machine-elements-course

- id: joint.not-in-stock
  when:
    duty.in_stock: yes
    bearing.stock: absent
  then:
    excluded: yes
  because: It is in no stock list.
  source: user-import

- id: joint.on-another-pin
  when:
    seat.bore_mm: absent
    sliding.pin_misfit_mm: "> 0.1"
  then:
    check.seat: fail
  because: The pin is {duty.bore_mm} mm, and the joint's bore is {bearing.d_mm} mm.
  source: project-rule

- id: joint.fits-not-catalogued
  then:
    note.fits: ask
  because: The catalogue has no fits for joints; take those of pin and housing from the maker.
  source: project-rule
