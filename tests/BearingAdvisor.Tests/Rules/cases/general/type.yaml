usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}

cases:
  - rule: type.mainly-radial
    usual: seat
    given: {fa: $}
    fires_at: [0, 300]
    silent_at: [301]

  - rule: type.combined-load
    usual: seat
    given: {fa: $}
    fires_at: [301, 1500]
    silent_at: [300, 1501]

  - rule: type.mainly-axial
    usual: seat
    given: {fa: $}
    fires_at: [1501]
    silent_at: [1500]

  - rule: type.high-speed
    usual: seat
    given: {fa: 2000, rpm: $}
    fires_at: [6251]
    silent_at: [6250]

  - rule: type.oscillation
    usual: seat
    given: {oscillating: true, rpm: $}
    fires_at: [2387]
    silent_at: [2388]

  - rule: type.oscillation
    usual: seat
    given: {oscillating: true, fa: $}
    fires_at: [0]
    silent_at: [1]

  - rule: type.misaligned
    usual: seat
    given: {misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned
    usual: seat
    given: {misalignment: 1, fa: $}
    fires_at: [300]
    silent_at: [301]

  - rule: type.misaligned-with-thrust
    usual: seat
    given: {fa: 500, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned-with-thrust
    usual: seat
    given: {misalignment: 1, fa: $}
    fires_at: [301]
    silent_at: [300]

  - rule: type.misaligned-axial-alone
    usual: seat
    given: {fr: 0, fa: 500, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned-under-shock
    usual: seat
    given: {shock: heavy, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned-under-shock
    usual: seat
    given: {shock: heavy, misalignment: 1, fa: $}
    fires_at: [300]
    silent_at: [301]

  - rule: type.in-a-unit
    usual: seat
    given: {housing: $}
    fires_at: [pillow-unit, flange-unit, take-up-unit]
    silent_at: [bored]
    expect: {results.bearing.type: insert-ball}

  - rule: type.in-a-plummer-block
    usual: seat
    given: {housing: plummer-block}
    expect: {results.bearing.type: self-aligning-ball}
    figures: {results.bearing.shaft_mm: 40, results.bearing.d_mm: 45}

  # At 1000 N the rollers would be too lightly loaded.
  - rule: type.in-a-block-under-shock
    usual: seat
    given: {fr: 2000, housing: plummer-block, shock: $}
    fires_at: [moderate, heavy]
    silent_at: [light]
    expect: {results.bearing.type: spherical-roller}

  - rule: type.in-a-bored-housing
    usual: seat
    concludes: {housings: bored}
    absent: [results.bearing.housing, results.bearing.sleeve]

  - rule: type.on-an-inch-shaft
    usual: seat
    given: {bore: $}
    fires_at: [1 in]
    silent_at: [25]
    figures: {results.bearing.d_mm: 25.4}

  - rule: type.joint
    usual: seat
    given: {oscillating: true, rpm: 5, required_life: 1000, misalignment: $}
    fires_at: [2.51]
    silent_at: [2.5]
    expect: {results.bearing.type: spherical-plain}

  # AXK 4060 is 3 mm high, and the lowest thrust ball bearing of this bore 13 mm.
  - rule: type.thrust-in-little-room
    usual: seat
    given: {fr: 0, fa: 2000, max_width: 5, shaft_raceway: $}
    fires_at: [true]
    silent_at: [false]
    expect: {results.bearing.type: thrust-needle-roller}

  - rule: type.slightly-misaligned
    usual: seat
    given: {misalignment: $}
    fires_at: [0.051, 0.083]
    silent_at: [0.05, 0.084]
    expect:
      results.bearing.type: deep-groove-ball

  - rule: type.slightly-misaligned
    usual: seat
    given: {misalignment: 0.06, fa: $}
    fires_at: [300]
    silent_at: [301]

  - rule: type.slightly-misaligned
    usual: seat
    given: {misalignment: 0.06, shock: $}
    silent_at: [heavy]
