# One section, key, gear or support of a shaft.

- id: strength.static
  when:
    section.sigma_eq_MPa: present
  then:
    check.static:
      value: section.yield_share
      at_most: 0.8
      marginal_within: 0.1
      if_unknown: The yield strength is unknown; give material.
  because: >-
    Under overload the equivalent stress on {section.d_mm} mm is {section.sigma_eq_MPa} MPa,
    {section.yield_share} of the yield strength; 0.8 is allowed.
  source: machine-elements-course

- id: strength.fatigue
  when:
    section.S: present
  then:
    check.fatigue:
      value: section.S
      at_least: required_safety
      marginal_within: 0.1
  because: >-
    With M = {section.M_Nm} N·m and T = {section.T_Nm} N·m on {section.d_mm} mm, the safety against fatigue is
    {section.S}, against {required_safety}.
  source: machine-elements-course; din-743; design-handbooks

- id: strength.unconfirmed-decides
  when:
    section.unconfirmed: yes
    section.S: "< 2.5"
  then:
    note.factors: unconfirmed
  because: >-
    The safety of {section.S} on {section.d_mm} mm rests on notch or size factors that are unconfirmed, and an
    error of a quarter in them could turn the verdict.
  source: design-handbooks

- id: strength.thin-wall-under-keyway
  when:
    section.wall_to_keyway: "[0.25..1)"
  then:
    check.wall: marginal
  because: >-
    The wall under the keyway is only {section.wall_to_keyway} of its depth, and the notch factors are those of
    a solid shaft. Make the bore smaller.
  source: project-rule

- id: strength.slit-by-keyway
  when:
    section.wall_to_keyway: "< 0.25"
  then:
    check.wall: fail
  because: >-
    The keyway all but slits the hollow shaft, leaving a wall of {section.wall_to_keyway} of its depth. Make the
    bore smaller.
  source: project-rule

- id: key.steel-hub
  when:
    key.cast_iron_hub: no
  then:
    key_crushing_MPa: 100
    key_shear_MPa: 60
  because: >-
    In a steel hub a key may take 100 MPa on its side, and 0.6 of that in shear; these limits are unconfirmed.
  source: design-handbooks

- id: key.cast-iron-hub
  when:
    key.cast_iron_hub: yes
  then:
    key_crushing_MPa: 50
    key_shear_MPa: 30
  because: In cast iron it may take 50 MPa; that is unconfirmed.
  source: design-handbooks

- id: key.varying-load
  priority: 1
  when:
    key.cast_iron_hub: no
    varying_load: yes
  then:
    key_crushing_MPa: 75
    key_shear_MPa: 45
  because: Under a varying load it may take a quarter less; that is unconfirmed.
  source: design-handbooks

- id: key.varying-load-in-iron
  priority: 1
  when:
    key.cast_iron_hub: yes
    varying_load: yes
  then:
    key_crushing_MPa: 37.5
    key_shear_MPa: 22.5
  because: In cast iron under a varying load it may take 37.5 MPa; that is unconfirmed.
  source: design-handbooks

- id: key.shock
  priority: 2
  when:
    key.cast_iron_hub: no
    duty.shock: heavy
  then:
    key_crushing_MPa: 50
    key_shear_MPa: 30
  because: Under heavy shock it may take half; that is unconfirmed.
  source: design-handbooks

- id: key.shock-in-iron
  priority: 2
  when:
    key.cast_iron_hub: yes
    duty.shock: heavy
  then:
    key_crushing_MPa: 25
    key_shear_MPa: 15
  because: In cast iron under heavy shock it may take 25 MPa; that is unconfirmed.
  source: design-handbooks

- id: key.reversing
  when:
    key.count: present
    duty.reversing: yes
  then:
    varying_load: yes
  because: A reversing drive varies the load on a key.
  source: project-rule

- id: key.light-shock
  when:
    key.count: present
    duty.shock: [light, moderate]
  then:
    varying_load: yes
  because: Shock varies the load on a key.
  source: project-rule

