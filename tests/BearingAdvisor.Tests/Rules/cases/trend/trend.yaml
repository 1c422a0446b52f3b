usual:
  trend:
    ask: trend

cases:
  # 0.2 g times 1.25, 2 and 4.
  - rule: trend.rms
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 0.2, latest: 0.2}]}
    figures:
      results.alarms.limits.0.level: 0.25
      results.alarms.limits.1.level: 0.4
      results.alarms.limits.2.level: 0.8

  # 2 g times 1.5, 3 and 6.
  - rule: trend.peak
    usual: trend
    given:
      trended: {series: [{quantity: peak, baseline: 2, latest: 2}]}
    figures:
      results.alarms.limits.0.level: 3
      results.alarms.limits.1.level: 6
      results.alarms.limits.2.level: 12

  - rule: trend.kurtosis
    usual: trend
    given:
      trended: {series: [{quantity: kurtosis, baseline: 3, latest: 3}]}
    figures:
      results.alarms.limits.0.level: 4

  # 50 + 15, the fixed 90, and 50 + 40.
  - rule: trend.temperature
    usual: trend
    given:
      trended: {series: [{quantity: temperature, baseline: 50, latest: 50}]}
    figures:
      results.alarms.limits.0.level: 65
      results.alarms.limits.1.level: 90
      results.alarms.limits.2.level: 90

  # 1 + 2.8/4, 1.25 × 2.8, and the C/D limit.
  - rule: default.trend-velocity
    usual: trend
    given:
      trended: {series: [{quantity: velocity, baseline: 1, latest: 1}]}
    figures:
      results.alarms.limits.0.level: 1.7
      results.alarms.limits.1.level: 3.5
      results.alarms.limits.2.level: 4.5

  # 1 + 4.5/4, 1.25 × 4.5, and the C/D limit.
  - rule: trend.velocity-large-rigid
    usual: trend
    given:
      machine_size: large
      trended: {series: [{quantity: velocity, baseline: 1, latest: 1}]}
    figures:
      results.alarms.limits.0.level: 2.125
      results.alarms.limits.1.level: 5.625
      results.alarms.limits.2.level: 7.1

  - rule: trend.velocity-medium-flexible
    usual: trend
    given:
      foundation: flexible
      trended: {series: [{quantity: velocity, baseline: 1, latest: 1}]}
    figures:
      results.alarms.limits.0.level: 2.125
      results.alarms.limits.1.level: 5.625
      results.alarms.limits.2.level: 7.1

  # 1 + 7.1/4, 1.25 × 7.1, and the C/D limit.
  - rule: trend.velocity-large-flexible
    usual: trend
    given:
      machine_size: large
      foundation: flexible
      trended: {series: [{quantity: velocity, baseline: 1, latest: 1}]}
    figures:
      results.alarms.limits.0.level: 2.775
      results.alarms.limits.1.level: 8.875
      results.alarms.limits.2.level: 11

  - rule: trend.no-alarm
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 0.2, latest: 0.2, highs: [{time_h: 50, value: $}]}]}
    fires_at: [0.249]
    silent_at: [0.25]
    absent: [verdict, results.alarms.warn_h]

  - rule: trend.warn
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 0.2, latest: 0.2, highs: [{time_h: 50, value: $}]}]}
    fires_at: [0.25, 0.399]
    silent_at: [0.249, 0.4]
    figures:
      results.alarms.warn_h: 50

  - rule: trend.replace
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 0.2, latest: 0.2, highs: [{time_h: 50, value: $}]}]}
    fires_at: [0.4, 0.799]
    silent_at: [0.399, 0.8]
    figures:
      results.alarms.replace_h: 50

  - rule: trend.stop
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 0.2, latest: 0.2, highs: [{time_h: 50, value: $}]}]}
    fires_at: [0.8]
    silent_at: [0.799]
    figures:
      results.alarms.stop_h: 50

  - rule: trend.unconfirmed
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 0.2, latest: $}]}
    fires_at: [0.25]
    silent_at: [0.249]
    expect:
      results.alarms.unconfirmed: warn

  - rule: trend.fallen-silent
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 1, latest: $}]}
    fires_at: [0.24]
    silent_at: [0.25]

  - rule: trend.no-baseline
    usual: trend
    given:
      trended: {series: [{quantity: $, latest: 1}, {quantity: peak, baseline: 1, latest: 1}]}
    fires_at: [rms, temperature]

  - rule: trend.repeated-failure
    usual: trend
    given:
      trended: {failures: $, series: [{quantity: rms, baseline: 1, latest: 1}]}
    fires_at: [2]
    silent_at: [1]

  - rule: default.trend-baseline
    usual: trend
    given:
      trended: {series: [{quantity: rms, baseline: 1, latest: 1}]}
