usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  - rule: arrangement.opposed-for-thrust
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, external_axial: $}
    fires_at: [601, -601]
    silent_at: [600]

  - rule: arrangement.opposed-for-hub
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, rotating_ring: outer, external_axial: $}
    fires_at: [1]
    silent_at: [0]

  - rule: arrangement.long-shaft
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, span: $}
    fires_at: [401]
    silent_at: [400]

  - rule: arrangement.misaligned
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: facing.gearbox
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, machine: gearbox, span: $}
    fires_at: [240]
    silent_at: [241]

  - rule: pair.rollers-for-thrust
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, external_axial: $}
    fires_at: [3001]
    silent_at: [3000]

  - rule: arrangement.opposed-on-long-shaft
    usual: rolling
    given: {fr: null, a: {bearing: 30208, fr: 2000}, b: {bearing: 30208, fr: 2000}, span: $}
    fires_at: [401]
    silent_at: [400]

  # In bored housings this thrust would call for an opposed pair.
  - rule: arrangement.in-separate-housings
    usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, external_axial: 700, housing: $}
    fires_at: [pillow-unit, plummer-block]
    silent_at: [bored]
    expect: {results.arrangement: locating-floating}
