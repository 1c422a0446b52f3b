usual:
  duty:
    ask: advise
    given: {machine: gearbox, bore: 45, fr: 2300, rpm: 640}

cases:
  - rule: gearbox.bearings
    usual: duty
    expect:
      results.bearing.type: deep-groove-ball
      results.bearing.sealing: open
      results.lubrication.method: oil-splash
      results.seals.choice: rubber-lip
    figures:
      checks[load-reserve].limit: 1.3