- id: key.crushing
  when:
    key.count: present
  then:
    check.crushing:
      value: key.crushing_MPa
      at_most: key_crushing_MPa
      unit: MPa
      marginal_within: 0.1
  because: >-
    The key {key.width_mm}×{key.height_mm}×{key.length_mm} at {key.x_mm} mm bears {key.crushing_MPa} MPa on
    its side, against an unconfirmed {key_crushing_MPa}.
  source: design-handbooks

- id: key.shear
  when:
    key.count: present
  then:
    check.shear:
      value: key.shear_MPa
      at_most: key_shear_MPa
      unit: MPa
      marginal_within: 0.1
  because: The key at {key.x_mm} mm bears {key.shear_MPa} MPa in shear, against an unconfirmed {key_shear_MPa}.
  source: design-handbooks

- id: key.yields-at-peak
  when:
    key.peak_crushing_MPa: "> steel.sigma_y_MPa"
  then:
    check.peak: marginal
  because: >-
    Under the overload the key at {key.x_mm} mm bears {key.peak_crushing_MPa} MPa, beyond the shaft's yield
    strength of {steel.sigma_y_MPa} MPa.
  source: project-rule

- id: gear.slope
  when:
    gear.type: [spur, helical, herringbone, bevel, worm, worm-wheel]
  then:
    check.slope:
      value: gear.slope_rad
      at_most: 0.001
      unit: rad
      marginal_within: 0.1
  because: Under the {gear.type} at {gear.x_mm} mm the slope is {gear.slope_rad} rad, against 0.001.
  source: machine-elements-course

- id: gear.deflection
  when:
    gear.type: [spur, helical, herringbone, bevel, worm, worm-wheel]
  then:
    check.deflection:
      value: gear.deflection_to_module
      at_most: 0.01
      marginal_within: 0.1
      if_unknown: The deflection under a gear needs its module.
  because: >-
    Under the {gear.type} at {gear.x_mm} mm the deflection is {gear.deflection_to_module} modules, against
    0.01.
  source: machine-elements-course

- id: gear.needs-crowning
  when:
    gear.type: spur
    gear.slope_rad: "> 0.0005"
  then:
    note.crowning: spur
  because: The spur gear at {gear.x_mm} mm tilts by more than the 0.0005 rad that uncrowned teeth take.
  source: shigley

- id: gear.thin-rim
  when:
    gear.rim_to_module: "<= 2.5"
  then:
    check.rim: fail
  because: >-
    The rim over the keyway at {gear.x_mm} mm is only {gear.rim_to_module} modules. At 2.5 or less, cut the
    pinion on the shaft: remove hub_length.
  source: machine-elements-course

- id: gear.too-slow-to-splash
  when:
    gear.type: [spur, helical, herringbone, bevel, worm, worm-wheel]
    duty.machine: [gearbox, gearmotor]
    duty.speed_rpm: ">= 100"
    gear.pitch_speed_m_s: "< 1"
  then:
    note.splash: doubtful
  because: >-
    The gear at {gear.x_mm} mm runs at only {gear.pitch_speed_m_s} m/s, perhaps too slowly to splash the
    bearings; that limit is unconfirmed.
  source: design-handbooks

- id: slope.unknown-bearing
  when:
    support.x_mm: present
    tires: yes
  then:
    slope_limit_rad: 0.001
  because: A plain bearing, or one that is not known, takes a slope of 0.001 rad.
  source: machine-elements-course; project-rule

- id: slope.ball
  priority: 1
  when:
    support.kind: [deep-groove-ball, angular-contact-ball]
  then:
    slope_limit_rad: 0.005
  because: A ball bearing takes a slope of 0.005 rad.
  source: machine-elements-course

- id: slope.roller
  priority: 1
  when:
    support.kind: [cylindrical-roller, needle-roller, tapered-roller]
  then:
    slope_limit_rad: 0.0016
  because: A roller bearing takes a slope of 0.0016 rad.
  source: machine-elements-course

