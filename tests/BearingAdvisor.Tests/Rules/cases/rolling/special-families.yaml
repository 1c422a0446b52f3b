usual:
  radial:
    ask: check
    given: {fr: 5000, rpm: 1000, required_life: 100}
  # C0 is 114 kN.
  thrust-needle:
    ask: check
    given: {bearing: AXK 4060, fa: 5000, rpm: 1000, required_life: 100}
  # C0 is 7.8 kN.
  oven:
    ask: check
    given: {bearing: YAR 205-2FW/VA228, fr: 1000, rpm: 50, required_life: 10000, operating_temperature: 150}

cases:
  # kr·(6 + 4·n/nr)·(dm/100)² = 0.3·(6 + 4·1000/4800)·0.54² kN.
  - rule: minimum-load.roller-by-its-maker
    usual: radial
    given: {bearing: NCF 3008 CV, fr: $}
    passes_at: [665]
    marginal_at: [600, 655]
    fails_at: [595]
    figures:
      checks[minimum-load].limit: 597.8

  - rule: minimum-load.roller-by-its-maker
    usual: radial
    given: {bearing: NCF 3008 CV, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  # C0/60 is 1133 N.
  - rule: full-complement.minimum-load-ina
    usual: radial
    given: {bearing: SL183008, fr: $}
    passes_at: [1255]
    marginal_at: [1140, 1240]
    fails_at: [1130]
    figures:
      checks[minimum-load].limit: 0.01667

  - rule: full-complement.minimum-load-ina
    usual: radial
    given: {bearing: SL183008, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: full-complement.flange-heat
    usual: radial
    given: {bearing: NCF 3008 CV, fa: 500, rpm: $}
    marginal_at: [1, 1000]
    silent_at: [0.9]

  - rule: full-complement.flange-heat
    usual: radial
    given: {bearing: NCF 3008 CV, fa: $}
    marginal_at: [1]
    silent_at: [0]

  # 0.007·86.5 kN is 605.5 N.
  - rule: toroidal.minimum-load
    usual: radial
    given: {bearing: C 2208 TN9, fr: $}
    passes_at: [670]
    marginal_at: [610, 660]
    fails_at: [600]
    figures:
      checks[minimum-load].limit: 0.007

  - rule: toroidal.minimum-load
    usual: radial
    given: {bearing: C 2208 TN9, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  # 0.01·100 kN is 1000 N.
  - rule: toroidal.minimum-load-without-cage
    usual: radial
    given: {bearing: C 4908 V, fr: $}
    passes_at: [1110]
    marginal_at: [1005, 1090]
    fails_at: [995]
    figures:
      checks[minimum-load].limit: 0.01

  - rule: toroidal.minimum-load-without-cage
    usual: radial
    given: {bearing: C 4908 V, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: toroidal.needs-a-locating-partner
    usual: radial
    given: {bearing: C 2208 TN9}
    concludes:
      note.partner: locating

  - rule: toroidal.needs-a-locating-partner
    usual: radial
    given: {bearing: C 2208 TN9, role: $}
    silent_at: [floating]

  # 0.0005·C0 is 57 N.
  - rule: thrust-needle.minimum-load
    usual: thrust-needle
    given: {fa: $}
    passes_at: [58]
    marginal_at: [56]
    figures:
      checks[minimum-load].limit: 0.0005

  - rule: thrust-needle.minimum-load
    usual: thrust-needle
    given: {rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  - rule: thrust-needle.raceways
    usual: thrust-needle
    expect:
      results.fits.shaft: h8
    concludes:
      note.raceway: faces

  - rule: drawn-cup.seats
    usual: radial
    given: {bearing: $}
    fires_at: [HK 2016]
    silent_at: [K 40x45x17]
    expect:
      results.fits.shaft: h5
      results.fits.housing: N6
    concludes:
      mounting.outer: press-cup

  - rule: needle-cage.raceways
    usual: radial
    given: {bearing: $}
    fires_at: [K 40x45x17]
    silent_at: [HK 2016]
    concludes:
      note.raceway: both

  - rule: spindle.speed-of-one-bearing
    usual: radial
    given: {fr: 1000, bearing: $}
    fires_at: [B71908-C-T-P4S]
    silent_at: [NN3008-AS-K-M-SP]
    concludes:
      note.spindle: speed

  - rule: oven.sized-statically
    usual: oven
    expect:
      checks[life].verdict: pass
      results.lubrication.method: graphite
    figures:
      checks[static-safety].limit: 2
    absent: [results.basic_life_h]

  - rule: default.oven-heat
    usual: oven
    given: {operating_temperature: null}
    concludes:
      assumed.oven_heat: to-150

  - rule: default.oven-heat
    usual: oven
    given: {operating_temperature: $}
    silent_at: [150]

  # 2/0.95.
  - rule: oven.softened-at-200
    usual: oven
    given: {operating_temperature: $}
    fires_at: [151, 200]
    silent_at: [150, 201]
    figures:
      checks[static-safety].limit: 2.11

  # 2/0.9.
  - rule: oven.softened-at-250
    usual: oven
    given: {operating_temperature: $}
    fires_at: [201, 250]
    silent_at: [200, 251]
    figures:
      checks[static-safety].limit: 2.22

  # 2/0.8.
  - rule: oven.softened-at-300
    usual: oven
    given: {operating_temperature: $}
    fires_at: [251, 300]
    silent_at: [250, 301]
    figures:
      checks[static-safety].limit: 2.5

  # 2/0.64.
  - rule: oven.softened-at-350
    usual: oven
    given: {operating_temperature: $}
    fires_at: [301, 350]
    silent_at: [300]
    figures:
      checks[static-safety].limit: 3.13

  # C0/2 is 3900 N, and C0/2.2 is 3545 N.
  - rule: oven.static-safety
    usual: oven
    given: {fr: $}
    passes_at: [3530]
    marginal_at: [3560, 3890]
    fails_at: [3910]

  - rule: default.oven-heat
    usual: oven
    given: {operating_temperature: null, ambient_temperature: $}
    silent_at: [300]
