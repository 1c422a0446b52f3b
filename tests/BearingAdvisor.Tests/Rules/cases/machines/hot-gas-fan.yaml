usual:
  duty:
    ask: advise
    given: {machine: hot-gas-fan, bore: 70, fr: 5200, rpm: 980, operating_temperature: 75}

cases:
  - rule: hot-gas-fan.heat
    usual: duty
    expect:
      results.clearance.group: C3
      results.required_life_h: 110000
    matches:
      results.bearing.type: ['^(self-aligning-ball|spherical-roller)$']
      results.housing.designation: ['^S']
