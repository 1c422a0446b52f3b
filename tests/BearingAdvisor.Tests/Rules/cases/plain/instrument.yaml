usual:
  at-rest:
    ask: plain
    given: {rpm: 0}

cases:
  # f·Fa·r/sin(half the cone) = 0.2·1·0.5/sin 30°.
  - rule: default.point-cone
    usual: at-rest
    given: {design: centre, diameter: 1, fa: 1}
    figures:
      results.instrument.friction_moment_Nmm: 0.2

  # 0.2·1·0.5/sin 45°.
  - rule: default.point-friction
    usual: at-rest
    given: {design: centre, diameter: 1, fa: 1, cone_angle: 90}
    figures:
      results.instrument.friction_moment_Nmm: 0.1414

  - rule: point.dents
    usual: at-rest
    given: {tip_radius: 0.1, fa: $}
    fires_at: [0.175]
    silent_at: [0.17]

  - rule: point.speed
    usual: at-rest
    given: {design: centre, diameter: 1, fa: 1, rpm: $}
    fires_at: [1]
    silent_at: [0]

  - rule: point.contact
    usual: at-rest
    given: {tip_radius: 0.1, fa: 0.1, allowable_contact: $}
    passes_at: [3910]
    marginal_at: [3900, 3520]
    fails_at: [3510]

  - rule: point.load
    usual: at-rest
    given: {design: centre, diameter: 1, fa: $}
    passes_at: [18]
    marginal_at: [18.1, 20]
    fails_at: [20.1]
