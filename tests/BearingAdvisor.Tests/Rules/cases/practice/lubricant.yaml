usual:
  ball:
    ask: check
    given:
      fr: 4000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}

cases:
  - rule: gear-oil.too-thin
    usual: ball
    given: {machine: gearbox, lubricant: {kind: oil, v40_mm2_s: $, viscosity_index: 95}}
    fires_at: [134]
    silent_at: [135]

  - rule: gear-oil.too-thick
    usual: ball
    given: {machine: gearbox, lubricant: {kind: oil, v40_mm2_s: $, viscosity_index: 95}}
    fires_at: [353]
    silent_at: [352]

  - rule: practice.oil-too-thin
    usual: ball
    given: {machine: process-pump, lubricant: {kind: oil, v40_mm2_s: $, viscosity_index: 95}}
    fires_at: [45]
    silent_at: [46]

  - rule: practice.oil-too-thick
    usual: ball
    given: {machine: process-pump, lubricant: {kind: oil, v40_mm2_s: $, viscosity_index: 95}}
    fires_at: [101]
    silent_at: [100]

  - rule: practice.thickener
    usual: ball
    given: {machine: electric-motor, lubricant: $}
    fires_at: [LGMT 2]
    silent_at: [LGHP 2]

  - rule: practice.ep-grease
    usual: ball
    given: {machine: crusher, lubricant: $}
    fires_at: [LGMT 2]
    silent_at: [LGEP 2]
