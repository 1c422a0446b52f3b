# The preload of one seat. One that is advised is not part of the other figures, so its cost is told.

- id: preload.motor-spring
  when:
    sizing.spring: yes
    bearing.type: deep-groove-ball
    duty.role: not locating
    duty.preload_N: absent
  then:
    advised_preload.least_N_per_mm: 5
    advised_preload.most_N_per_mm: 10
  because: A motor's spring has 5 to 10 N for each mm of bore.
  source: SKF-2018; nke-2018

- id: preload.light
  when:
    sizing.is_preloaded: yes
    bearing.type: [angular-contact-ball, tapered-roller]
    bearing.design: absent
    duty.a: absent
    duty.preload_N: absent
  then:
    advised_preload.share_of_rating: 0.005
    advised_preload.lift_off_reserve: 1.2
  because: >-
    A light preload is about 0.005 of one bearing's dynamic rating. A rigid one must also outlast 1.2 times the
    thrust, and a spring must hold what the radial load induces.
  source: gmn-bearings; project-rule

- id: preload.advised-costs-life
  when:
    preloading.life_share: "< 1"
    preloading.life_h: present
    required_life_h: present
  then:
    check.preloaded-life:
      value: preloading.life_h
      at_least: required_life_h
      unit: h
      otherwise: marginal
  because: >-
    With the advised preload of {preloading.force_N} N the life is {preloading.life_h} h, against {required_life_h} h
    required.
  source: SKF-2018; project-rule

- id: preload.lifts-off
  when:
    load_zone.lift_off_N: "< load.thrust_N"
  then:
    check.lift-off: marginal
  because: >-
    The thrust of {load.thrust_N} N is beyond the {load_zone.lift_off_N} N at which one bearing comes free. Its
    elements may then skid; raise the preload.
  source: SKF-2018; gmn-bearings

- id: preload.spring-too-weak
  when:
    preloading.kind: spring
    preloading.is_given: yes
    load_zone.lacking_thrust_N: "> 0"
  then:
    check.spring: fail
  because: >-
    With its spring it has {load_zone.lacking_thrust_N} N less thrust than its radial load induces, so the rings are
    pushed apart. Raise the preload by that much, or set it rigidly against a partner.
  source: SKF-2018

- id: preload.no-thrust
  when:
    duty.preload_N: "> 0"
    bearing.type: [cylindrical-roller, needle-roller, toroidal-roller]
    duty.a: absent
  then:
    check.preload: marginal
  because: >-
    This bearing takes no axial preload, so it is left out. Give a radial one as a negative operating_clearance.
  source: project-rule

- id: default.preload-holds
  when:
    preloading.kind: rigid
    preloading.is_given: yes
  then:
    assumed.preload: running
  because: The preload is the one while running. Fits and a warm shaft can raise it well above the one that is set.
  source: SKF-2018
