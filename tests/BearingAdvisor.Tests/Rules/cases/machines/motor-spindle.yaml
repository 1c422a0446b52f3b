usual:
  duty:
    ask: advise
    given: {machine: motor-spindle, bore: 50, fr: 350, fa: 300, rpm: 13000}

cases:
  - rule: motor-spindle.bearings
    usual: duty
    expect:
      results.bearing.type: angular-contact-ball
      results.lubrication.method: grease
      results.required_life_h: 21000
    matches:
      results.bearing.designation: ['P4']
