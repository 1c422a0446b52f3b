usual:
  recording:
    ask: vibration
    given: {rpm: 1000}

cases:
  - usual: recording
    given: {bearing: 6208}
    expect:
      results.frequencies.origin: estimated
      results.frequencies.geometry.rolling_elements: 9
    absent: [results.fault]

  - usual: recording
    given: {bearing: 6205 DDU, maker: NSK, rotating_ring: outer}
    expect:
      results.frequencies.origin: known
    matches:
      results.frequencies.cage_Hz: ['^10.04']
