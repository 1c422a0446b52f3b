usual:
  spherical:
    ask: check
    given:
      fr: 100
      fa: 4000
      rpm: 1000
      required_life: 10000
      bearing:
        {type: spherical-roller, d_mm: 70, D_mm: 130, B_mm: 31, C_kN: 200, C0_kN: 200, n_limit_rpm: 9000, e: 0.25,
          Y1: 2.7, Y2: 4, Y0: 2.6}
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
  # (40/4)³ million turns, counted at 10 rpm.
  - rule: default.slow-life-speed
    usual: ball
    given: {fr: 4000, rpm: 5}
    figures:
      checks[life].value: 1666667

  # SKF: Fa ≤ 0.25·C0 up to a bore of 12 mm.
  - rule: axial.deep-groove-small
    usual: rolling
    given: {bearing: 6201, fa: 100}
    figures:
      checks[axial-load].limit: 0.25

  # With 40 balls, two pitches are only 18°.
  - rule: life.swing-counted
    usual: ball
    given: {rpm: null, swings_per_minute: 30, rolling_elements: 40, swing: $}
    fires_at: [20]
    silent_at: [19.9]

  - rule: life.swing-counted-short
    usual: ball
    given: {rpm: null, swings_per_minute: 30, rolling_elements: 9, swing: $}
    fires_at: [20]
    silent_at: [19.9]

  - rule: life.beyond-formula
    usual: ball
    given: {fr: 25 kN, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: life.beyond-static-rating
    usual: ball
    given: {fr: 25 kN, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: axial.deep-groove-small
    usual: rolling
    given: {bearing: {type: deep-groove-ball, d_mm: $, D_mm: 32, B_mm: 10, C_kN: 7, C0_kN: 3}}
    fires_at: [12]
    silent_at: [12.1]

  - rule: life.check
    usual: ball
    given: {rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: default.slow-life-speed
    usual: ball
    given: {rpm: $}
    fires_at: [1, 9.9]
    silent_at: [0.9, 10]

  - rule: life.beyond-formula
    usual: ball
    given: {fr: $}
    fires_at: [20001]
    silent_at: [20000]

  - rule: life.beyond-static-rating
    usual: ball
    given: {fr: $}
    fires_at: [20001]
    silent_at: [20000]

  - rule: minimum-load.ball
    usual: ball
    given: {rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: minimum-load.preloadable-roller
    usual: rolling
    given: {bearing: 30208, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: minimum-load.roller
    usual: rolling
    given: {bearing: NU 208, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: minimum-load.spherical
    usual: rolling
    given: {bearing: 22208 E, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: axial.none-allowed
    usual: rolling
    given: {bearing: NU 208, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: axial.deep-groove-small
    usual: rolling
    given: {bearing: $}
    fires_at: [6201]
    silent_at: [6202]

  - rule: axial.deep-groove
    usual: ball
    given: {fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: axial.flanges
    usual: rolling
    given: {bearing: NJ 208 ECP, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: axial.one-way-only
    usual: rolling
    given: {bearing: NJ 208 ECP, axial_direction: both, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: axial.four-point
    usual: rolling
    given: {bearing: QJ 208, fa: $}
    fires_at: [1269]
    silent_at: [1270]

  - rule: radial.none-allowed
    usual: rolling
    given: {bearing: 51108, fa: 2000, fr: $}
    fires_at: [1]
    silent_at: [0]

  - rule: radial.spherical-thrust
    usual: rolling
    given: {bearing: 29412 E, fa: 10000, fr: $}
    fires_at: [5501]
    silent_at: [5500]

  - rule: misalignment.check
    usual: ball
    given: {misalignment: $}
    fires_at: [0.001]
    silent_at: [0]

  - rule: life.swing-too-small
    usual: ball
    given: {rpm: null, swings_per_minute: 60, swing: $}
    fires_at: [19.9]
    silent_at: [20]

  - rule: life.swing-short
    usual: ball
    given: {rpm: null, swings_per_minute: 60, swing: $}
    fires_at: [20, 119]
    silent_at: [19.9, 120]

  - rule: life.swing-wide
    usual: ball
    given: {rpm: null, swings_per_minute: 60, swing: $}
    fires_at: [120]
    silent_at: [119]

  - rule: axial.adapter-sleeve
    usual: rolling
    given: {bearing: 22212 EK, fr: 8kN, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: life.swing-counted
    usual: ball
    given: {rpm: null, swings_per_minute: 30, rolling_elements: 9, swing: $}
    fires_at: [80]
    silent_at: [79]

  - rule: life.swing-counted-short
    usual: ball
    given: {rpm: null, swings_per_minute: 30, rolling_elements: 9, swing: $}
    fires_at: [79]
    silent_at: [80]

  - rule: life.check
    usual: ball
    given: {fr: 4000, required_life: $}
    passes_at: [15151]
    marginal_at: [15152, 16666]
    fails_at: [16667]

  - rule: static.check
    usual: ball
    given: {rpm: 0, fr: $}
    passes_at: [18181]
    marginal_at: [18182, 20000]
    fails_at: [20001]

  - rule: static.check
    usual: ball
    given: {rpm: 0, shock: heavy, fr: $}
    passes_at: [12121]
    marginal_at: [13333]
    fails_at: [13334]

  - rule: static.check
    usual: ball
    given: {rpm: 0, needs: quiet, fr: $}
    passes_at: [9090]
    marginal_at: [10000]
    fails_at: [10001]

  - rule: static.check
    usual: rolling
    given: {bearing: NU 208 ECP, rpm: 0, fr: $}
    passes_at: [32121]
    marginal_at: [35333]
    fails_at: [35334]

  - rule: static.check
    usual: rolling
    given: {bearing: NU 208 ECP, rpm: 0, shock: moderate, fr: $}
    passes_at: [16060]
    marginal_at: [17666]
    fails_at: [17667]

  - rule: static.check
    usual: rolling
    given: {bearing: NU 208 ECP, rpm: 0, needs: precise, fr: $}
    passes_at: [16060]
    marginal_at: [17666]
    fails_at: [17667]

  - rule: static.check
    usual: rolling
    given: {bearing: {type: thrust-spherical-roller, C0_kN: 440}, rpm: 0, fr: 0, fa: $}
    passes_at: [100000]
    marginal_at: [110000]
    fails_at: [110001]

  - rule: minimum-load.ball
    usual: ball
    given: {fr: $}
    passes_at: [400]
    marginal_at: [399]

  - rule: minimum-load.preloadable-roller
    usual: rolling
    given: {bearing: 30208, maker: SKF, fr: $}
    passes_at: [1516]
    marginal_at: [1515]

  - rule: minimum-load.roller
    usual: rolling
    given:
      bearing: {type: cylindrical-roller, design: NU, d_mm: 40, D_mm: 80, B_mm: 18, C_kN: 62, C0_kN: 53}
      fr: $
    passes_at: [1364]
    marginal_at: [1363, 1240]
    fails_at: [1239]

  # 150·(6 + 4·1000/9500)·0.6² N.
  - rule: minimum-load.roller-by-its-maker
    usual: rolling
    given: {bearing: NU 208 ECP, fr: $}
    passes_at: [382]
    marginal_at: [381, 347]
    fails_at: [346]
    figures:
      checks[minimum-load].limit: 346.7

  # 25·20^(2/3)·0.6² N.
  - rule: minimum-load.ball-by-its-maker
    usual: rolling
    given: {bearing: 6208, maker: SKF, operating_viscosity: 20, fr: $}
    passes_at: [67]
    marginal_at: [66]
    figures:
      checks[minimum-load].limit: 66.31

  - rule: minimum-load.ball-by-its-maker
    usual: rolling
    given: {bearing: 6208, maker: $}
    fires_at: [SKF]
    silent_at: [NSK]

  - rule: minimum-load.spherical
    usual: rolling
    given: {bearing: 22208 E, maker: SKF, fr: $}
    passes_at: [990]
    marginal_at: [989, 900]
    fails_at: [899]

  - rule: axial.deep-groove
    usual: ball
    given: {fa: $}
    passes_at: [9000]
    marginal_at: [9001, 10000]
    fails_at: [10001]

  - rule: axial.deep-groove
    usual: rolling
    given: {bearing: 6008, maker: SKF, fa: $}
    passes_at: [2475]
    marginal_at: [2750]
    fails_at: [2751]

  - rule: axial.flanges
    usual: rolling
    given: {bearing: NJ 208 ECP, fr: 2000, fa: $}
    passes_at: [900]
    marginal_at: [901, 1000]
    fails_at: [1001]

  - rule: misalignment.check
    usual: rolling
    given: {bearing: 22208 E, misalignment: $}
    passes_at: [1.35]
    marginal_at: [1.36, 1.5]
    fails_at: [1.51]

  - rule: space.outside
    usual: ball
    given: {max_outside: $}
    passes_at: [90]
    fails_at: [89.9]

  - rule: space.width
    usual: ball
    given: {max_width: $}
    passes_at: [20]
    fails_at: [19.9]

  - rule: misalignment.check
    usual: rolling
    given: {bearing: 1208 ETN9, misalignment: $}
    passes_at: [2.25]
    marginal_at: [2.5]
    fails_at: [2.51]

  - rule: misalignment.check
    usual: rolling
    given: {bearing: 2208 E-2RS1TN9, misalignment: $}
    passes_at: [1.35]
    marginal_at: [1.5]
    fails_at: [1.51]

  - rule: axial.adapter-sleeve
    usual: rolling
    given: {bearing: 22212 EK, maker: SKF, fr: 8kN, fa: $}
    passes_at: [5040]
    marginal_at: [5041]

  # The mean diameter is 100 mm, and 0.01·C0 is 2000 N.
  - rule: minimum-load.one-row-of-rollers
    usual: spherical
    given: {rpm: $}
    fires_at: [301]
    silent_at: [300]
    expect: {verdict: marginal}

  - rule: minimum-load.one-row-of-rollers
    usual: spherical
    given: {fr: $}
    fires_at: [0, 1999]
    silent_at: [2000]

  - rule: minimum-load.one-row-at-speed
    usual: spherical
    given: {fr: 3000, rpm: $}
    fires_at: [1501]
    silent_at: [1500]

  # e·Fr is 2500 N.
  - rule: minimum-load.one-row-at-speed
    usual: spherical
    given: {fr: 10000, rpm: 2000, fa: $}
    fires_at: [2501]
    silent_at: [2500]

  # An SKF 1210 has a mean diameter of 70 mm, and 0.01·C is 265 N.
  - rule: minimum-load.one-row-of-balls
    usual: rolling
    given: {bearing: 1210 ETN9, fr: 100, fa: 300, rpm: $}
    fires_at: [2143]
    silent_at: [2142]

  - rule: minimum-load.one-row-of-balls
    usual: rolling
    given: {bearing: 1210 ETN9, fa: 300, rpm: 3000, fr: $}
    fires_at: [264]
    silent_at: [265]

  # At 4000 N and 1000 rpm the life is 16 667 h. A fan asks for 20 000 to 30 000 h, reached at 833 and 555 rpm.
  - rule: life.short-of-the-assumed
    usual: ball
    given: {fr: 4000, required_life: null, machine: fan, rpm: $}
    marginal_at: [556, 833]
    silent_at: [555, 834]

  - rule: life.short
    usual: ball
    given: {fr: 4000, required_life: null, machine: fan, rpm: $}
    fires_at: [556]
    silent_at: [555]

  - usual: ball
    given: {fr: 4000, required_life: 30000, machine: fan, rpm: 700}
    expect: {verdict: fail}

  # No life is given, and no bearing of 20 mm reaches the assumed 20 000 h.
  - usual: seat
    given: {bore: 20, fr: 9000, required_life: null}
    expect: {verdict: marginal, "checks[life].verdict": marginal}
    matches: {reasons: [lasts longest]}

  - rule: axial.takes-both-ways
    usual: ball
    given: {fa: 500, axial_direction: both}
    expect: {"checks[axial-direction].verdict": pass}

  - rule: static.drawn-cup
    usual: rolling
    given: {bearing: HK 2016, maker: SKF}
    figures:
      checks[static-safety].limit: 3

  - rule: static.spindle
    usual: rolling
    given: {bearing: B71908-C-T-P4S, maker: FAG}
    figures:
      checks[static-safety].limit: 3

  # The flanges of all three are good for 0.0023·68^1.7 = 3.0 kN, so the share of Fr decides: 0.5·4000 N.
  - rule: axial.flange-share
    usual: rolling
    given: {bearing: NCF 3008 CV, maker: SKF, fr: 4000, fa: 500}
    figures:
      checks[axial-load].limit: 2000

  # 0.4·4000 N.
  - rule: axial.flange-share-ina
    usual: rolling
    given: {bearing: SL183008, maker: INA, fr: 4000, fa: 500}
    figures:
      checks[axial-load].limit: 1600

  # 0.25·4000 N.
  - rule: axial.flange-share-double-row
    usual: rolling
    given: {bearing: NNCF 5008 CV, maker: SKF, fr: 4000, fa: 500}
    figures:
      checks[axial-load].limit: 1000

  - rule: radial.none-allowed
    usual: rolling
    given: {bearing: AXK 4060, maker: SKF, fa: 2000, fr: $}
    fails_at: [1]
    silent_at: [0]

  - rule: space.shaft-of-a-check
    usual: ball
    given: {bore: $}
    fails_at: [49.89, 50.11]
    silent_at: [49.91, 50.09]

  - rule: space.shaft-fits
    usual: ball
    given: {bore: $}
    passes_at: [49.91, 50, 50.09]
    silent_at: [49.89, 50.11]

  # On its sleeve a bearing of 45 mm bore fits a shaft of 40 mm.
  - rule: space.shaft-fits
    usual: rolling
    given: {bearing: 1209 EKTN9, bore: $}
    passes_at: [40]
    silent_at: [35]

  - rule: catalogue.counterpart-stands-in
    usual: rolling
    given: {system: gost, bearing: $}
    marginal_at: ['1000872']
    silent_at: ['208']

  - rule: misalignment.deep-groove
    usual: rolling
    given: {bearing: $, misalignment: 0.05}
    fires_at: [6208, 6308, 6408]
    silent_at: [6008, 61808, 4208 ATN9]

  - rule: misalignment.deep-groove
    usual: rolling
    given:
      misalignment: 0.05
      bearing:
        {type: deep-groove-ball, rows: $, dimension_series: '22', d_mm: 40, D_mm: 80, B_mm: 23, C_kN: 37, C0_kN: 32}
    fires_at: [1]
    silent_at: [2]

  - rule: misalignment.light-deep-groove
    usual: rolling
    given: {bearing: $, misalignment: 0.05}
    fires_at: [6008]
    silent_at: [4208 ATN9]

  # Series 62 takes 5′ with ease and 10′ at most.
  - rule: misalignment.costs-life
    usual: rolling
    given: {bearing: 6208, misalignment: $}
    marginal_at: [0.084]
    silent_at: [0.083]

  - rule: misalignment.check
    usual: rolling
    given: {bearing: 6208, misalignment: $}
    passes_at: [0.083]
    marginal_at: [0.166]
    fails_at: [0.167]

  # Series 60 takes 2′ with ease and 6′ at most.
  - rule: misalignment.costs-life
    usual: rolling
    given: {bearing: 6008, misalignment: $}
    marginal_at: [0.034]
    silent_at: [0.033]

  - rule: misalignment.check
    usual: rolling
    given: {bearing: 6008, misalignment: $}
    marginal_at: [0.1]
    fails_at: [0.101]

  # Two rows take only 2′.
  - rule: misalignment.check
    usual: rolling
    given: {bearing: 4208 ATN9, misalignment: $}
    passes_at: [0.029]
    fails_at: [0.034]
