usual:
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}
  pair:
    ask: check
    given:
      rpm: 1000
      required_life: 1000
      a:
        fr: 3000
        bearing: &tapered
          {type: tapered-roller, d_mm: 40, D_mm: 80, B_mm: 20, C_kN: 70, C0_kN: 70, e: 0.4, Y: 1.5, Y0: 0.8}
      b: {fr: 3000, bearing: *tapered}
  pinion:
    ask: shaft
    given:
      rpm: 1000
      required_life: 1000
      segments: [{length: 250, d: 40}]
      supports: [{x: 70, bearing: *tapered}, {x: 180, bearing: *tapered}]
      gears:
        - {x: 20, type: spur, flow: out, torque: 100, pitch_diameter: 100}
        - {x: 240, type: coupling, flow: in, torque: 100}

cases:
  # S = 0.5·Fr/Y.
  - rule: default.induced-thrust
    usual: rolling
    given:
      fr: null
      a:
        fr: 3000
        bearing:
          type: tapered-roller
          d_mm: 40
          D_mm: 80
          B_mm: 20
          C_kN: 70
          C0_kN: 70
          e: 0.4
          Y: 1.5
          Y0: 0.8
          n_limit_rpm: 8000
      b:
        fr: 3000
        bearing:
          type: tapered-roller
          d_mm: 40
          D_mm: 80
          B_mm: 20
          C_kN: 70
          C0_kN: 70
          e: 0.4
          Y: 1.5
          Y0: 0.8
          n_limit_rpm: 8000
    figures:
      results.a.axial_load_N: 1000

  # 0.005·70 000 N.
  - rule: pair.preloaded-by-practice
    usual: pair
    given: {machine: ball-screw}
    figures: {results.preload.force_N: 350}

  - rule: pair.preloaded-by-practice
    usual: pair
    given: {machine: ball-screw, preload: $}
    silent_at: [0, 500]

  - rule: pair.preloaded-pinion
    usual: pinion
    given: {loads: [{x: 20, Fx: $}]}
    fires_at: [100, -100]
    silent_at: [0]
    figures: {results.preload.force_N: 350}

  - rule: pair.preload-given
    usual: pair
    given: {preload: $}
    fires_at: [1]
    silent_at: [0]
    expect: {results.preload.kind: rigid}

  # tan α = e/1.5, so Σ dm/(2·tan α) = 225 mm. With 8 bores of span, 12e-6·10·(225 + 320) mm = 65.4 µm.
  - rule: pair.end-play
    usual: pair
    given: {arrangement: face-to-face, preload: $}
    fires_at: [0]
    silent_at: [500]
    figures: {results.preload.end_play_um: 65.4}

  # Back to back the span takes away: 12e-6·10·(225 − 100) mm.
  - rule: pair.end-play
    usual: pair
    given: {arrangement: back-to-back, span: 100}
    figures: {results.preload.end_play_um: 15}

  # Tapered bearings lift off at 2^(10/9) = 2.16 times the preload.
  - rule: pair.lifts-off
    usual: pair
    given: {preload: 1000, external_axial: $}
    marginal_at: [2170, -2170]
    silent_at: [2150, -2150]
    figures: {results.preload.lift_off_N: 2160}
