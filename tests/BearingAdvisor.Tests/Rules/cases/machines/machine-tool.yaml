usual:
  duty:
    ask: check
    given: {machine: machine-tool, bearing: SKF 6309, fr: 2200, rpm: 900}

cases:
  - rule: machine-tool.spindles
    usual: duty
    given: {needs: $}
    fires_at: [quiet]
    silent_at: [precise]
