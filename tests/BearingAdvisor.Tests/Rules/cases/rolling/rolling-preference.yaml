usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # A rank only orders the candidates and is no figure of the answer, so it is read in the trace.
  - rule: prefer.single-row-for-one-way
    usual: rolling
    given: {bearing: 3208 A}
    concludes:
      rank.layout: 1

  - rule: prefer.double-row-for-both-ways
    usual: rolling
    given: {bearing: 7208 B, fa: 100, axial_direction: both}
    concludes:
      rank.layout: 1

  - rule: prefer.open-when-clean
    usual: rolling
    given: {bearing: 6208-2Z}
    concludes:
      rank.closure: 1

  - rule: prefer.sealed-when-dirty
    usual: rolling
    given: {bearing: 6208-2RS, environment: dust}
    concludes:
      rank.closure: -1

  - rule: prefer.contact-seals-when-dirty
    usual: rolling
    given: {bearing: 6208-2RS1, maker: SKF, environment: dust}
    concludes:
      rank.closure: -2

  - rule: prefer.standard-cage
    usual: rolling
    given: {bearing: 7208 BECBM}
    concludes:
      rank.cage: 1

  - rule: prefer.machined-cage-when-fast
    usual: rolling
    given: {bearing: 7208 BECBM, rpm: 5000}
    concludes:
      rank.cage: -1

  - rule: prefer.fuller-data
    usual: rolling
    given: {bearing: 6208, maker: NSK}
    concludes:
      rank.maker: 1

  - rule: prefer.not-craft
    usual: rolling
    given: {bearing: 419, maker: CRAFT}
    concludes:
      rank.maker: 2

  - rule: prefer.heavy-series-last
    usual: rolling
    given: {bearing: 6408}
    concludes:
      rank.fitness: 1

  - rule: prefer.shields-when-small
    usual: rolling
    given: {bearing: 629-2Z}
    concludes:
      rank.closure: -0.5

  - rule: prefer.one-flange-for-one-way
    usual: rolling
    given: {bearing: NUP 208 ECP}
    concludes:
      rank.design: 1

  - rule: prefer.universal-matching
    usual: rolling
    given: {bearing: 7208 B DB, maker: NSK}
    concludes:
      rank.design: 1

  - rule: prefer.no-radial-four-point
    usual: rolling
    given: {bearing: QJ 208, fa: $}
    fires_at: [1269]
    silent_at: [1270]

  - rule: prefer.standard-cage
    usual: rolling
    given: {bearing: 7208 BECBM, rpm: $}
    fires_at: [4774]
    silent_at: [4775]

  - rule: prefer.machined-cage-when-fast
    usual: rolling
    given: {bearing: 7208 BECBM, rpm: $}
    fires_at: [4775]
    silent_at: [4774]

  - rule: prefer.shields-when-small
    usual: rolling
    given: {bearing: $}
    fires_at: [629-2Z]
    silent_at: [6200-2Z]

  - rule: prefer.self-aligning-balls-for-misalignment
    usual: rolling
    given: {bearing: 1210 ETN9}
    concludes: {rank.fitness: 1}

  - rule: prefer.needles-for-swing-or-little-room
    usual: rolling
    given: {bearing: NA 4908, fr: 3000}
    concludes: {rank.fitness: 1}

  - rule: prefer.rollers-under-heavy-shock
    usual: rolling
    given: {bearing: '6208', shock: heavy}
    concludes: {rank.fitness: 1}

  # A thrust ball bearing would run at 98 % of its speed limit.
  - usual: seat
    given: {fr: 0, fa: 5000, rpm: 2950, bore: 45, vertical: yes, machine: pump, required_life: null}
    expect: {results.bearing.type: angular-contact-ball}

  - rule: prefer.no-open-miniature
    usual: rolling
    given: {bearing: $}
    fires_at: ['629']
    silent_at: ['6200', 629-2Z]
    concludes:
      rank.fitness: 0.5

  - rule: prefer.spherical-rollers-for-heavy-load
    usual: rolling
    given: {bearing: SKF 22208 E, fr: $}
    fires_at: [3000]
    silent_at: [9000]
