usual:
  duty:
    ask: advise
    given: {machine: track-roller, bore: 120, fr: 140 kN, rpm: 0.6}

cases:
  - rule: track-roller.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      results.seals.choice: labyrinth
      checks[static-reserve].limit: 4
