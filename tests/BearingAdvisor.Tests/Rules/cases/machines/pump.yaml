usual:
  duty:
    ask: advise
    given: {machine: pump, bore: 35, fr: 750, fa: 200, rpm: 1440}

cases:
  - rule: pump.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.lubrication.method: grease
      results.seals.choice: rubber-lip
    matches:
      results.bearing.designation: ['^6[23]07']
