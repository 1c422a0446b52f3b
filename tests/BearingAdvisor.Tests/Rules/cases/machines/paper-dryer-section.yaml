usual:
  duty:
    ask: advise
    given: {machine: paper-dryer-section, bore: 160, fr: 62 kN, rpm: 170, operating_temperature: 95}

cases:
  - rule: paper-dryer-section.bearings
    usual: duty
    expect:
      results.bearing.type: spherical-roller
      results.lubrication.method: oil-circulation
      results.seals.choice: labyrinth
      results.required_life_h: 250000
    matches:
      results.clearance.group: ['^C[34]$']
