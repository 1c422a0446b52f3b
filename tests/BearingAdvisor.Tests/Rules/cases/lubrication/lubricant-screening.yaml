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
  - rule: lubricant.western-by-default
    usual: ball
    given: {lubricant: Литол-24}
    concludes:
      lubricant_rank.origin: 1

  - rule: lubricant.gost-with-gost
    usual: rolling
    given: {bearing: 208, maker: GOST, lubricant: LGMT 2}
    concludes:
      lubricant_rank.origin: 1

  - rule: lubricant.no-needless-special
    usual: ball
    given: {lubricant: LGLT 2}
    concludes:
      lubricant_rank.special: 1

  - rule: lubricant.too-thick-for-gears
    usual: ball
    given: {machine: gearbox, lubricant: VG 1000}
    concludes:
      lubricant_rank.special: 1

  - rule: lubricant.one-for-both
    usual: rolling
    given: {fr: null, maker: SKF, rpm: 700, a: {bearing: 30206, fr: 3 kN}, b: {bearing: 30208, fr: 6 kN}}
    concludes:
      lubricant_rank.partner: -1

  - rule: lubricant.too-thick-for-gears
    usual: ball
    given: {machine: gearbox, lubricant: {kind: oil, v40_mm2_s: $, viscosity_index: 95}}
    fires_at: [751]
    silent_at: [750]

  - rule: lubricant.rated-for-speed-first
    usual: ball
    given: {lubricant: $}
    fires_at: [Alvania S2]
    silent_at: [LGMT 2, Литол-24]
    concludes:
      lubricant_rank.special: 1
