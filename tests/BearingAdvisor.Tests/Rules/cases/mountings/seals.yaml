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
  - rule: seals.lip-counterface-fast
    usual: ball
    given: {environment: splash, rpm: $}
    fires_at: [1910, 3819]
    silent_at: [1909, 3820]

  - rule: seals.lip-counterface-fastest
    usual: ball
    given: {environment: splash, rpm: $}
    fires_at: [3820]
    silent_at: [3819]

  - rule: seals.small-gap
    usual: rolling
    given:
      bearing: {type: deep-groove-ball, d_mm: $, D_mm: 300, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
      environment: dust
      rpm: 100
    fires_at: [49]
    silent_at: [50]

  - rule: seals.large-gap
    usual: rolling
    given:
      bearing: {type: deep-groove-ball, d_mm: $, D_mm: 300, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
      environment: dust
      rpm: 100
    fires_at: [50, 200]
    silent_at: [49, 201]

  - rule: seals.v-ring-backing
    usual: ball
    given: {environment: splash, rpm: $}
    fires_at: [2674]
    silent_at: [2673]

  - rule: seals.misaligned
    usual: ball
    given: {misalignment: $}
    fires_at: [0.51]
    silent_at: [0.5]

  - rule: seals.felt
    usual: rolling
    given: {bearing: 22209 EK, rpm: 500, housing: $}
    fires_at: [plummer-block]
    silent_at: [bored]
    expect: {results.seals.choice: felt}

  - rule: seals.lip-for-grease
    usual: ball
    given: {rpm: $}
    fires_at: [500]
    silent_at: [3000]
    expect: {results.seals.choice: rubber-lip}

  # Washing down counts as splash.
  - rule: seals.lip-against-water
    usual: ball
    given: {traits: washdown}
    expect: {results.seals.choice: rubber-lip}
