usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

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
