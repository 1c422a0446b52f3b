usual:
  # Its friction is next to nothing, so each watt from outside warms it by 1 K.
  slow:
    ask: check
    given:
      fr: 1000
      rpm: 2
      required_life: 10000
      heat_dissipation_W_K: 1
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  # The same, with shields.
  closed:
    ask: check
    given:
      fr: 1000
      rpm: 2
      required_life: 10000
      maker: SKF
      heat_dissipation_W_K: 1
      bearing: 6208-2Z

cases:
  - rule: fill.of-a-small-bearing
    usual: slow
    given: {bearing: {type: deep-groove-ball, sealing: shield-2, d_mm: 30, D_mm: $, B_mm: 16, C_kN: 20, C0_kN: 11}}
    fires_at: [62]
    silent_at: [63]
    concludes: {standard_fill: MT47}

  - rule: fill.standard
    usual: closed
    concludes: {standard_fill: MT33}

  # At 85 °C and an n·dm of 120, the grease lasts 31 500 / 2 · exp(4.4e-6 · 176 280) h.
  - rule: heat.of-a-closed-bearing
    usual: closed
    given: {ambient_temperature: 20, outside_heat_W: 65}
    figures:
      checks[grease-life].value: 34208

  - rule: heat.of-a-hot-closed-bearing
    usual: closed
    given: {outside_heat_W: $}
    fires_at: [51]
    silent_at: [49]

  - rule: lubrication.friction-too-hot-for-grease
    usual: slow
    given: {outside_heat_W: $}
    fires_at: [81]
    silent_at: [79]

  # Hot air alone is no reason for oil.
  - rule: lubrication.friction-too-hot-for-grease
    usual: slow
    given: {ambient_temperature: 70, outside_heat_W: $}
    fires_at: [41]
    silent_at: [39]

  - rule: lubrication.too-hot-for-a-bath
    usual: slow
    given: {machine: gearbox, rpm: 100, outside_heat_W: $}
    fires_at: [81]
    silent_at: [79]
    expect: {results.lubrication.method: oil-circulation}

  - rule: lubrication.too-hot-for-a-bath
    usual: slow
    given: {machine: gearbox, rpm: 100, ambient_temperature: 70, outside_heat_W: $}
    fires_at: [41]
    silent_at: [39]

  - rule: lubrication.too-hot-for-mist
    usual: slow
    given: {rpm: 16000, heat_dissipation_W_K: 1000, outside_heat_W: $}
    fires_at: [80000]
    silent_at: [79000]
    expect: {results.lubrication.method: oil-jet}

  # The oil takes 27 W of the 67.
  - rule: lubrication.flow-given
    usual: slow
    given: {ambient_temperature: 20, oil_flow_l_min: 0.1, outside_heat_W: 67}
    expect: {results.lubrication.method: oil-circulation}
    figures: {results.thermal.balance_C: 60}

  - rule: heat.cooled-by-oil
    usual: slow
    given: {outside_heat_W: $}
    fires_at: [81]
    silent_at: [79]

  - rule: heat.scant-oil
    usual: slow
    given: {heat_dissipation_W_K: 1000, rpm: $}
    fires_at: [15001]
    silent_at: [15000]
