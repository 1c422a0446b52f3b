usual:
  ball:
    ask: check
    given:
      fr: 4000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  rolling:
    ask: check
    given: {bearing: SKF 6208, fr: 1500, rpm: 900, required_life: 10000}
  seat:
    ask: advise
    given: {bore: 40, fr: 1500, rpm: 900, required_life: 10000}
  screen-bearing:
    ask: check
    given:
      machine: vibrating-screen
      fr: 40 kN
      rpm: 2500
      heat_dissipation: 60
      bearing:
        {type: spherical-roller, d_mm: 80, D_mm: 170, B_mm: 58, C_kN: 500, C0_kN: 540,
         n_grease_rpm: 2600, n_oil_rpm: 3400}
  spindle:
    ask: check
    given: {machine: motor-spindle, bearing: FAG HCB7008-C-T-P4S, fr: 200, fa: 200, rpm: 15000}

cases:
  # 10 000 h at 1000 rpm ask for C/P = 8.434, so with a factor of 1.2 it may carry 3952 N.
  - rule: practice.load-factor
    usual: ball
    given: {machine: compressor, fr: $}
    passes_at: [3940]
    marginal_at: [3965]

  - rule: practice.load-factor
    usual: ball
    given: {machine: compressor, life_basis: modified, fr: $}
    marginal_at: [3965]

  # The basic life is 16 667 h.
  - rule: life.basic-short-of-the-modified
    usual: ball
    given: {life_basis: modified, required_life: $}
    marginal_at: [16700]
    silent_at: [16600]

  - rule: life.basic-short-of-the-modified
    usual: ball
    given: {life_basis: modified, required_life: 1e7, fr: 6000, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  # No kind of machine excuses a short basic life; only the user can.
  - rule: life.check
    usual: ball
    given: {machine: transfer-car, required_life: $}
    fails_at: [16700]

  - rule: practice.static-safety
    usual: ball
    given: {traits: [barely-turning], rpm: 0.5, fr: $}
    passes_at: [10000]
    marginal_at: [10010]

  - rule: separate-housings.rigid-as-given
    usual: rolling
    given: {traits: [separate-housings], bearing: $}
    marginal_at: [SKF 6208]
    silent_at: [UCP208]

  - rule: separate-housings.rigid-as-advised
    usual: seat
    given: {traits: [separate-housings], bore: 8, fr: 150, max_width: 5, required_life: 1000}

  # C is 29.1 kN, so 0.15·C is 4365 N.
  - rule: separate-housings.unit-under-heavy-load
    usual: seat
    given: {machine: trolley, maker: FYH, max_outside: 80, rpm: 20, fr: $}
    fires_at: [4380]
    silent_at: [4350]

  - rule: separate-housings.unit-under-shock
    usual: seat
    given: {machine: trolley, rpm: 20, shock: moderate}

  - rule: prefer.closed-where-it-lasts
    usual: seat
    given: {machine: electric-motor}
    expect: {results.bearing.sealing: shield-2}

  - rule: prefer.closed-with-a-better-fill
    usual: seat
    given: {machine: electric-motor, rpm: 2900, operating_temperature: 80, required_life: 20000}
    expect: {results.bearing.sealing: shield-2, verdict: marginal}

  - rule: practice.cage
    usual: rolling
    given: {machine: vibratory-roller, bearing: SKF NU 2316 ECML, fr: 20 kN}

  - rule: practice.contact-seals
    usual: rolling
    given: {machine: conveyor-idler, bearing: $}
    fires_at: [NSK 6208 VV]
    silent_at: [NSK 6208 DDU]

  - rule: practice.grease
    usual: screen-bearing
    given: {rpm: $}
    marginal_at: [2600]
    silent_at: [2601]

  # So little heat is shed that it warms by more than 60 K.
  - rule: practice.grease
    usual: screen-bearing
    given: {heat_dissipation: $}
    silent_at: [5]

  - rule: spindle.oil-air
    usual: spindle
    given: {rpm: $}
    fires_at: [30000]
    silent_at: [5000]

  # The bore is 40 mm, and with grease it may run at 26 000 rpm.
  - rule: spindle.grease
    usual: spindle
    given: {rpm: $}
    fires_at: [13751, 25000]
    silent_at: [13750, 25001]
    expect: {results.lubrication.method: grease}

  # With grease this one may run at 20 000 rpm.
  - rule: spindle.grease
    usual: spindle
    given: {bearing: FAG B7008-C-T-P4S, rpm: $}
    fires_at: [20000]
    silent_at: [20001]

  - rule: spindle.grease-comes-first
    usual: spindle
    given: {bearing: FAG B7008-C-T-P4S, rpm: $}
    fires_at: [25000]
    silent_at: [25001]

  - rule: machine.heat-from-within
    usual: rolling
    given: {machine: gearbox, ambient_temperature: 25}
    expect: {"checks[machine-heat].verdict": marginal}
