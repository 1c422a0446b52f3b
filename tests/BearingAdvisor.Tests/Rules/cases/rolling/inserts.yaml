usual:
  # C is 12.8 kN, C0 6.65 kN and dm 33.5 mm. It may run at 4640 rpm on h7 and at 2900 rpm on h8.
  fyh:
    ask: check
    given: {bearing: UCP204, fr: 1000, rpm: 800, required_life: 1000}
  # The bore is 75 mm. It may run at 1600 rpm on h7 and at 1000 rpm on h8.
  large-fyh:
    ask: check
    given: {bearing: UCP215, fr: 4000, rpm: 800, required_life: 1000}
  # C is 14 kN and C0 7.8 kN. It may run at 4500 rpm on h7, 3200 rpm on h8 and 1000 rpm on h9.
  skf:
    ask: check
    given: {bearing: YAR 205-2F, fr: 1000, rpm: 800, required_life: 1000}
  unit-wanted:
    ask: advise
    given: {housing: flange-unit}

cases:
  - rule: calculate.insert
    usual: fyh
    given: {bearing: $}
    fires_at: [UC204, UCP204, YAR 205-2F]
    silent_at: [6204]

  # 0.25·C0 is 1950 N.
  - rule: insert.axial-load
    usual: skf
    given: {fa: $}
    passes_at: [1, 1740]
    marginal_at: [1770, 1950]
    fails_at: [1960]
    silent_at: [0]
    figures:
      checks[axial-load].limit: 0.25

  - rule: insert.tilts-only-at-mounting
    usual: fyh
    given: {misalignment: $}
    fires_at: [0.051]
    silent_at: [0.05]
    concludes:
      note.misalignment: at-mounting

  - rule: insert.does-not-float
    usual: fyh
    given: {role: $}
    fires_at: [floating]
    silent_at: [locating]
    concludes:
      mounting.role: flex

  - rule: insert.one-direction
    usual: fyh
    given: {bearing: $}
    fires_at: [NA205, YET 205]
    silent_at: [UC205]
    concludes:
      note.locking: one-direction

  - rule: insert.collar-reversed
    usual: fyh
    given: {bearing: $, oscillating: true, rpm: 10}
    fails_at: [NA205, YET 205]
    silent_at: [UC205]

  - rule: insert.as-rated-for-heat
    usual: skf
    given: {bearing: YAR 205-2FW/VA201, rpm: 50, operating_temperature: 200}
    figures:
      checks[temperature].limit: 250

  - rule: insert.heat-resistant
    usual: fyh
    given: {bearing: UCP204D1K2, operating_temperature: 150}
    figures:
      checks[temperature].limit: 180

  - rule: insert.heat-resistant
    usual: fyh
    given: {bearing: UCP204D9K2, operating_temperature: 150}
    figures:
      checks[temperature].limit: 220

  # Stabilised rings leave the seals as they are.
  - rule: insert.temperature
    usual: skf
    given: {bearing: $, operating_temperature: 150}
    fails_at: [YAR 205-2F/S1]
    figures:
      checks[temperature].limit: 100

  - rule: insert.temperature
    usual: fyh
    given: {operating_temperature: $}
    passes_at: [89]
    marginal_at: [91, 100]
    fails_at: [101]
    figures:
      checks[temperature].limit: 100

  - rule: insert.as-rated-for-cold
    usual: skf
    concludes:
      insert_coldest_C: "-40"

  - rule: insert.silicone-in-the-cold
    usual: fyh
    given: {bearing: $}
    fires_at: [UCP204D1K2]
    silent_at: [UCP204D9K2, UCP204]

  - rule: insert.too-cold
    usual: fyh
    given: {operating_temperature: $}
    fails_at: [-21]
    silent_at: [-20]

  - rule: insert.too-cold
    usual: fyh
    given: {bearing: UCP204D1K2, operating_temperature: $}
    fails_at: [-41]
    silent_at: [-40]

  - rule: insert.too-cold
    usual: skf
    given: {operating_temperature: $}
    fails_at: [-41]
    silent_at: [-40]

  - rule: insert.filled-for-food
    usual: skf
    given: {bearing: $, environment: food}
    passes_at: [YAR 205-2RF/HV]
    silent_at: [YAR 205-2F]
    concludes:
      lubricant_wanted: none
      note.fill: as-supplied

  # The table asks for nothing in clean air up to 50 °C, which leaves a quarter of the grease's 34 849 h.
  - rule: insert.in-clean-air
    usual: fyh
    given: {operating_temperature: 50}
    figures:
      results.relubrication_interval_h: 8712
      results.relubrication_g: 1.8

  # Yearly up to 70 °C: 365 days of 8 h.
  - rule: insert.in-clean-air
    usual: fyh
    given: {operating_temperature: $}
    fires_at: [51, 70]
    figures:
      results.relubrication_interval_h: 2920

  # Every four months: 122 days of 8 h.
  - rule: insert.in-dust
    usual: fyh
    given: {environment: $, operating_temperature: 70}
    fires_at: [dust]
    silent_at: [splash]
    figures:
      results.relubrication_interval_h: 976

  # Monthly: 30 days of 8 h.
  - rule: insert.in-the-wet
    usual: fyh
    given: {environment: $, operating_temperature: 70}
    fires_at: [splash, submerged, corrosive, [dust, splash]]
    silent_at: [dust]
    figures:
      results.relubrication_interval_h: 240

  # dmn = 201 000 and P/C = 0.15625: log L = 6.10 − 0.8844 − 0.2656 − 0.017382·80 = 3.5594.
  - rule: calculate.insert-grease
    usual: fyh
    given: {fr: 2000, rpm: 6000, operating_temperature: 80}
    figures:
      results.grease_life_h: 3625.9

  # On a vertical shaft, half of 34 849 h.
  - rule: calculate.insert-grease
    usual: fyh
    given: {vertical: true, operating_temperature: 40}
    figures:
      results.grease_life_h: 17424

  # Beyond the formula the table still holds: weekly up to 180 °C.
  - rule: calculate.insert-grease
    usual: fyh
    given: {bearing: UCP204D1K2, operating_temperature: 175}
    figures:
      results.relubrication_interval_h: 56
    absent: [results.grease_life_h]

  - rule: default.insert-grease-by-fyh
    usual: skf
    given: {bearing: $}
    fires_at: [YAR 205-2F]
    silent_at: [UC205]
    concludes:
      assumed.insert_grease: as-fyh

  # P/C = 0.0714: log L = 6.10 − 0.55 − 0.0536 − 0.01875·50 = 4.5589, or 36 218 h.
  - rule: insert.greased-for-life
    usual: skf
    given: {bearing: YARAG 205, operating_temperature: 40, required_life: $}
    passes_at: [36000]
    marginal_at: [36500]
    figures:
      checks[grease-life].value: 36218
    absent: [results.relubrication_interval_h]

  - rule: insert.greased-for-life
    usual: skf
    given: {bearing: $}
    fires_at: [SB205]
    silent_at: [UC205, YAR 205-2F]

  # 0.2·C is 2560 N.
  - rule: insert.grease-beyond-formula
    usual: fyh
    given: {fr: $}
    marginal_at: [2570]
    silent_at: [2550]

  - rule: insert.grease-beyond-formula
    usual: fyh
    given: {operating_temperature: $}
    marginal_at: [101]
    silent_at: [100]

  # With a dm of 38.5 mm, 300 000 is reached at 7792 rpm.
  - rule: insert.grease-beyond-formula
    usual: skf
    given: {rpm: $}
    marginal_at: [7800]
    silent_at: [7790]

  - rule: insert.grease-beyond-formula
    usual: fyh
    given: {fr: 3000, rpm: $}
    marginal_at: [1]
    silent_at: [0.9]

  - rule: insert.shaft-as-rated
    usual: skf
    expect:
      results.fits.shaft: h6

  - rule: insert.shaft-for-light-load
    usual: skf
    given: {fr: $}
    fires_at: [500, 699]
    silent_at: [701]
    expect:
      results.fits.shaft: h7

  - rule: insert.shaft-for-light-load
    usual: skf
    given: {fr: 200, rpm: $}
    fires_at: [3201, 4500]
    silent_at: [4501]
    expect:
      results.fits.shaft: h7

  - rule: insert.shaft-for-lighter-load
    usual: skf
    given: {fr: $}
    fires_at: [290, 489]
    silent_at: [491]
    expect:
      results.fits.shaft: h8

  - rule: insert.shaft-for-lighter-load
    usual: skf
    given: {fr: 200, rpm: $}
    fires_at: [1001, 3200]
    silent_at: [3201]
    expect:
      results.fits.shaft: h8

  - rule: insert.shaft-for-lightest-load
    usual: skf
    given: {fr: $}
    fires_at: [279]
    silent_at: [281]
    expect:
      results.fits.shaft: h9

  - rule: insert.shaft-for-lightest-load
    usual: skf
    given: {fr: 200, rpm: $}
    fires_at: [1000]
    silent_at: [1001]
    expect:
      results.fits.shaft: h9

  - rule: insert.fyh-screws-slow
    usual: large-fyh
    given: {rpm: $}
    fires_at: [800]
    silent_at: [801]
    expect:
      results.fits.shaft: h8

  - rule: insert.fyh-screws-slow
    usual: fyh
    given: {rpm: $}
    fires_at: [2900]
    silent_at: [2901]
    expect:
      results.fits.shaft: h8

  - rule: insert.fyh-screws-moderate
    usual: large-fyh
    given: {rpm: $}
    fires_at: [801, 1333]
    silent_at: [1334]
    expect:
      results.fits.shaft: h7

  # At 2901 rpm d·n would allow h8, but the speed limit on h8 does not.
  - rule: insert.fyh-screws-moderate
    usual: fyh
    given: {rpm: $}
    fires_at: [2901, 4640]
    silent_at: [4641]
    expect:
      results.fits.shaft: h7

  - rule: insert.shaft-as-rated
    usual: large-fyh
    given: {rpm: $}
    fires_at: [1334, 1600]
    expect:
      results.fits.shaft: h6

  - rule: insert.fyh-screws-fast
    usual: large-fyh
    given: {rpm: $}
    fires_at: [1601]
    silent_at: [1600]
    expect:
      results.fits.shaft: j6

  # 0.12·C is 1536 N.
  - rule: insert.fyh-screws-heavy-load
    usual: fyh
    given: {fr: $}
    fires_at: [1540]
    silent_at: [1530]
    expect:
      results.fits.shaft: k6

  - rule: insert.fyh-screws-shock
    usual: fyh
    given: {fr: 300, shock: $}
    fires_at: [moderate, heavy]
    silent_at: [light]
    expect:
      results.fits.shaft: k6

  - rule: insert.fyh-collar
    usual: fyh
    given: {bearing: $}
    fires_at: [NA205]
    silent_at: [YET 205]
    expect:
      results.fits.shaft: h5

  - rule: insert.on-a-sleeve
    usual: fyh
    given: {bearing: $}
    fires_at: [UK205, YSP 205 SB-2F]
    silent_at: [UC205]
    expect:
      results.fits.shaft: h9

  # FYH-3300 p. 27, the equivalent load: X = 0.56 and Y = 1.68. It prints 2.27 kN.
  - usual: fyh
    given: {bearing: UCP306, fr: 1500, fa: 850, rpm: 1000}
    figures:
      results.equivalent_load_N: 2268

  # FYH-3300 p. 27, the same unit on a blower: (26.7/(1.2·2.2677))³·10⁶/60 000. From rounded figures it prints 15 800 h.
  - usual: fyh
    given: {bearing: UCP306, fr: 1500, fa: 850, rpm: 1000, load_factor: 1.2}
    figures:
      results.equivalent_load_N: 2721
      results.basic_life_h: 15743

  # FYH-3300 p. 27, choosing a flange unit: C = 5·450^(1/3) kN. From its charts it prints 38.6 kN.
  - usual: unit-wanted
    given: {fr: 5000, rpm: 1500, required_life: 5000}
    figures:
      results.required_C_kN: 38.32
      results.bearing.C_kN: 43.4
    expect:
      results.order_designation: UCF211

  # FYH-3300 p. 28, a slow trolley. It needs C = 20.2 kN, but the static safety of 2 decides, which UCP308 just has.
  - usual: fyh
    given: {bearing: UCP308, fr: 12000, rpm: 8, required_life: 10000, needs: precise}
    figures:
      results.required_C_kN: 20.24
      checks[static-safety].value: 2
      checks[static-safety].limit: 2
    expect:
      checks[life].verdict: pass
      checks[static-safety].verdict: marginal

  # FYH-3300 p. 28, a heat-resistant unit: (0.95·67.4/4)³·10⁶/48 000. It prints 85 000 h.
  - usual: large-fyh
    given: {bearing: UCP215D1K2, operating_temperature: 175}
    figures:
      results.basic_life_h: 85453

  # FYH-3300 p. 28, the life of the grease: dmn counts as 125 000 and T as 50 °C. It prints 34 800 h.
  - rule: calculate.insert-grease
    usual: fyh
    given: {operating_temperature: 40}
    figures:
      results.grease_life_h: 34849

  # FYH-3300 p. 28, the same unit never regreased: its grease gives out before the printed fatigue life of 43 700 h.
  - usual: fyh
    given: {operating_temperature: 40}
    figures:
      results.basic_life_h: 43691
      results.grease_life_h: 34849

  - rule: insert.temperature
    usual: fyh
    given: {ambient_temperature: $}
    fails_at: [101]
