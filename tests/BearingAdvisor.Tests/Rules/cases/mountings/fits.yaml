usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # On a k5 seat, 0.8 of the probable 21.64 µm of interference, and 0.012·5 K·60 mm.
  - rule: default.ring-temperatures
    usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3 kN}
    figures:
      results.clearance.loss_um: 20.91

  - rule: fit.marked-clearance-too-small
    usual: rolling
    given: {fr: 3kN, bearing: 6208/$}
    fires_at: [C2, CN]
    silent_at: [C3, C4]

  # At this load a 40 mm seat is k5, from +2 to +13 µm.
  - rule: fit.measured-seat-too-small
    usual: seat
    given: {fr: 2000, bore: $}
    fires_at: [40.001, 39.98]
    silent_at: [40.002]
    expect: {verdict: marginal}

  - rule: fit.measured-seat-too-large
    usual: seat
    given: {fr: 2000, bore: $}
    fires_at: [40.014]
    silent_at: [40.013]
    expect: {verdict: marginal}