- id: slope.self-aligning
  priority: 1
  when:
    support.kind: [self-aligning-ball, spherical-roller]
  then:
    slope_limit_rad: 0.026
  because: A self-aligning bearing takes a slope of 0.026 rad.
  source: shigley

- id: slope.check
  when:
    slope_limit_rad: present
  then:
    check.slope:
      value: support.slope_rad
      at_most: slope_limit_rad
      unit: rad
      marginal_within: 0.1
  because: At the support at {support.x_mm} mm the slope is {support.slope_rad} rad, against {slope_limit_rad}.
  source: machine-elements-course

- id: seat.does-not-fit
  when:
    support.bore_misfit_mm: "> 0"
  then:
    check.seat: fail
  because: >-
    The seat at {support.x_mm} mm is {support.seat_mm} mm thick, and its bearing has a bore of
    {support.bearing_bore_mm} mm.
  source: project-rule

- id: seat.shoulder
  when:
    support.shoulder_mm: present
  then:
    check.shoulder:
      value: support.shoulder_mm
      at_least: support.shoulder_needed_mm
      unit: mm
      otherwise: marginal
      governing: no
      if_unknown: The catalogue gives no shoulder for this bearing.
  because: >-
    The shoulder at the support at {support.x_mm} mm is {support.shoulder_mm} mm, and its bearing needs
    {support.shoulder_needed_mm} mm. Raise it, or add a spacer ring.
  source: SKF-2018

- id: seat.fillet
  when:
    support.fillet_mm: present
  then:
    check.fillet:
      value: support.fillet_mm
      at_most: support.fillet_allowed_mm
      unit: mm
      governing: no
      if_unknown: The catalogue gives no chamfer for this bearing.
  because: >-
    The fillet at the support at {support.x_mm} mm is {support.fillet_mm} mm, and its bearing clears
    {support.fillet_allowed_mm} mm.
  source: machine-elements-course

- id: seat.no-shoulder
  when:
    support.bearing_bore_mm: present
    support.shoulder_mm: absent
  then:
    note.shoulder: none
  because: No step backs the bearing at {support.x_mm} mm; it needs a spacer or a collar.
  source: machine-elements-course

- id: default.no-hub
  when:
    gear.type: present
    gear.hub_fit: absent
  then:
    assumed.hub: none
  because: >-
    The {gear.type} at {gear.x_mm} mm has no hub_length, so only a keyway or spline that is listed counts
    there.
  source: project-rule

- id: gear.grip
  when:
    gear.held_by_grip: yes
  then:
    check.grip: marginal
  because: >-
    The press fit at {gear.x_mm} mm has no key, and its grip under the torque is not calculated. Check it, or
    give hub_length for a key.
  source: project-rule

- id: seat.needs-room
  when:
    support.clash_mm: "> 0"
  then:
    check.room: marginal
  because: >-
    The bearing at {support.x_mm} mm runs {support.clash_mm} mm into a shoulder or its neighbour. Move the
    support, or lengthen its seat.
  source: project-rule

- id: seat.no-room
  priority: 1
  when:
    support.clash_mm: "> 0"
    support.bearing_is_given: yes
  then:
    check.room: fail
  because: >-
    The given bearing at {support.x_mm} mm runs {support.clash_mm} mm into a shoulder or its neighbour, so it
    cannot be mounted there.
  source: project-rule

- id: seat.dented-at-peak
  when:
    support.peak_static_safety: "< 1"
  then:
    check.peak: marginal
  because: >-
    At {overload_factor} times the load, the bearing at {support.x_mm} mm has a static safety of only
    {support.peak_static_safety}, and may be dented.
  source: iso-76; project-rule

- id: seat.dented-at-given-peak
  priority: 1
  when:
    support.peak_static_safety: "< 1"
    duty.overload_factor: present
  then:
    check.peak: fail
  because: >-
    At the given peak of {overload_factor} times the load, the bearing at {support.x_mm} mm has a static safety
    of only {support.peak_static_safety}.
  source: iso-76; project-rule
