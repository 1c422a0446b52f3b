usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # A rank only orders the candidates and is no figure of the answer, so it is read in the trace.
  - rule: lubricant.film-unknown
    usual: ball
    given: {lubricant: {kind: grease}}
    concludes:
      lubricant_rank.contact: 1
      lubricant_rank.film: 3

  - rule: lubricant.film-thin
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: 10}
    concludes:
      lubricant_rank.contact: 1
      lubricant_rank.film: 2

  - rule: lubricant.film-fair
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: 20}
    concludes:
      lubricant_rank.film: 0.5

  - rule: lubricant.film-thick
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: 100}
    concludes:
      lubricant_rank.film: 1

  - rule: lubricant.ep-for-thin-film
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: 10}
    concludes:
      lubricant_rank.additives: 1

  - rule: lubricant.ep-for-heavy-load
    usual: ball
    given: {lubricant: LGMT 2, fr: 6000}
    concludes:
      lubricant_rank.additives: 1

  - rule: lubricant.stiff-when-vertical
    usual: ball
    given: {lubricant: LGMT 2, vertical: yes}
    concludes:
      lubricant_rank.consistency: 1

  - rule: lubricant.no-needless-ep
    usual: ball
    given: {lubricant: LGEP 2}
    concludes:
      lubricant_rank.additives: 1

  - rule: lubricant.oil-too-thick
    usual: ball
    given: {lubricant: VG 68, operating_viscosity: 400}
    concludes:
      lubricant_rank.contact: 1

  - rule: lubricant.grease-too-stiff
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: 4000}
    concludes:
      lubricant_rank.contact: 1

  - rule: lubricant.cold
    usual: ball
    given: {lubricant: LGMT 2, operating_temperature: $}
    fires_at: [-31]
    silent_at: [-30]

  - rule: lubricant.film-thin
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [17]
    silent_at: [17.01]

  - rule: lubricant.film-fair
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [17.01, 25.51]
    silent_at: [17, 25.52]

  - rule: lubricant.film-good
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [25.52, 68.03]
    silent_at: [25.51, 68.04]

  - rule: lubricant.film-thick
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [68.04]
    silent_at: [68.03]

  - rule: lubricant.ep-for-thin-film
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [17]
    silent_at: [17.01]

  - rule: lubricant.ep-for-heavy-load
    usual: ball
    given: {lubricant: LGMT 2, fr: $}
    fires_at: [5001]
    silent_at: [5000]

  - rule: lubricant.no-needless-ep
    usual: ball
    given: {lubricant: LGEP 2, operating_viscosity: $}
    fires_at: [17.01]
    silent_at: [17]

  - rule: lubricant.no-needless-ep
    usual: ball
    given: {lubricant: LGEP 2, fr: $}
    fires_at: [5000]
    silent_at: [5001]

  - rule: lubricant.fast-and-unrated
    usual: ball
    given: {lubricant: Литол-24, rpm: $}
    fires_at: [4286]
    silent_at: [4285]

  - rule: lubricant.oil-too-thick
    usual: ball
    given: {lubricant: VG 68, operating_viscosity: $}
    fires_at: [341]
    silent_at: [340]

  - rule: lubricant.oil-may-not-flow
    usual: ball
    given: {lubricant: VG 10, operating_temperature: $}
    fires_at: [-1]
    silent_at: [0]

  - rule: lubricant.oil-unrated-for-heat
    usual: ball
    given: {lubricant: VG 680, operating_temperature: $}
    fires_at: [121]
    silent_at: [120]

  - rule: lubricant.oil-too-hot
    usual: ball
    given: {lubricant: {kind: oil, t_max_C: 90}, operating_temperature: $}
    fires_at: [91]
    silent_at: [90]

  - rule: lubricant.speed-with-grease-given
    usual: ball
    given: {lubricant: LGHP 2, operating_temperature: 105, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: lubricant.grease-too-stiff
    usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: $}
    fires_at: [3402]
    silent_at: [3401]

  - rule: lubricant.heat
    usual: ball
    given: {lubricant: Arcanol MULTI2, operating_temperature: $}
    passes_at: [75]
    fails_at: [76]

  - rule: lubricant.speed
    usual: ball
    given: {lubricant: LGMT 2, rpm: $}
    passes_at: [3857]
    marginal_at: [3858, 4285]
    fails_at: [4286]

  - rule: lubricant.speed-with-grease-given
    usual: rolling
    given: {bearing: 6208, maker: NSK, lubricant: LGHP 2, operating_temperature: 105, rpm: $}
    passes_at: [7650]
    marginal_at: [7651, 8500]
    fails_at: [8501]
