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
  # Its friction is next to nothing, and its seats of 6535 mm² shed 2.091 W/K.
  spindle:
    ask: check
    given: {fr: 1000, rpm: 2, required_life: 10000, ambient_temperature: 20, lubricant: LGHP 2, bearing: B7010-C-T-P4S}

cases:
  - rule: heat.as-balanced
    usual: greased
    given: {ambient_temperature: 20, outside_heat_W: 30}
    figures: {results.thermal.temperature_C: 50, "checks[temperature].value": 50}

  - rule: heat.as-balanced
    usual: closed
    given: {ambient_temperature: 20, outside_heat_W: 30}
    figures: {results.thermal.temperature_C: 50}

  # A temperature that is given counts as it stands.
  - usual: greased
    given: {ambient_temperature: 20, outside_heat_W: 30, operating_temperature: 60}
    figures: {results.thermal.temperature_C: 60, results.thermal.balance_C: 50}

  - rule: heat.above-the-usual
    usual: greased
    given: {outside_heat_W: $}
    fires_at: [51]
    silent_at: [49]
    figures: {results.thermal.temperature_C: 71}

  # Grease carries no heat off, whatever the duty calls for.
  - rule: heat.flow-can-be-set
    usual: circulated
    given: {lubricant: $}
    fires_at: [VG 68]
    silent_at: [LGHP 2]

  - rule: heat.too-much-without-oil-flow
    usual: circulated
    given: {outside_heat_W: $}
    fires_at: [50000]
    silent_at: [49800]

  - rule: heat.runaway-without-oil-flow
    usual: circulated
    given: {outside_heat_W: $}
    fires_at: [181000]
    silent_at: [179000]

  - rule: heat.held-by-the-oil
    usual: circulated
    given: {outside_heat_W: $}
    fires_at: [60000, 181000]
    figures: {results.thermal.temperature_C: 70, "checks[temperature].value": 70}
    absent: ["checks[runaway]"]

  - rule: heat.runaway
    usual: greased
    given: {outside_heat_W: $}
    fails_at: [181]
    silent_at: [179]

  - rule: heat.runaway
    usual: closed
    given: {outside_heat_W: $}
    fails_at: [181]
    silent_at: [179]

  # In an oven the search goes on to 100 K above the air.
  - rule: heat.runaway
    usual: greased
    given: {ambient_temperature: 110, outside_heat_W: $}
    fails_at: [101]
    silent_at: [99]

  # 50 K above the air takes 104.6 W.
  - rule: heat.too-much-without-a-jacket
    usual: spindle
    given: {outside_heat_W: $}
    fires_at: [106]
    silent_at: [103]
    figures: {results.thermal.temperature_C: 70}

  # 180 K above the air takes 376 W.
  - rule: heat.runaway-without-a-jacket
    usual: spindle
    given: {outside_heat_W: $}
    fires_at: [380]
    silent_at: [370]
    figures: {results.thermal.temperature_C: 70}

  # A jacket that is only assumed never gives a pass.
  - rule: heat.jacket-to-supply
    usual: spindle
    given: {outside_heat_W: $}
    marginal_at: [106, 380]
    silent_at: [103]
    absent: ["checks[oil-flow]"]

  # A heat path that is given takes the place of the jacket.
  - rule: heat.runaway
    usual: spindle
    given: {heat_dissipation_W_K: 1, outside_heat_W: $}
    fails_at: [181]
    silent_at: [179]
