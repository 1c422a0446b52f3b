usual:
  duty:
    ask: advise
    given: {machine: conveyor-pulley, bore: 80, fr: 27 kN, rpm: 65}

cases:
  - rule: conveyor-pulley.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      results.fits.shaft: h9
      results.required_life_h: 75000
    matches:
      results.housing.designation: ['^S']
