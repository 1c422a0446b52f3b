usual:
  duty:
    ask: advise
    given: {machine: vibratory-roller, bore: 65, fr: 24 kN, rpm: 1900}

cases:
  - rule: vibratory-roller.bearings
    usual: duty
    expect:
      results.bearing.type: cylindrical-roller
      results.clearance.group: C4
      results.fits.housing: N6
      results.required_life_h: 5000
    matches:
      results.fits.shaft: ['^[kmnp][56]$']
