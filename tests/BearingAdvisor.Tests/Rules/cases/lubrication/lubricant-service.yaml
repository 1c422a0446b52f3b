usual:
  rotor:
    ask: advise
    given: {bore: 40, span: 500, rpm: 1000, required_life: 10000, type: deep-groove-ball}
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
  # URB: t = k0·(14·10⁶/(n·√d) − 4·d), which is k0·1780 h here, with k0 = 1 for spherical rollers.
  - rule: greasing.usual
    usual: rolling
    given:
      bearing:
        type: spherical-roller
        d_mm: 50
        D_mm: 90
        B_mm: 23
        C_kN: 40
        C0_kN: 40
        n_limit_rpm: 9000
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
    figures:
      results.relubrication_interval_h: 1780

  # k0 = 10.
  - rule: greasing.radial-ball
    usual: ball
    figures:
      results.relubrication_interval_h: 17800

  # k0 = 5.
  - rule: greasing.cylindrical
    usual: rolling
    given:
      bearing:
        type: cylindrical-roller
        design: NU
        d_mm: 50
        D_mm: 90
        B_mm: 20
        C_kN: 40
        C0_kN: 40
        n_limit_rpm: 9000
    figures:
      results.relubrication_interval_h: 8900

  # The formula gives 196 000 h, and SKF's cap is 30 000 h.
  - rule: greasing.usual
    usual: ball
    given: {rpm: 100}
    figures:
      results.relubrication_interval_h: 30000

  # 10·(14·10⁶/(100·20) − 1600) = 54 000 h, capped at 30 000 h and halved above a bore of 300 mm.
  - rule: greasing.large
    usual: rolling
    given:
      rpm: 100
      fr: 10 kN
      bearing: {type: deep-groove-ball, d_mm: 400, D_mm: 600, B_mm: 90, C_kN: 500, C0_kN: 800, n_limit_rpm: 2000}
    figures:
      results.relubrication_interval_h: 15000

  # (1.4·10⁶/n − 400) h, halved at 85 °C, is a week at 1902.2 rpm.
  - rule: greasing.too-often
    usual: rolling
    given:
      operating_temperature: 85
      rpm: $
      bearing:
        type: spherical-roller
        d_mm: 100
        D_mm: 140
        B_mm: 30
        C_kN: 40
        C0_kN: 40
        n_limit_rpm: 9000
        e: 0.3
        Y1: 2
        Y2: 3
        Y0: 2
    fires_at: [1903]
    silent_at: [1902]

  # SKF: yearly below 50 °C.
  - rule: oil.change-cool
    usual: ball
    given: {lubricant: VG 68, operating_temperature: 40}
    figures:
      results.oil_change_months: 12

  # SKF gives 3 to 12 months; 6 is our choice.
  - rule: oil.change-warm
    usual: ball
    given: {lubricant: VG 68, operating_temperature: 60}
    figures:
      results.oil_change_months: 6

  # SKF: every 3 months near 100 °C.
  - rule: oil.change-hot
    usual: ball
    given: {lubricant: VG 68, operating_temperature: 90}
    figures:
      results.oil_change_months: 3

  # 0.4 of 17 800 h, the low end of URB's range for hard conditions.
  - rule: greasing.dirt
    usual: ball
    given: {environment: dust}
    figures:
      results.relubrication_interval_h: 7120

  # 0.7 of 17 800 h, the low end of URB's range for moderate conditions.
  - rule: greasing.shock
    usual: ball
    given: {shock: moderate}
    figures:
      results.relubrication_interval_h: 12460

  - rule: greasing.large
    usual: rolling
    given: {bearing: $, maker: NSK}
    fires_at: [6064]
    silent_at: [6060]

  # The mean diameter is 60 mm.
  - rule: greasing.sealed-beyond-formula
    usual: rolling
    given: {bearing: 6208-2Z, maker: SKF, rpm: $}
    fires_at: [6667]
    silent_at: [6666]

  - rule: oil.change-cool
    usual: ball
    given: {lubricant: VG 68, operating_temperature: $}
    fires_at: [49]
    silent_at: [50]

  - rule: oil.change-warm
    usual: ball
    given: {lubricant: VG 68, operating_temperature: $}
    fires_at: [50, 75]
    silent_at: [49, 76]

  - rule: oil.change-hot
    usual: ball
    given: {lubricant: VG 68, operating_temperature: $}
    fires_at: [76]
    silent_at: [75]

  - rule: greasing.too-often
    usual: rolling
    given: {bearing: 22216E, maker: SKF, fr: 6kN, lubricant: LGEP 2, rpm: $}
    fires_at: [3300]
    silent_at: [3000]

  # The formula gives 196 000 h, which is capped at 30 000 h before it is cut.
  - rule: greasing.dirt-and-water
    usual: ball
    given: {rpm: 100, environment: [dust, splash]}
    figures: {results.relubrication_interval_h: 6000}

  - rule: greasing.dirt-and-shock
    usual: ball
    given: {rpm: 100, environment: dust, shock: moderate, vertical: yes}
    figures: {results.relubrication_interval_h: 3000}

  - rule: greasing.under-water
    usual: ball
    given: {rpm: 100, environment: submerged}
    figures: {results.relubrication_interval_h: 3000}

  - rule: greasing.heavy-shock
    usual: ball
    given: {rpm: 100, shock: heavy}
    figures: {results.relubrication_interval_h: 12000}

  # Two halvings for 30 K above 70 °C.
  - usual: ball
    given: {rpm: 100, operating_temperature: 100}
    figures: {results.relubrication_interval_h: 7500}

  - rule: lubricant.none-stands-the-heat
    usual: ball
    given: {environment: [food, splash], operating_temperature: $}
    fires_at: [151]
    silent_at: [150]

  - rule: default.sae-oil
    usual: ball
    given: {lubricant: 80W90}
    matches: {assumptions: [is taken as 16]}

  - rule: minimum-load.ball-in-its-film
    usual: rolling
    given: {bearing: 6208, maker: SKF, fr: $}
    passes_at: [200]
    marginal_at: [20]

  # The belt puts 2.5 · 1000 N · 100/500 = 500 N on b. The rotor puts 0.5 · m · g on it: 510 N for 104 kg.
  - rule: minimum-load.pull-offsets-weight
    usual: rotor
    given: {drive: v-belt, torque: 100, drive_diameter: 200, drive_x: -100, rotor_mass: $, rotor_x: 250}
    fires_at: [104]
    silent_at: [300]
