# Centres and pivots, for the tiny loads of instruments.

- id: default.point-friction
  when:
    duty.friction_coefficient: absent
  then:
    point.friction: 0.2
  because: >-
    Friction is dry, with a coefficient of 0.2: so small a contact holds no lubricant.
  source: machine-elements-course

- id: default.point-cone
  when:
    bush.design: centre
    duty.cone_angle_deg: absent
  then:
    point.cone_deg: 60
  because: The cone has an angle of 60°.
  source: project-rule

- id: default.point-cup
  when:
    bush.design: pivot
    duty.cup: absent
  then:
    point.cup: sapphire
  because: The cup is of ruby or sapphire.
  source: machine-elements-course

- id: default.point-flat
  when:
    bush.design: pivot
    duty.cup_radius_mm: absent
  then:
    assumed.cup: flat
  because: The tip stands on a flat, which gives the highest stress.
  source: project-rule

- id: point.centre
  when:
    bush.design: centre
  then:
    point.materials: a cone of hardened У8А or У12А in a seat of bronze БрОФ or brass ЛКС80-3-3
    reason.point: centre
  because: A centre runs dry on the edge of a small hole, and so with little friction.
  source: machine-elements-course

- id: point.pivot
  when:
    bush.design: pivot
  then:
    reason.point: pivot
  because: >-
    A pivot touches in an elastic spot alone, and has the least friction of all. The elastic constants of tip and
    cup are unconfirmed.
  source: machine-elements-course; hertz

- id: point.load
  then:
    check.load:
      value: instrument.load_N
      at_most: 20
      unit: N
      marginal_within: 0.1
  because: The load is {instrument.load_N} N; such supports take up to 20 N.
  source: machine-elements-course

- id: point.speed
  when:
    duty.speed_rpm: "> 0"
  then:
    check.speed: marginal
  because: >-
    Such supports are for low speeds, and no limit is known: confirm {duty.speed_rpm} rpm by a trial.
  source: machine-elements-course

- id: point.shock
  when:
    duty.shock: [light, moderate, heavy]
    duty.load_factor: absent
  then:
    check.shock: marginal
  because: A shock dents a point. Give load_factor for it, or 1 with its peak as the load, or spring the support.
  source: project-rule

- id: point.contact
  when:
    instrument.contact_stress_MPa: present
    duty.allowable_contact_MPa: present
  then:
    check.contact-stress:
      value: instrument.contact_stress_MPa
      at_most: duty.allowable_contact_MPa
      unit: MPa
      marginal_within: 0.1
  because: The contact stress is {instrument.contact_stress_MPa} MPa, against {duty.allowable_contact_MPa} allowed.
  source: hertz

- id: point.contact-unknown
  when:
    instrument.contact_stress_MPa: present
    duty.allowable_contact_MPa: absent
  then:
    check.contact-stress: marginal
  because: >-
    No limit is known for tip and cup: confirm that they bear {instrument.contact_stress_MPa} MPa, and give
    allowable_contact.
  source: project-rule

- id: point.dents
  when:
    instrument.contact_stress_MPa: "> 4200"
  then:
    check.denting: fail
  because: >-
    At {instrument.contact_stress_MPa} MPa the tip flattens: even bearing steel dents beyond 4200 MPa.
  source: iso-76; project-rule

- id: point.temperature
  when:
    duty.operating_temperature_C: present
  then:
    check.temperature: marginal
  because: >-
    No temperature limit is known for such a support: confirm {duty.operating_temperature_C} °C.
  source: project-rule
