usual:
  duty:
    ask: advise
    given: {machine: crusher, bore: 90, fr: 42 kN, rpm: 310}

cases:
  - rule: crusher.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: grease
      results.clearance.group: C3
      results.seals.choice: labyrinth
    matches:
      results.housing.designation: ['^S']
    figures:
      checks[load-reserve].limit: 1.5
