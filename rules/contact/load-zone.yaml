# The loads on the rolling elements. The reference life may lower a verdict, and never raises one.

- id: load-zone.life
  when:
    load_zone.life_factor: "< 1"
    required_life_h: present
    modified_life_decides: not yes
  then:
    check.life-as-mounted:
      value: load_zone.life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
  because: >-
    Clearance, tilt and preload leave {load_zone.life_factor} of the life, which is {load_zone.life_h} h against
    {required_life_h} h required. That rests on the mean clearance and the usual inside, so it can only be a caution.
  source: iso-16281; project-rule

- id: load-zone.modified-life
  when:
    load_zone.life_factor: "< 1"
    load_zone.modified_life_h: present
    required_life_h: present
    modified_life_decides: yes
  then:
    check.life-as-mounted:
      value: load_zone.modified_life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
  because: >-
    Clearance, tilt and preload leave {load_zone.life_factor} of the life, which is {load_zone.modified_life_h} h
    against {required_life_h} h required.
  source: iso-16281; project-rule

- id: load-zone.life-as-described
  priority: 1
  when:
    load_zone.is_described: yes
    load_zone.life_factor: "< 1"
    required_life_h: present
    modified_life_decides: not yes
    concession.life: not yes
  then:
    check.life-as-mounted:
      value: load_zone.life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
  because: >-
    Clearance, tilt and preload leave {load_zone.life_factor} of the life, which is {load_zone.life_h} h against
    {required_life_h} h required.
  source: iso-16281; project-rule

- id: load-zone.modified-life-as-described
  priority: 1
  when:
    load_zone.is_described: yes
    load_zone.life_factor: "< 1"
    load_zone.modified_life_h: present
    required_life_h: present
    modified_life_decides: yes
  then:
    check.life-as-mounted:
      value: load_zone.modified_life_h
      at_least: required_life_h
      unit: h
      marginal_within: 0.1
  because: >-
    Clearance, tilt and preload leave {load_zone.life_factor} of the life, which is {load_zone.modified_life_h} h
    against {required_life_h} h required.
  source: iso-16281; project-rule

- id: load-zone.life-far-short-of-the-assumed
  priority: 2
  when:
    load_zone.is_described: yes
    load_zone.life_h: "< shortest_usual_life_h"
    concession.life: yes
    modified_life_decides: not yes
  then:
    check.life-as-mounted: fail
  because: >-
    Clearance, tilt and preload leave {load_zone.life_factor} of the life, which is {load_zone.life_h} h. No usual
    machine of this kind asks for less than {shortest_usual_life_h} h.
  source: iso-16281; project-rule

- id: load-zone.life-in-a-poor-film
  when:
    load_zone.life_factor: "< 1"
    load_zone.modified_life_h: "< load_zone.life_h"
    required_life_h: present
    lubrication_is_known: yes
    modified_life_decides: not yes
  then:
    check.reference-modified-life:
      value: load_zone.modified_life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
  because: >-
    With this film and cleanliness, clearance, tilt and preload leave {load_zone.modified_life_h} h, against
    {required_life_h} h required. The two losses are multiplied, which is an estimate, so this can only be a caution.
  source: iso-16281; iso-281; project-rule

- id: load-zone.stress
  when:
    load_zone.is_needed: yes
  then:
    check.contact-stress:
      value: load_zone.static_safety
      at_least: least_static_safety
      marginal_within: 0.1
      if_unknown: A moment or a rigid preload is judged by the loads on the elements, which are not known here.
  because: >-
    The heaviest element has {load_zone.max_stress_MPa} MPa. That is a static safety of {load_zone.static_safety},
    against {least_static_safety} needed.
  source: iso-76; iso-16281

- id: load-zone.stress-with-clearance
  when:
    load_zone.is_needed: no
    load_zone.clearance_origin: given
    load_zone.operating_clearance_um: "> 0"
  then:
    check.contact-stress:
      value: load_zone.static_safety
      at_least: least_static_safety
      otherwise: marginal
  because: >-
    With this clearance the heaviest element has {load_zone.max_stress_MPa} MPa. That is a static safety of
    {load_zone.static_safety}, against {least_static_safety} needed.
  source: iso-76; iso-16281; project-rule

