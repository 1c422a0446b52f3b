usual:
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
