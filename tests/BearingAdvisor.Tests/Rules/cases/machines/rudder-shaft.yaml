usual:
  duty:
    ask: advise
    given: {machine: rudder-shaft, bore: 180, fr: 260 kN, rpm: 0.5}

cases:
  - rule: rudder-shaft.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      checks[static-reserve].limit: 4
