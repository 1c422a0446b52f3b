usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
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
  - rule: temperature.order-stabilised
    usual: seat
    given: {family: rolling, operating_temperature: $}
    fires_at: [121, 250]
    silent_at: [120, 251]

  - rule: temperature.cold
    usual: ball
    given: {operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]

  - rule: temperature.cold-seals
    usual: rolling
    given: {bearing: 6208-2RS, operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]

  - rule: temperature.cold-fill
    usual: rolling
    given: {bearing: 6208-2Z, operating_temperature: $}
    fires_at: [-41]
    silent_at: [-40]

  - rule: temperature.check
    usual: ball
    given: {operating_temperature: $}
    passes_at: [108]
    marginal_at: [109, 120]
    fails_at: [121]

  - rule: temperature.check
    usual: rolling
    given: {bearing: 6208-2RS, operating_temperature: $}
    passes_at: [90]
    marginal_at: [100]
    fails_at: [101]

  - rule: temperature.check
    usual: rolling
    given: {bearing: NU 208 ECP, operating_temperature: $}
    passes_at: [108]
    marginal_at: [120]
    fails_at: [121]

  - rule: temperature.check
    usual: rolling
    given: {bearing: NU 1008 ML, operating_temperature: $}
    passes_at: [135]
    marginal_at: [150]
    fails_at: [151]

  - rule: temperature.check
    usual: rolling
    given: {bearing: 6208/S1, operating_temperature: $}
    passes_at: [180]
    marginal_at: [200]
    fails_at: [201]

  - rule: temperature.factory-fill
    usual: rolling
    given: {bearing: 6205-2Z, operating_temperature: 105}
    expect: {verdict: fail}
    figures: {"checks[temperature].limit": 100}

  # Steel shields have no limit of their own.
  - usual: rolling
    given: {bearing: 6205-2Z, fr: 500, required_life: 2000, operating_temperature: 105, lubricant: LGHP 2}
    expect: {verdict: pass}

  # A cylindrical roller bearing with a metal cage is stable to 150 °C as it is.
  - rule: temperature.order-stabilised
    usual: seat
    given: {type: cylindrical-roller, maker: NSK, fr: 3000, operating_temperature: $}
    fires_at: [151]
    silent_at: [150]

  # With no width there are no seats to shed the heat.
  - rule: temperature.not-balanced
    usual: ball
    given: {bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, C_kN: 40, C0_kN: 20}, ambient_temperature: 30, rpm: $}
    marginal_at: [1, 1000]
    silent_at: [0.9]

  - rule: temperature.not-balanced
    usual: ball
    given: {ambient_temperature: $}
    silent_at: [30]

  - rule: temperature.check
    usual: ball
    given: {ambient_temperature: $}
    fails_at: [130]

  - rule: temperature.graphite-cage
    usual: rolling
    given: {bearing: $, rpm: 20, operating_temperature: 260}
    fires_at: [6208-2Z/VA208]
    silent_at: [6208-2Z]
    figures: {"checks[temperature].limit": 350}

  - rule: temperature.check
    usual: rolling
    given: {bearing: 6208-2Z/VA208, rpm: 20, operating_temperature: $}
    passes_at: [315]
    marginal_at: [316, 350]
    fails_at: [351]
