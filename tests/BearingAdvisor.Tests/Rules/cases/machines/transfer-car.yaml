usual:
  duty:
    ask: advise
    given: {machine: transfer-car, bore: 90, fr: 58 kN, rpm: 32, rotating_ring: outer}

cases:
  - rule: transfer-car.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      results.fits.housing: P7
      results.required_life_h: 25000
    matches:
      results.fits.shaft: ['^[gh]6$']
    figures:
      checks[load-reserve].limit: 1.5
