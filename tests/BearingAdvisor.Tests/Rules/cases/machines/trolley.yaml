usual:
  duty:
    ask: advise
    given: {machine: trolley, bore: 25, fr: 2600, rpm: 8}

cases:
  - rule: trolley.bearings
    usual: duty
    expect:
      results.bearing.type: insert-ball
      checks[static-reserve].limit: 2
    matches:
      results.bearing.housing: ['pillow']
