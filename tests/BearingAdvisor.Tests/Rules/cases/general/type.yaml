usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}

cases:
  - rule: type.mainly-radial
    usual: seat
    given: {fa: $}
    fires_at: [0, 300]
    silent_at: [301]

  - rule: type.combined-load
    usual: seat
    given: {fa: $}
    fires_at: [301, 1500]
    silent_at: [300, 1501]

  - rule: type.mainly-axial
    usual: seat
    given: {fa: $}
    fires_at: [1501]
    silent_at: [1500]

  - rule: type.high-speed
    usual: seat
    given: {fa: 2000, rpm: $}
    fires_at: [6251]
    silent_at: [6250]

  - rule: type.oscillation
    usual: seat
    given: {oscillating: true, rpm: $}
    fires_at: [2387]
    silent_at: [2388]

  - rule: type.oscillation
    usual: seat
    given: {oscillating: true, fa: $}
    fires_at: [0]
    silent_at: [1]

  - rule: type.misaligned
    usual: seat
    given: {misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned
    usual: seat
    given: {misalignment: 1, fa: $}
    fires_at: [300]
    silent_at: [301]

  - rule: type.misaligned-with-thrust
    usual: seat
    given: {fa: 500, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned-with-thrust
    usual: seat
    given: {misalignment: 1, fa: $}
    fires_at: [301]
    silent_at: [300]

  - rule: type.misaligned-axial-alone
    usual: seat
    given: {fr: 0, fa: 500, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned-under-shock
    usual: seat
    given: {shock: heavy, misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]

  - rule: type.misaligned-under-shock
    usual: seat
    given: {shock: heavy, misalignment: 1, fa: $}
    fires_at: [300]
    silent_at: [301]
