usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
  wide-spherical:
    ask: check
    given:
      rpm: 100
      required_life: 100
      bearing:
        type: spherical-roller
        dimension_series: 41
        d_mm: 80
        D_mm: 120
        B_mm: 30
        C_kN: 120
        C0_kN: 120
        n_limit_rpm: 50000
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
  flanged:
    ask: check
    given:
      fa: 10
      rpm: 100
      required_life: 100
      bearing:
        type: cylindrical-roller
        design: NJ
        dimension_series: '02'
        d_mm: 80
        D_mm: 120
        B_mm: 30
        C_kN: 120
        C0_kN: 120
        n_limit_rpm: 50000
  spherical:
    ask: check
    given:
      fr: 1000
      rpm: 100
      required_life: 100
      bearing:
        type: spherical-roller
        dimension_series: 22
        d_mm: 80
        D_mm: 120
        B_mm: 30
        C_kN: 120
        C0_kN: 120
        n_limit_rpm: 50000
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

cases:
  # SKF allows series 241 an n·dm of 50 000 at C/P = 5; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: wide-spherical
    given: {fr: 24000, rpm: $}
    fires_at: [501]
    silent_at: [500]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows series 241 an n·dm of 80 000 at C/P = 10; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: wide-spherical
    given: {fr: 12000, rpm: $}
    fires_at: [801]
    silent_at: [800]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows series 241 an n·dm of 150 000 at C/P = 20; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: wide-spherical
    given: {fr: 6000, rpm: $}
    fires_at: [1501]
    silent_at: [1500]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows flanges under steady thrust an n·dm of 60 000 at C/P = 5; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: flanged
    given: {fr: 24000, rpm: $}
    fires_at: [601]
    silent_at: [600]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows flanges under steady thrust an n·dm of 120 000 at C/P = 10; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: flanged
    given: {fr: 12000, rpm: $}
    fires_at: [1201]
    silent_at: [1200]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows flanges under steady thrust an n·dm of 200 000 at C/P = 20; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: flanged
    given: {fr: 6000, rpm: $}
    fires_at: [2001]
    silent_at: [2000]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows spherical rollers with Fa > e·Fr an n·dm of 30 000 at C/P = 5; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: spherical
    given: {fa: 7777, rpm: $}
    fires_at: [301]
    silent_at: [300]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows spherical rollers with Fa > e·Fr an n·dm of 50 000 at C/P = 10; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: spherical
    given: {fa: 3777, rpm: $}
    fires_at: [501]
    silent_at: [500]
    expect:
      results.lubrication.method: oil-bath

  # SKF allows spherical rollers with Fa > e·Fr an n·dm of 150 000 at C/P = 20; dm is 100 mm.
  - rule: lubrication.too-fast-for-grease
    usual: spherical
    given: {fa: 1777, rpm: $}
    fires_at: [1501]
    silent_at: [1500]
    expect:
      results.lubrication.method: oil-bath

  - rule: lubrication.grease-limit-flanges-normal-load
    usual: flanged
    given: {fr: 12000, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: lubrication.grease-limit-spherical-thrust-normal-load
    usual: spherical
    given: {fa: $}
    fires_at: [301]
    silent_at: [300]

  - rule: lubrication.grease-limit-flanges-light-load
    usual: flanged
    given: {fr: 6000, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: lubrication.grease-limit-spherical-thrust-light-load
    usual: spherical
    given: {fa: $}
    fires_at: [301]
    silent_at: [300]

  - rule: greasing.fill-unknown-under-load
    usual: rolling
    given: {bearing: 6208-2Z, maker: SKF, fr: 4000, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: lubrication.jet-by-ndm
    usual: rolling
    given:
      rpm: $
      bearing:
        type: deep-groove-ball
        d_mm: 80
        D_mm: 120
        B_mm: 20
        C_kN: 40
        C0_kN: 20
        n_ref_rpm: 5000
        n_limit_rpm: 50000
    fires_at: [10001]
    silent_at: [10000]

  - rule: lubrication.jet-by-ndm
    usual: rolling
    given:
      rpm: $
      bearing:
        type: deep-groove-ball
        d_mm: 80
        D_mm: 120
        B_mm: 20
        C_kN: 40
        C0_kN: 20
        n_ref_rpm: 15000
        n_limit_rpm: 50000
    fires_at: [15001]
    silent_at: [15000]

  - rule: lubrication.dn-grease
    usual: ball
    given: {rpm: $}
    fires_at: [11000]
    silent_at: [11001]

  - rule: lubrication.dn-oil-bath
    usual: ball
    given: {rpm: $}
    fires_at: [11001, 12000]
    silent_at: [11000, 12001]

  - rule: lubrication.dn-oil-drip
    usual: ball
    given: {rpm: $}
    fires_at: [12001, 15000]
    silent_at: [12000, 15001]

  - rule: lubrication.dn-oil-mist
    usual: ball
    given: {rpm: $}
    fires_at: [15001, 34000]
    silent_at: [15000, 34001]

  - rule: lubrication.dn-gap
    usual: ball
    given: {rpm: $}
    fires_at: [34001, 40000]
    silent_at: [34000, 40001]

  - rule: lubrication.dn-oil-jet
    usual: ball
    given: {rpm: $}
    fires_at: [40001]
    silent_at: [40000]

  - rule: lubrication.grease-limit-normal-load
    usual: ball
    given: {fr: $}
    fires_at: [5000]
    silent_at: [5001]

  - rule: lubrication.grease-limit-light-load
    usual: ball
    given: {fr: $}
    fires_at: [2666]
    silent_at: [2667]

  - rule: lubrication.grease-limit-flanges
    usual: rolling
    given: {bearing: NJ 208 ECP, fa: $}
    fires_at: [1]
    silent_at: [0]

  - rule: lubrication.grease-limit-spherical-thrust
    usual: rolling
    given: {bearing: 22208 E, maker: SKF, fa: $}
    fires_at: [281]
    silent_at: [280]

  - rule: lubrication.too-fast-for-grease
    usual: ball
    given: {rpm: $}
    fires_at: [7143]
    silent_at: [7142]

  - rule: lubrication.above-grease-rating
    usual: rolling
    given: {bearing: 6208, maker: NSK, rpm: $}
    fires_at: [8501]
    silent_at: [8500]

  - rule: lubrication.rated-for-oil-only
    usual: rolling
    given: {bearing: 29412 E, maker: NSK, fa: 9000, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: lubrication.too-hot-for-grease
    usual: ball
    given: {rpm: 5000, operating_temperature: $}
    fires_at: [101]
    silent_at: [100]

  - rule: lubrication.gearbox-splash
    usual: ball
    given: {machine: gearbox, rpm: $}
    fires_at: [100]
    silent_at: [99]

  - rule: lubrication.too-fast-for-a-bath
    usual: ball
    given: {machine: gearbox, rpm: $}
    fires_at: [4286]
    silent_at: [4285]

  - rule: lubrication.jet-by-ndm
    usual: rolling
    given: {bearing: 7208 ACCBM, rpm: $}
    fires_at: [16667]
    silent_at: [16666]

  - rule: greasing.fill-unknown-under-load
    usual: rolling
    given: {bearing: 6208-2Z, maker: SKF, fr: $}
    fires_at: [3251]
    silent_at: [3250]

  - rule: lubrication.grease-limit-wide-spherical-normal-load
    usual: rolling
    given:
      bearing:
        type: spherical-roller
        dimension_series: 41
        d_mm: 50
        D_mm: 90
        C_kN: 120
        C0_kN: 120
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
      fr: $
    fires_at: [15000]
    silent_at: [15001]

  - rule: lubrication.grease-limit-wide-spherical-light-load
    usual: rolling
    given:
      bearing:
        type: spherical-roller
        dimension_series: 41
        d_mm: 50
        D_mm: 90
        C_kN: 120
        C0_kN: 120
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
      fr: $
    fires_at: [8000]
    silent_at: [8001]

  - rule: lubrication.grease-limit-flanges-normal-load
    usual: rolling
    given:
      bearing:
        type: cylindrical-roller
        design: NJ
        dimension_series: '02'
        d_mm: 50
        D_mm: 90
        B_mm: 20
        C_kN: 120
        C0_kN: 120
      fa: 10
      fr: $
    fires_at: [15000]
    silent_at: [15001]

  - rule: lubrication.grease-limit-flanges-light-load
    usual: rolling
    given:
      bearing:
        type: cylindrical-roller
        design: NJ
        dimension_series: '02'
        d_mm: 50
        D_mm: 90
        B_mm: 20
        C_kN: 120
        C0_kN: 120
      fa: 10
      fr: $
    fires_at: [8000]
    silent_at: [8001]

  - rule: lubrication.grease-limit-spherical-thrust-normal-load
    usual: rolling
    given:
      bearing:
        type: spherical-roller
        dimension_series: 41
        d_mm: 50
        D_mm: 90
        C_kN: 120
        C0_kN: 120
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
      fr: 1000
      fa: $
    fires_at: [4776]
    silent_at: [4777]

  - rule: lubrication.grease-limit-spherical-thrust-light-load
    usual: rolling
    given:
      bearing:
        type: spherical-roller
        dimension_series: 41
        d_mm: 50
        D_mm: 90
        C_kN: 120
        C0_kN: 120
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
      fr: 1000
      fa: $
    fires_at: [2443]
    silent_at: [2444]

  # At 70 °C and an n·dm of 60 000 the grease lasts 31 500 · exp(4.4e-6 · 116 400) = 52 570 h.
  - rule: greasing.sealed-life
    usual: rolling
    given: {bearing: 6208-2RS, required_life: $}
    passes_at: [47790]
    marginal_at: [47792, 52570, 60000]

  - rule: greasing.better-fill
    usual: rolling
    given: {bearing: 6208-2RS, required_life: $}
    fires_at: [52600]
    silent_at: [52500]
    concludes: {better_fill_factor: 2}

  # C is 32.5 kN.
  - rule: greasing.sealed-beyond-the-chart
    usual: rolling
    given: {bearing: 6208-2Z, maker: SKF, fr: $}
    marginal_at: [8126]
    silent_at: [8125]

  - rule: default.standard-fill
    usual: rolling
    given: {bearing: 6208-2Z}

  - rule: default.standard-fill
    usual: rolling
    given: {bearing: 6208-2Z, grease_performance_factor: $}
    silent_at: [2]

  # The mean diameter is 70 mm, so n·dm passes 300 000 at 4286 rpm.
  - rule: lubrication.too-hot-for-grease
    usual: ball
    given: {operating_temperature: 105, rpm: $}
    fires_at: [4286]
    silent_at: [4285]

  - rule: greasing.sealed-too-hot-to-rate
    usual: rolling
    given: {bearing: 6205-2Z, lubricant: LGHP 2, operating_temperature: $}
    fires_at: [111]
    silent_at: [110]

  - rule: greasing.synthetic-too-hot-to-rate
    usual: rolling
    given: {bearing: 6205-2Z, lubricant: LGET 2, operating_temperature: $}
    fires_at: [131]
    silent_at: [130]

  # Heat alone is no reason for oil.
  - usual: seat
    given: {operating_temperature: 130, rpm: 1450}
    expect: {results.lubrication.method: grease, results.lubrication.product: LGHB 2}

  # Slow and this hot it runs on graphite, for which no grease is sought.
  - rule: oven.near-food
    usual: seat
    given: {fr: 3000, rpm: 30, operating_temperature: 190, environment: [food, splash]}
    expect: {results.lubrication.method: graphite, "checks[fill].verdict": marginal, verdict: marginal}
    absent: [results.lubrication.product, "checks[lubricant]"]

  # Too fast for graphite, and no food grease in the catalogue stands the heat.
  - usual: seat
    given: {fr: 3000, rpm: 120, operating_temperature: 190, environment: [food, splash]}
    expect: {results.lubrication.method: grease, verdict: marginal}
    absent: [results.lubrication.product]
