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
  - rule: life.static-only
    usual: ball
    given: {rpm: $}
    fires_at: [0.9]
    silent_at: [1]

  - rule: life.no-promise
    usual: ball
    given: {fr: $}
    fires_at: [1747]
    silent_at: [1748]

  - rule: default.estimated-speed
    usual: rolling
    given: {bearing: 208, maker: GOST, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: lubrication.gearbox-slow
    usual: ball
    given: {machine: gearbox, lubricant: LGMT 2, rpm: $}
    fires_at: [99]
    silent_at: [100]

  - rule: catalogue.ratings-implausible
    usual: rolling
    given: {bearing: {type: deep-groove-ball, d_mm: 50, C_kN: $, C0_kN: 20}}
    fires_at: [121]
    silent_at: [120]

  - rule: prefer.partner-is-no-weakness
    usual: seat
    given: {type: tapered-roller, fr: 5000, fa: $}
    fires_at: [1501]
    silent_at: [1500]