- id: load-zone.no-equilibrium
  when:
    load_zone.outcome: no-equilibrium
  then:
    check.load-zone: marginal
  because: >-
    The solve for the loads on its elements did not converge, so its clearance, tilt and stiffness are not known. A
    single row at an angle needs enough thrust to hold its radial load and moment.
  source: project-rule

- id: load-zone.preloaded-rollers
  when:
    load.element: roller
    load_zone.operating_clearance_um: "< 0"
  then:
    check.roller-preload: marginal
  because: >-
    Its rollers run with {load_zone.operating_clearance_um} µm of clearance, which is preload. That heats them, and
    the standard profile may overstate the life that is left two or three times.
  source: NSK-E1102e; project-rule

- id: load-zone.preloaded-balls
  when:
    load.element: ball
    load_zone.clearance_origin: given
    load_zone.operating_clearance_um: "< 0"
    load_zone.life_factor: "< 1"
  then:
    check.radial-preload: marginal
  because: >-
    It runs with {load_zone.operating_clearance_um} µm of clearance, which is preload. The heat balance leaves out the
    friction of that, and heat can tighten it further.
  source: project-rule

- id: default.interference-unmodelled
  when:
    load_zone.outcome: interference-unmodelled
  then:
    assumed.load_zone: not-calculated
  because: >-
    A bearing with a contact angle is set axially, so a negative operating_clearance is not calculated. Give preload.
  source: project-rule

- id: load-zone.on-few-elements
  when:
    load_zone.clearance_origin: given
    load_zone.loaded_elements: "< 3"
  then:
    check.loaded-elements: marginal
  because: >-
    With this clearance the load rests on {load_zone.loaded_elements} of its elements, so it runs noisily and may
    skid.
  source: project-rule

- id: load-zone.tilt-by-moment
  when:
    duty.moment_Nm: "> 0"
    load_zone.outcome: solved
  then:
    check.misalignment:
      value: load_zone.tilt_deg
      at_most: misalignment_limit_deg
      unit: °
      marginal_within: 0.1
      if_unknown: No misalignment limit is published for this design.
  because: The moment tilts it by {load_zone.tilt_deg}°, against {misalignment_limit_deg}° allowed.
  source: SKF-2018; iso-16281

- id: default.inner-geometry
  when:
    load_zone.geometry_origin: estimated
  then:
    assumed.inner_geometry: estimated
  because: Its inner geometry is estimated from its size and ratings, and its rings are rigid.
  source: project-rule

- id: default.no-operating-clearance
  when:
    load_zone.clearance_origin: assumed
  then:
    assumed.operating_clearance: none
  because: Its clearance is not tabulated, so the loads inside are for none. Give operating_clearance.
  source: project-rule

- id: default.tilt-left-out
  when:
    load_zone.tilt_is_left_out: yes
  then:
    assumed.tilt: none
  because: The loads inside a tapered bearing or two opposed rows are worked out with no tilt.
  source: project-rule

- id: default.inside-of-other-types
  when:
    load_zone.outcome: other-type
  then:
    assumed.load_zone: not-calculated
  because: The loads on the elements, the stiffness and the reference life are not calculated for this type.
  source: project-rule

- id: default.inside-unknown
  when:
    load_zone.outcome: no-geometry
  then:
    assumed.load_zone: not-calculated
  because: >-
    The loads on its elements are not calculated, as no inner geometry follows from its figures. Give
    rolling_elements, element_diameter and pitch_diameter, and any contact angle.
  source: project-rule

- id: default.moment-unmodelled
  when:
    load_zone.outcome: moment-unmodelled
  then:
    assumed.load_zone: not-calculated
  because: >-
    A moment on a tapered bearing or two opposed rows is not calculated. Give the two rows as supports a and b, with
    the moment in their radial loads.
  source: project-rule
