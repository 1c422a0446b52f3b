usual:
  signs-of-ball:
    ask: diagnose
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  signs:
    ask: diagnose

cases:
  - rule: default.remedy-life
    usual: signs-of-ball
    given: {observations: spalling, required_life: null}
    concludes:
      redesign.life_h: 20 000

  # With nothing seen, starvation comes first with no points at all, and it calls for a stop.
  - rule: urgency.of-an-unnamed-leader
    usual: signs
    given: {family: plain, not_seen: [lining-deformed, lining-cracks, lining-worn-smooth], observations: $}
    silent_at: [[]]

  - rule: urgency.of-the-leader
    usual: signs
    given: {$: rust}
    fires_at: [observations]
    silent_at: [not_seen]

  - rule: evidence.none
    usual: signs
    given: {$: rust}
    fires_at: [not_seen]
    silent_at: [observations]

  - rule: urgency.of-a-close-rival
    usual: signs
    given: {observations: [marks-at-element-pitch, $]}
    fires_at: [long-standstill]
    silent_at: [mark-floor-worn]

  - rule: evidence.close
    usual: signs
    given: {observations: [marks-at-element-pitch, $]}
    fires_at: [noise]
    silent_at: [hammer]

  - rule: evidence.no-hallmark
    usual: signs
    given: {observations: [heat-discolouration, squeal, $]}
    fires_at: [noise]
    silent_at: [hot]

  - rule: evidence.inconclusive
    usual: signs
    given: {observations: $}
    fires_at: [unbalance]
    silent_at: [squeal]

  - rule: evidence.not-hot-after-all
    usual: signs
    given: {observations: hot, usual_temperature: 60, operating_temperature: $}
    fires_at: [64]
    silent_at: [65]

  - rule: urgency.far-above-usual
    usual: signs
    given: {usual_temperature: 50, operating_temperature: $}
    fires_at: [80]
    silent_at: [79]

  - rule: urgency.too-hot
    usual: signs
    given: {family: plain, operating_temperature: $}
    fires_at: [121]
    silent_at: [120]

  - rule: urgency.of-an-unnamed-leader
    usual: signs
    given: {family: plain, observations: [$]}
    fires_at: [loose-fit]
    silent_at: [lining-wiped]

  - rule: urgency.getting-worse
    usual: signs
    given: {observations: [fretting, $]}
    fires_at: [trend-rising-fast, trips-on-overload]
    silent_at: [noise]
    expect:
      results.diagnosis.urgency: soon

  - rule: urgency.of-a-condition
    usual: signs
    given: {observations: [fretting, $]}
    fires_at: [belt-drive]
    silent_at: [noise]
    expect:
      results.diagnosis.urgency: soon

  # A squeal gives 2 points to smearing and 2 to a lack of lubricant; the hiss gives 1 and 2 more.
  - rule: condition.comes-first
    usual: signs
    given: {observations: [squeal, $]}
    fires_at: [vibration-high-frequency-floor]
    silent_at: [squeal]

  - rule: condition.comes-first
    usual: signs
    given: {observations: [lubricant-excess, noise-increased, $]}
    fires_at: [just-regreased]
    silent_at: [lubricant-metal-particles]

  - rule: action.stop-first
    usual: signs
    given: {observations: [$]}
    fires_at: [shaft-seized]
    silent_at: [squeal]
    matches: {results.diagnosis.first_action: [Stop the machine]}

  - rule: action.metal-means-damage
    usual: signs
    given: {observations: [$]}
    fires_at: [lubricant-metal-particles]
    silent_at: [squeal]
    matches: {results.diagnosis.first_action: [Inspect the bearing]}

  - rule: evidence.tie
    usual: signs
    given: {observations: [marks-at-element-pitch, $]}
    fires_at: [marks-at-element-pitch]
    silent_at: [hammer]

  # Modes that all have no points are not tied.
  - rule: evidence.tie
    usual: signs
    given: {$: marks-at-element-pitch}
    fires_at: [observations]
    silent_at: [not_seen]

  - rule: advice.defect-of-manufacture
    usual: signs
    given: {observations: [early-failure, spalling, $]}
    fires_at: [noise]
    silent_at: [heavy-load]

  - rule: advice.failure-repeats
    usual: signs
    given: {observations: [spalling, $]}
    fires_at: [repeated-failure]
    silent_at: [noise]

  - rule: urgency.of-an-unseen-fracture
    usual: signs
    given: {observations: [vibration-cage-frequency, $]}
    fires_at: [noise]
    silent_at: [cage-broken]
    expect:
      results.diagnosis.urgency: soon
