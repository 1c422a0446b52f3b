usual:
  # Its friction is next to nothing, so each watt from outside warms it by 1 K.
  greased:
    ask: check
    given:
      fr: 1000
      rpm: 2
      required_life: 10000
      heat_dissipation_W_K: 1
      lubricant: LGHP 2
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
  # Its seats of 8796 mm² shed 2.815 W/K.
  on-its-seats:
    ask: check
    given:
      fr: 1000
      rpm: 2
      required_life: 10000
      ambient_temperature: 20
      lubricant: LGHP 2
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  # Too fast for a bath. Each kilowatt warms it by 1 K, and its friction is under 150 W.
  circulated:
    ask: check
    given:
      fr: 1000
      rpm: 4300
      required_life: 10000
      machine: gearbox
      ambient_temperature: 20
      heat_dissipation_W_K: 1000
      lubricant: VG 68
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

cases:
  - rule: default.heat-path
    usual: on-its-seats
    figures: {results.thermal.heat_dissipation_W_K: 2.815}

  - rule: default.no-outside-heat
    usual: on-its-seats
    figures: {results.thermal.balance_C: 20}

  - rule: default.viscosity-for-the-heat
    usual: closed
    given: {ambient_temperature: 20}
    concludes: {assumed.heat_viscosity: MT33}

  # The rings allow 120 °C, which 281 W reach. On an assumed heat path that is no fail.
  - rule: heat.within-the-limit
    usual: on-its-seats
    given: {outside_heat_W: $}
    passes_at: [240]
    marginal_at: [260, 300]

  - rule: heat.within-the-limit
    usual: on-its-seats
    given: {ambient_temperature: $}
    fires_at: [120]
    silent_at: [121]

  - rule: heat.within-the-limit-on-a-given-path
    usual: greased
    given: {ambient_temperature: 20, outside_heat_W: $}
    passes_at: [85]
    marginal_at: [99]
    fails_at: [101]

  - rule: heat.within-the-limit-on-a-given-path
    usual: greased
    given: {ambient_temperature: $}
    fires_at: [120]
    silent_at: [121]

  # Air that is too hot fails it on any heat path.
  - usual: on-its-seats
    given: {ambient_temperature: 121}
    expect: {"checks[temperature].verdict": fail}

  - rule: heat.no-steady-temperature
    usual: greased
    given: {ambient_temperature: 20, outside_heat_W: $}
    fails_at: [181]
    silent_at: [179]

  # A rise of 62.5 K may be one of 100 K.
  - rule: heat.range-passes-the-limit
    usual: greased
    given: {ambient_temperature: 20, outside_heat_W: $}
    marginal_at: [63, 99]
    silent_at: [62, 101]

  - rule: heat.rating-not-reduced
    usual: greased
    given: {ambient_temperature: 20, outside_heat_W: $}
    marginal_at: [131]
    silent_at: [129]

  - rule: heat.gost-factor-not-raised
    usual: greased
    given: {ambient_temperature: 20, method: gost, outside_heat_W: $}
    marginal_at: [81, 129]
    silent_at: [79, 131]

  # A rise of 80 K may be one of only 50 K.
  - rule: heat.cannot-hold-the-given
    usual: greased
    given: {ambient_temperature: 20, operating_temperature: 70, outside_heat_W: $}
    marginal_at: [81]
    silent_at: [79]

  - rule: heat.cannot-hold-the-given
    usual: circulated
    given: {operating_temperature: 70, outside_heat_W: 90000, lubricant: $}
    marginal_at: [LGHP 2]
    silent_at: [VG 68]

  - rule: heat.runs-away-from-the-given
    usual: greased
    given: {ambient_temperature: 20, operating_temperature: 70, outside_heat_W: $}
    marginal_at: [181]
    silent_at: [179]

  - rule: heat.oil-to-supply
    usual: circulated
    given: {outside_heat_W: $}
    fires_at: [50000]
    silent_at: [49800]

  - rule: heat.oil-to-supply
    usual: circulated
    given: {outside_heat_W: 60000, lubricant: $}
    fires_at: [VG 68]
    silent_at: [LGHP 2]

  # 90 · 20 / 12 500 = 0.144 l/min are of use, which take 194 W when they warm by 50 K.
  - rule: heat.more-oil-than-passes
    usual: circulated
    given: {oil_temperature_rise_K: 50, outside_heat_W: $}
    marginal_at: [50200]
    silent_at: [50000]

  - rule: heat.too-much-oil-to-hold-the-given
    usual: circulated
    given: {operating_temperature: 70, oil_temperature_rise_K: 50, outside_heat_W: $}
    marginal_at: [50200]
    silent_at: [50000]

  - rule: heat.given-oil-cools-less
    usual: greased
    given: {ambient_temperature: 20, lubricant: VG 68, outside_heat_W: 100, oil_flow_l_min: $}
    marginal_at: [0.145]
    silent_at: [0.143]

  # At 70 °C the housing sheds 50 W, and the useful 0.144 l/min take 39 W.
  - rule: heat.given-oil-cools-less
    usual: greased
    given: {ambient_temperature: 20, lubricant: VG 68, oil_flow_l_min: 0.2, outside_heat_W: $}
    marginal_at: [90]
    silent_at: [88]

  - rule: heat.warms-the-inner-ring
    usual: greased
    given: {ambient_temperature: 20, outside_heat_W: 10}
    concludes: {ring_difference_K: 5}

  - rule: heat.warms-the-inner-ring
    usual: circulated
    given: {outside_heat_W: $}
    fires_at: [60000, 181000]
    concludes: {ring_difference_K: 10}

  - rule: life.best-case-is-the-ambient
    usual: greased
    given: {ambient_temperature: 45}
    concludes: {best_case.film_temperature_C: 45}
