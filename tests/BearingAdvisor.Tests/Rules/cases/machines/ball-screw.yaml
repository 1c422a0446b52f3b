usual:
  duty:
    ask: advise
    given: {machine: ball-screw, bore: 30, fr: 400, fa: 1800, rpm: 700}

cases:
  - rule: ball-screw.bearings
    usual: duty
    expect:
      results.bearing.type: angular-contact-ball
      results.lubrication.method: grease
      results.required_life_h: 46000
