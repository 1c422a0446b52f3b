usual:
  duty:
    ask: check
    given: {machine: construction, bearing: SKF 6309, fr: 2200, rpm: 900}

cases:
  - rule: construction.load-factor
    usual: duty
    figures:
      checks[load-reserve].limit: 1.5
