usual:
  signs:
    ask: diagnose
  signs-of-ball:
    ask: diagnose
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  signs-in-service:
    ask: diagnose
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  - usual: signs
    given: {observations: [hot, squeal]}
    expect:
      results.modes.0.id: adhesive-wear
      results.diagnosis.thin: True
      results.diagnosis.urgency: stop
    absent: [verdict]

  - usual: signs
    given: {observations: [spalling, long-service]}
    expect:
      results.modes.0.id: subsurface-fatigue
      results.diagnosis.thin: False
    matches:
      results.diagnosis.root_causes: [long-service]

  - usual: signs-of-ball
    given: {observations: spalling, fr: 4000, hours_run: 1600}
    expect:
      results.modes.0.id: surface-fatigue
    matches:
      reasons: [not old age]
      results.modes.1.against: [plain old age]

  - usual: signs-of-ball
    given: {observations: spalling, fr: 9000, hours_run: 100, misalignment: 0.5}
    expect:
      results.modes.0.id: subsurface-fatigue
    matches:
      results.diagnosis.root_causes: [heavy-load]

  - usual: signs
    given: {observations: [spalling, dents, dirt]}
    expect:
      results.modes.0.id: surface-fatigue
      results.diagnosis.earlier_damage.0: particle-indentation
      results.diagnosis.urgency: soon

  - usual: signs
    given: {observations: [spalling, spalling-at-element-pitch]}
    expect:
      results.modes.0.id: surface-fatigue
    matches:
      results.diagnosis.earlier_damage: [overload-deformation]

  - usual: signs-in-service
    given: {observations: hot, bearing: NU 208 ECP, fr: 300}
    expect:
      results.modes.0.id: adhesive-wear
      results.diagnosis.root_causes.0: light-load

  - usual: signs-in-service
    given: {observations: hot, bearing: 6208/C2, maker: NSK, fr: 3kN, rpm: 20000}
    matches:
      results.diagnosis.signs: [tight-fit]
      results.modes.0.for: [speed limit]

  - usual: signs-of-ball
    given: {observations: brinelling, fr: 30kN, rpm: 0, required_life: null}
    expect:
      results.modes.0.id: overload-deformation
    matches:
      assumptions: [20 000 h]

  - usual: signs
    given: {observations: [brinelling, mark-floor-worn, clicking], not_seen: mark-floor-keeps-finish}
    expect:
      results.modes.0.id: false-brinelling
      results.diagnosis.urgency: soon

  - usual: signs
    given: {observations: [fluting, transport], not_seen: micro-craters}
    expect:
      results.modes.0.id: false-brinelling

  - usual: signs
    given: {observations: [fluting, inverter], machine: electric-motor}
    expect:
      results.modes.0.id: current-leakage-erosion
      results.diagnosis.urgency: soon

  - usual: signs
    given: {observations: [crack, fretting]}
    expect:
      results.modes.0.id: fatigue-fracture
      results.diagnosis.earlier_damage.0: fretting-corrosion
      results.diagnosis.urgency: stop

  - usual: signs
    given: {observations: [heat cracks, spun]}
    expect:
      results.modes.0.id: thermal-cracking

  - usual: signs
    given: {observations: [Ржавчина], environment: [dust, splash], shock: moderate}
    expect:
      results.modes.0.id: moisture-corrosion
      results.diagnosis.root_causes.0: wet-environment

  - usual: signs
    given: {observations: [seized, unbalance, misaligned, harmonics, oval, wide track, hot, overgreased]}
    expect:
      results.diagnosis.urgency: stop
    matches:
      notes: [balance the rotor]

  - usual: signs
    given: {observations: [lining-wiped, embedded-particles]}
    expect:
      results.family: plain
      results.diagnosis.urgency: stop

  - usual: signs-in-service
    given: {observations: [varnish], liner: brof10-1, diameter: 50, length: 40, fr: 15kN, rpm: 1500}
    expect:
      results.modes.0.id: plain-overheating
    matches:
      results.modes.0.for: [limit of pv]

  - usual: signs
    given: {observations: fretting, vibration_velocity: 3}
    expect:
      results.zone: C
      results.diagnosis.urgency: soon

  - usual: signs
    given: {vibration_velocity: 7.2, machine_size: large}
    expect:
      results.zone: D
      results.diagnosis.urgency: stop

  - usual: signs
    given: {vibration_velocity: 7.2, machine_size: large, foundation: flexible}
    expect:
      results.zone: C

  - usual: signs
    given: {vibration_velocity: 2.3, foundation: flexible}
    expect:
      results.zone: A
      results.modes: '[]'
      results.diagnosis.thin: True

  - usual: signs
    given: {vibration_velocity: 9, machine_size: small}
    matches:
      notes: [no zones]
    absent: [results.zone]

  - usual: signs
    given: {observations: [spalling, track to one side]}
    matches:
      notes: [floating bearing is stuck]

  - usual: signs
    given: {observations: [spalling, water]}
    expect:
      results.modes.0.id: surface-fatigue

  - usual: signs
    given: {observations: [warm]}
    expect:
      results.diagnosis.urgency: soon

  - usual: signs
    given: {observations: [grinding, hot]}
    expect:
      results.diagnosis.urgency: stop

  - usual: signs
    given: {observations: [no, oil], family: plain}
    expect:
      results.diagnosis.urgency: stop

  - usual: signs
    given: {observations: [spalling, worn, out]}
    expect:
      results.diagnosis.signs.1: long-service

  - usual: signs-in-service
    given: {observations: [knock], bearing: 6208}
    expect:
      results.diagnosis.signs.0: noise-regular

  - usual: signs
    given: {observations: [wiped]}
    expect:
      results.family: plain
    matches:
      assumptions: [as its signs show]

  - usual: signs
    given: {observations: [hot, knock]}
    expect:
      results.diagnosis.urgency: stop

  - usual: signs
    given: {observations: [hot], diameter: 50}
    expect:
      results.family: plain
    matches:
      assumptions.0: [is read as]
