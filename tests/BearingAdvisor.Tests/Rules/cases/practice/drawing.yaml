usual:
  rolling:
    ask: check
    given: {bearing: SKF 6208, fr: 1500, rpm: 900, required_life: 10000}
  seat:
    ask: advise
    given: {bore: 40, fr: 1500, rpm: 900, required_life: 10000}
  spindle:
    ask: check
    given: {machine: motor-spindle, bearing: FAG HCB7008-C-T-P4S, fr: 200, fa: 200, rpm: 15000}

cases:
  - rule: heated-shaft.housing
    usual: rolling
    given: {traits: [heated-shaft]}
    expect: {results.fits.housing: G7, results.clearance.group: C3}

  - rule: heated-shaft.temperature-unknown
    usual: rolling
    given: {traits: [heated-shaft]}
    expect: {verdict: marginal}

  - rule: rotating-load.housing
    usual: rolling
    given: {traits: [rotating-load]}
    expect: {results.fits.housing: N6}

  - rule: rotating-load.in-a-bought-housing
    usual: rolling
    given: {traits: [rotating-load], bearing: $}
    marginal_at: [UCP208, UC208]
    silent_at: [SKF 6208]

  - rule: rotating-load.in-a-bought-housing
    usual: rolling
    given: {traits: [rotating-load], housing: plummer-block, bearing: $}
    marginal_at: [SKF 22209 EK, SKF 22209 E]

  - rule: practice.hub-for-balls
    usual: rolling
    given: {machine: wheel-hub}
    expect: {results.fits.housing: N7}

  - rule: oven.shaft-fits
    usual: rolling
    given: {bearing: SKF 6208-2Z/VA208, rpm: 20, operating_temperature: 240}
    expect: {results.fits.shaft: k6, results.fits.housing: G7}

  - rule: practice.cage-to-order
    usual: rolling
    given: {machine: vibratory-roller, bearing: SKF NU 2208 ECP}

  - rule: separate-housings.block-from-its-maker
    usual: seat
    given: {machine: crusher, maker: Koyo, bore: 65, fr: 9000, rpm: 300}

  - rule: housing.block-with-oil
    usual: seat
    given: {machine: paper-dryer-section, bore: 60, fr: 7000, operating_temperature: 80}

  - rule: practice.spring
    usual: rolling
    given: {machine: electric-motor, role: $}
    fires_at: [floating]
    silent_at: [locating]

  - rule: practice.rollers-in-a-motor
    usual: rolling
    given: {machine: electric-motor, bearing: $}
    fires_at: [SKF NU 208 ECP]
    silent_at: [SKF 6208]

  - rule: oven.regreasing
    usual: rolling
    given: {bearing: UC208D1K2, rpm: 50, operating_temperature: $}
    fires_at: [101]
    silent_at: [100]

  - rule: lubrication.how-oil-air
    usual: spindle
    given: {rpm: 30000}
    expect: {results.lubrication.method: oil-air}

  - rule: inverter-fed.large
    usual: rolling
    given: {traits: [inverter-fed], bearing: $}
    fires_at: [SKF 6216]
    silent_at: [SKF 6215]

  - rule: practice.unit-on-a-gearbox
    usual: rolling
    given: {machine: gearbox, bearing: $}
    marginal_at: [FYH UCP208]
    silent_at: [SKF 6208]
