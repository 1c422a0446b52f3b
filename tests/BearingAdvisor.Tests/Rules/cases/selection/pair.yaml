usual:
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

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
