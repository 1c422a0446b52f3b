usual:
  duty:
    ask: advise
    given: {machine: rail-axlebox, bore: 110, fr: 31 kN, rpm: 520}

cases:
  - rule: rail-axlebox.bearings
    usual: duty
    expect:
      results.bearing.type: cylindrical-roller
      results.lubrication.method: grease
      results.seals.choice: labyrinth
      results.fits.housing: H7
      results.required_life_h: 50000
    matches:
      results.fits.shaft: ['^[mnp][56]$']
    figures:
      checks[load-reserve].limit: 1.3
