usual:
  duty:
    ask: advise
    given: {machine: fan, bore: 40, fr: 1100, rpm: 1150}

cases:
  - rule: fan.housings
    usual: duty
    expect:
      results.bearing.type: insert-ball
      results.lubrication.method: grease
    matches:
      results.bearing.housing: ['pillow']
    figures:
      checks[load-reserve].limit: 1.2
