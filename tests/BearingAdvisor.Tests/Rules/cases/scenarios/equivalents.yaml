usual:
  equivalents:
    ask: equivalents
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  - usual: equivalents
    given: {bearing: 22212 EK, maker: SKF, fr: 8kN}
    matches:
      results.equivalents: [not tapered-bore]

  - usual: equivalents
    given: {bearing: 180208, environment: [dust, splash]}
    matches:
      results.equivalents: [seal in the housing]
