usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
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
    given: {lubricant: LGHP 2, bearing: {type: deep-groove-ball, d_mm: 50, n_grease_rpm: 0.5}, rpm: $}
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
    given: {bearing: 6208, maker: NSK, lubricant: LGHP 2, machine: gearbox, rpm: $}
    passes_at: [7650]
    marginal_at: [7651, 8500]
    fails_at: [8501]

  - rule: lubricant.cold-start
    usual: ball
    given: {ambient_temperature: $, operating_temperature: 40, lubricant: {kind: grease, t_min_C: -30}}
    marginal_at: [-31]
    silent_at: [-30]

  # Where the air alone is too hot for the grease, nothing rests on an assumption.
  - rule: lubricant.heat-assumed
    usual: ball
    given: {ambient_temperature: $, lubricant: {kind: grease, t_max_C: 90}}
    marginal_at: [90]
    silent_at: [91]

  - rule: lubricant.oil-too-hot-as-assumed
    usual: ball
    given: {ambient_temperature: $, lubricant: {kind: oil, t_max_C: 90}}
    marginal_at: [90]
    silent_at: [91]

  - rule: lubricant.heat-assumed
    usual: ball
    given: {lubricant: {kind: grease, t_max_C: $}}
    marginal_at: [69]
    silent_at: [70]

  - usual: rolling
    given: {bearing: '6208', fr: 2000, rpm: 60, lubricant: Солидол С}
    expect: {verdict: marginal}

  - rule: lubricant.oil-too-hot-as-assumed
    usual: ball
    given: {lubricant: {kind: oil, t_max_C: $}}
    fires_at: [69]
    silent_at: [70]
    expect: {verdict: marginal}

  - rule: lubricant.ordinary-when-hot
    usual: ball
    given: {lubricant: LGMT 2, operating_temperature: $}
    fires_at: [101]
    silent_at: [100]
    expect: {verdict: marginal}
    concludes: {lubricant_rank.caution: 1}

  - rule: lubricant.thin-film-asks-for-a-rival
    usual: ball
    given: {lubricant: LGMT 2, operating_temperature: $}
    fires_at: [85]
    silent_at: [84]

  - rule: lubricant.unknown-in-the-cold
    usual: ball
    given: {lubricant: Литол-24, operating_temperature: $}
    fires_at: [-1]
    silent_at: [0]
    concludes: {lubricant_rank.caution: 2}

  - rule: lubricant.unknown-in-the-cold
    usual: ball
    given: {operating_temperature: -20, lubricant: {kind: grease, t_max_C: 100, t_min_C: $}}
    fires_at: [-49]
    silent_at: [-50]

  - rule: lubricant.grease-too-stiff
    usual: ball
    given: {lubricant: LGHP 2, operating_temperature: -40}
    concludes: {lubricant_rank.caution: 1}

  - rule: lubricant.oil-too-thick
    usual: ball
    given: {lubricant: VG 680, operating_temperature: 20}
    concludes: {lubricant_rank.caution: 1}

  # In the cold a thin synthetic grease comes before a mineral one that would be stiff.
  - usual: seat
    given: {fr: 2000, rpm: 1450, bore: 30, operating_temperature: -40}
    expect: {verdict: pass, results.lubrication.product: LGLT 2}

  - rule: lubricant.none-is-thinner
    usual: ball
    given: {rpm: 3000, operating_temperature: -30, environment: food}
    expect: {results.lubrication.product: LGFQ 2}
