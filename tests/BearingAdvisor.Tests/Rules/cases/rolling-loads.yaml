usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # (40/4)³ million turns, counted at 10 rpm.
  - rule: default.slow-life-speed
    usual: ball
    given: {fr: 4000, rpm: 5}
    figures:
      checks[life].value: 1666667

  # SKF: Fa ≤ 0.25·C0 up to a bore of 12 mm.
  - rule: axial.deep-groove-small
    usual: rolling
    given: {bearing: 6201, fa: 100}
    figures:
      checks[axial-load].limit: 0.25

  # With 40 balls, two pitches are only 18°.
  - rule: life.swing-counted
    usual: ball
    given: {rpm: null, swings_per_minute: 30, rolling_elements: 40, swing: $}
    fires_at: [20]
    silent_at: [19.9]

  - rule: life.swing-counted-short
    usual: ball
    given: {rpm: null, swings_per_minute: 30, rolling_elements: 9, swing: $}
    fires_at: [20]
    silent_at: [19.9]

  - rule: life.beyond-formula
    usual: ball
    given: {fr: 25 kN, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: life.beyond-static-rating
    usual: ball
    given: {fr: 25 kN, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: axial.deep-groove-small
    usual: rolling
    given: {bearing: {type: deep-groove-ball, d_mm: $, D_mm: 32, B_mm: 10, C_kN: 7, C0_kN: 3}}
    fires_at: [12]
    silent_at: [12.1]
