usual:
  duty:
    ask: advise
    given: {machine: electric-motor, bore: 30, fr: 650, rpm: 1430}

cases:
  - rule: electric-motor.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: shield-2
      results.clearance.group: C3
      results.seals.choice: integral
    matches:
      results.bearing.designation: ['^6[23]06']
      results.fits.shaft: ['^(js?|k)[56]$']
