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
