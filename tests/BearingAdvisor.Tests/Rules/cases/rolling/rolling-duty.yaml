usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}

cases:
  # P = Fr·K_T, and the course gives K_T = 1.05 at 125 °C.
  - rule: default.gost-heat-125
    usual: ball
    given: {method: gost, operating_temperature: 125}
    figures:
      results.equivalent_load_N: 1050

  # P = Fr·K_T, and the course gives K_T = 1.10 at 150 °C.
  - rule: default.gost-heat-150
    usual: ball
    given: {method: gost, operating_temperature: 150}
    figures:
      results.equivalent_load_N: 1100

  # P = Fr·K_T, and the course gives K_T = 1.15 at 175 °C.
  - rule: default.gost-heat-175
    usual: ball
    given: {method: gost, operating_temperature: 175}
    figures:
      results.equivalent_load_N: 1150

  # P = Fr·K_T, and the course gives K_T = 1.25 at 200 °C.
  - rule: default.gost-heat-200
    usual: ball
    given: {method: gost, operating_temperature: 200}
    figures:
      results.equivalent_load_N: 1250

  # P = Fr·K_T, and the course gives K_T = 1.35 at 225 °C.
  - rule: default.gost-heat-225
    usual: ball
    given: {method: gost, operating_temperature: 225}
    figures:
      results.equivalent_load_N: 1350

  # P = Fr·K_T, and the course gives K_T = 1.40 at 250 °C.
  - rule: default.gost-heat-250
    usual: ball
    given: {method: gost, operating_temperature: 250}
    figures:
      results.equivalent_load_N: 1400

  # NSK table 5.3 multiplies C by 0.95, which is to divide P by it.
  - rule: default.heat-175
    usual: ball
    given: {operating_temperature: 175}
    figures:
      results.equivalent_load_N: 1052.6

  # NSK table 5.3 multiplies C by 0.90, which is to divide P by it.
  - rule: default.heat-200
    usual: ball
    given: {operating_temperature: 200}
    figures:
      results.equivalent_load_N: 1111.1

  # NSK table 5.3 multiplies C by 0.75, which is to divide P by it.
  - rule: default.heat-250
    usual: ball
    given: {operating_temperature: 250}
    figures:
      results.equivalent_load_N: 1333.3

  # K_B = 1.2, the top of the range for light shocks.
  - rule: default.gost-light-shock
    usual: ball
    given: {method: gost, shock: light}
    figures:
      results.equivalent_load_N: 1200

  # K_B = 1.5, the top of the range for moderate shocks.
  - rule: default.gost-moderate-shock
    usual: ball
    given: {method: gost, shock: moderate}
    figures:
      results.equivalent_load_N: 1500

  # K_B = 2.5, the top of the range for heavy shocks.
  - rule: default.gost-heavy-shock
    usual: ball
    given: {method: gost, shock: heavy}
    figures:
      results.equivalent_load_N: 2500

  # V = 1.2.
  - rule: factor.outer-ring-turns
    usual: ball
    given: {method: gost, rotating_ring: outer}
    figures:
      results.equivalent_load_N: 1200

  # Each life is the top of its range in SKF's table 1 of B.3.
  - rule: default.life-household
    usual: ball
    given: {required_life: null, machine: household}
    figures:
      results.required_life_h: 3000

  - rule: default.life-short-use
    usual: ball
    given: {required_life: null, machine: hand-tool}
    figures:
      results.required_life_h: 8000

  - rule: default.life-intermittent
    usual: ball
    given: {required_life: null, machine: crane}
    figures:
      results.required_life_h: 12000

  - rule: default.life-one-shift
    usual: ball
    given: {required_life: null, machine: crusher}
    figures:
      results.required_life_h: 25000

  - rule: default.life-full-shift
    usual: ball
    given: {required_life: null, machine: fan}
    figures:
      results.required_life_h: 30000

  - rule: default.life-continuous
    usual: ball
    given: {required_life: null, machine: pump}
    figures:
      results.required_life_h: 50000

  - rule: default.life-wind
    usual: ball
    given: {required_life: null, machine: wind-turbine}
    figures:
      results.required_life_h: 100000

  - rule: default.life-waterworks
    usual: ball
    given: {required_life: null, machine: ship}
    figures:
      results.required_life_h: 100000

  - rule: default.life-power
    usual: ball
    given: {required_life: null, machine: power-plant}
    figures:
      results.required_life_h: 200000

  - rule: default.life
    usual: seat
    given: {required_life: null}
    figures:
      results.required_life_h: 20000

  # Half of 10·(14·10⁶/(1000·√50) − 4·50) h.
  - rule: greasing.vertical
    usual: ball
    given: {vertical: yes}
    figures:
      results.relubrication_interval_h: 8899

  # ISO 281 puts no factor on the load.
  - rule: factor.load-plain-iso
    usual: ball
    figures:
      results.equivalent_load_N: 1000

  - rule: factor.inner-ring-turns
    usual: ball
    figures:
      results.equivalent_load_N: 1000

  - rule: factor.temperature-ordinary
    usual: ball
    figures:
      results.equivalent_load_N: 1000

  # (40/4)³ million turns at 1000 rpm, with a1 = 1.
  - rule: default.reliability
    usual: ball
    given: {fr: 4000}
    figures:
      checks[life].value: 16667

  # VG 68 has 19.86 mm²/s at 70 °C, and ν1 = 4500/√(1000·70) = 17.01.
  - rule: default.film-temperature
    usual: ball
    given: {lubricant: {kind: oil, v40_mm2_s: 68, viscosity_index: 95}}
    figures:
      results.kappa: 1.168

  - rule: greasing.horizontal
    usual: ball
    figures:
      results.relubrication_interval_h: 17800

  - rule: default.gost-heat-125
    usual: ball
    given: {method: gost, operating_temperature: $}
    fires_at: [101, 125]
    silent_at: [100, 126]

  - rule: default.gost-heat-150
    usual: ball
    given: {method: gost, operating_temperature: $}
    fires_at: [126, 150]
    silent_at: [125, 151]

  - rule: default.gost-heat-175
    usual: ball
    given: {method: gost, operating_temperature: $}
    fires_at: [151, 175]
    silent_at: [150, 176]

  - rule: default.gost-heat-200
    usual: ball
    given: {method: gost, operating_temperature: $}
    fires_at: [176, 200]
    silent_at: [175, 201]

  - rule: default.gost-heat-225
    usual: ball
    given: {method: gost, operating_temperature: $}
    fires_at: [201, 225]
    silent_at: [200, 226]

  - rule: default.gost-heat-250
    usual: ball
    given: {method: gost, operating_temperature: $}
    fires_at: [226, 250]
    silent_at: [225, 251]

  - rule: default.heat-175
    usual: ball
    given: {operating_temperature: $}
    fires_at: [151, 175]
    silent_at: [150, 176]

  - rule: default.heat-200
    usual: ball
    given: {operating_temperature: $}
    fires_at: [176, 200]
    silent_at: [175, 201]

  - rule: default.heat-250
    usual: ball
    given: {operating_temperature: $}
    fires_at: [201, 250]
    silent_at: [200, 251]

  - rule: duty.life-suspiciously-short
    usual: ball
    given: {required_life: $}
    fires_at: [49]
    silent_at: [50]

  - rule: default.load-factor-on-life
    usual: ball
    given: {load_factor: $}
    fires_at: [1.01]
    silent_at: [1]

  - rule: factor.heavy-shock-unallowed-for
    usual: ball
    given: {shock: heavy, rpm: $}
    fires_at: [1]
    silent_at: [0.9]

  # Each of these runs just at the foot of its machine's usual range: (40/4)³ = 1000 million revolutions last
  # 16 666 667 h divided by the speed.
  # At 16 kN it is 15.625 million revolutions.
  - rule: default.life-household
    usual: ball
    given: {fr: 16000, required_life: null, machine: household, rpm: 868}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-short-use
    usual: ball
    given: {fr: 4000, required_life: null, machine: hand-tool, rpm: 5555}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-intermittent
    usual: ball
    given: {fr: 4000, required_life: null, machine: lift, rpm: 2083}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-one-shift
    usual: ball
    given: {fr: 4000, required_life: null, machine: crusher, rpm: 1666}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-full-shift
    usual: ball
    given: {fr: 4000, required_life: null, machine: fan, rpm: 833}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-continuous
    usual: ball
    given: {fr: 4000, required_life: null, machine: pump, rpm: 416}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-wind
    usual: ball
    given: {fr: 4000, required_life: null, machine: wind-turbine, rpm: 555}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-waterworks
    usual: ball
    given: {fr: 4000, required_life: null, machine: ship, rpm: 277}
    expect: {"checks[life].verdict": marginal}

  - rule: default.life-power
    usual: ball
    given: {fr: 4000, required_life: null, machine: power-plant, rpm: 166}
    expect: {"checks[life].verdict": marginal}

  - rule: life.shortest-usual
    usual: seat
    given: {bore: 20, fr: 9000, required_life: null}
    matches: {"checks[life].because": [as little as 300 h]}

  - rule: seat.not-a-bearing-bore
    usual: seat
    given: {bore: $}
    fires_at: [29.9, 31.5]
    silent_at: [30, 31.75]
    expect: {verdict: marginal}

  # The foot of each range in SKF's table of usual lives.
  - rule: default.life-household
    usual: ball
    given: {required_life: null, machine: household}
    concludes: {shortest_usual_life_h: 300}

  - rule: default.life-short-use
    usual: ball
    given: {required_life: null, machine: hand-tool}
    concludes: {shortest_usual_life_h: 3000}

  - rule: default.life-intermittent
    usual: ball
    given: {required_life: null, machine: lift}
    concludes: {shortest_usual_life_h: 8000}

  - rule: default.life-one-shift
    usual: ball
    given: {required_life: null, machine: crusher}
    concludes: {shortest_usual_life_h: 10 000}

  - rule: default.life-full-shift
    usual: ball
    given: {required_life: null, machine: fan}
    concludes: {shortest_usual_life_h: 20 000}

  - rule: default.life-continuous
    usual: ball
    given: {required_life: null, machine: pump}
    concludes: {shortest_usual_life_h: 40 000}

  - rule: default.life-wind
    usual: ball
    given: {required_life: null, machine: wind-turbine}
    concludes: {shortest_usual_life_h: 30 000}

  - rule: default.life-waterworks
    usual: ball
    given: {required_life: null, machine: ship}
    concludes: {shortest_usual_life_h: 60 000}

  - rule: default.life-power
    usual: ball
    given: {required_life: null, machine: power-plant}
    concludes: {shortest_usual_life_h: 100 000}

  - rule: range.first-makers
    usual: seat
    given: {bore: $}
    fires_at: [40]
    silent_at: [1 in]
    matches: {results.bearing.maker: [SKF|NSK]}

  - rule: duty.hotter-than-standard-seals
    usual: ball
    given: {operating_temperature: $}
    fires_at: [101]
    silent_at: [100]

  - rule: lubrication.film-at-least-ambient
    usual: ball
    given: {ambient_temperature: 30, operating_temperature: $}
    silent_at: [60]

  - rule: lubrication.film-at-least-ambient
    usual: ball
    given: {ambient_temperature: 30}
