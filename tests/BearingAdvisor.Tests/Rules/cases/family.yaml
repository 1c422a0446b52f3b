usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}

cases:
  # (16·190 000/(π·15 MPa))^⅓ = 40.1 mm, just too much for a bore of 40.
  - rule: default.shear
    usual: seat
    given: {bore: null, torque: 190}
    figures:
      results.bore_mm: 45

  - rule: family.slow-and-cheap
    usual: seat
    given: {needs: low-cost, rpm: $}
    fires_at: [477]
    silent_at: [478]

  - rule: family.fallback-fast-shaft
    usual: seat
    given: {rpm: $}
    fires_at: [4775]
    silent_at: [4774]

  - rule: family.fallback-fast-surface
    usual: seat
    given: {bore: 200, rpm: $}
    fires_at: [2865]
    silent_at: [2864]

  - rule: seat.too-thin-for-torque
    usual: seat
    given: {torque: $}
    fires_at: [629]
    silent_at: [628]
