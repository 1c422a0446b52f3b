usual:
  duty:
    ask: advise
    given: {machine: crane-sheave, bore: 70, fr: 16 kN, rpm: 45}

cases:
  - rule: crane-sheave.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.lubrication.method: grease
      results.fits.housing: M7
      results.required_life_h: 35000
    matches:
      results.fits.shaft: ['^[gh]6$']
    figures:
      checks[load-reserve].limit: 1.2
