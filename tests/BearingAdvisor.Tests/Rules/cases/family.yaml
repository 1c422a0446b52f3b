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
