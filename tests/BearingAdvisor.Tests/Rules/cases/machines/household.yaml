usual:
  duty:
    ask: advise
    given: {machine: household, bore: 17, fr: 260, rpm: 1300}

cases:
  - rule: household.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: shield-2
      results.lubrication.method: grease
