usual:
  duty:
    ask: advise
    given: {machine: paper-machine-sheave, bore: 30, fr: 480, rpm: 1250}

cases:
  - rule: paper-machine-sheave.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: seal-2
      results.clearance.group: C3
      results.fits.housing: M7
      results.required_life_h: 35000
    matches:
      results.fits.shaft: ['^[gh]6$']
