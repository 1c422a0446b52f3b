usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # On a k5 seat, 0.8 of the mean 13.5 µm of interference less 2 µm, and 0.012·5 K·60 mm.
  - rule: default.ring-temperatures
    usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3 kN}
    figures:
      results.clearance.loss_um: 12.8

  # Its heat is balanced, and a rise of under 25 K leaves the least difference between the rings.
  - rule: fit.rings-as-balanced
    usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3 kN, ambient_temperature: 20}
    concludes: {inner_ring_warmer_K: 5}

  # Heat from outside makes the rise over 50 K, so 9.2 µm for the fit and 0.012·10 K·60 mm.
  - rule: fit.rings-as-balanced
    usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3 kN, ambient_temperature: 20, outside_heat_W: 120}
    figures:
      results.clearance.loss_um: 16.4
    expect:
      results.clearance.group: C3

  - rule: fit.marked-clearance-too-small
    usual: rolling
    given: {fr: 3kN, bearing: 6208/$}
    fires_at: [C2]
    silent_at: [CN, C3, C4]

  # At this load a 40 mm seat is k5, from +2 to +13 µm.
  - rule: fit.measured-seat-too-small
    usual: seat
    given: {fr: 2000, bore: $}
    fires_at: [40.001, 39.98]
    silent_at: [40.002]
    expect: {verdict: marginal}

  - rule: fit.measured-seat-too-large
    usual: seat
    given: {fr: 2000, bore: $}
    fires_at: [40.014]
    silent_at: [40.013]
    expect: {verdict: marginal}

  - rule: fit.no-inner-ring
    usual: rolling
    given: {bearing: K 40x45x17, maker: SKF}
    absent: [results.fits.shaft]

  - rule: fit.flat-thrust
    usual: rolling
    given: {bearing: AXK 4060, maker: SKF, fr: 0, fa: 2000}
    concludes: {fit.inner_load: axial-only}

  # h9 on the shaft of 55 mm, where IT9 is 74 µm. A shaft as thick as the bore needs no sleeve.
  - rule: fit.on-adapter-sleeve
    usual: rolling
    given: {bearing: 22212 EK, maker: SKF, fr: 10 kN, bore: $}
    fires_at: [55]
    silent_at: [60]
    expect: {results.fits.shaft: h9, results.bearing.sleeve: H 312}
    figures: {results.fits.shaft_lower_um: -74, results.fits.shaft_upper_um: 0}

  # SKF's table, for bores over 50 to 65 mm and a taper of 1:12.
  - rule: fit.drive-up-of-rollers
    usual: rolling
    given: {bearing: 22212 EK, maker: SKF, fr: 10 kN}
    figures:
      results.mounting.drive_up.clearance_reduction_min_mm: 0.025
      results.mounting.drive_up.clearance_reduction_max_mm: 0.035
      results.mounting.drive_up.axial_min_mm: 0.45
      results.mounting.drive_up.axial_max_mm: 0.54

  # SKF's table, for a bore of 45 mm.
  - rule: fit.drive-up-of-balls
    usual: rolling
    given: {bearing: 1209 EKTN9, maker: SKF}
    figures:
      results.mounting.drive_up.nut_angle_deg: 80
      results.mounting.drive_up.axial_min_mm: 0.35

  - rule: calculate.drive-up
    usual: rolling
    given: {bearing: $, maker: SKF, fr: 10 kN}
    fires_at: [22212 EK]
    silent_at: [22212 E]

  - rule: fit.drive-up-unknown
    usual: rolling
    given: {bearing: UK209}
    absent: [results.mounting.drive_up]

  - rule: fit.insert-in-its-housing
    usual: rolling
    given: {bearing: UC208}
    absent: [results.fits.housing]

  - rule: fit.inch-rings
    usual: rolling
    given: {bearing: $}
    fires_at: [R16]
    silent_at: ['6205']
    absent: [results.fits.shaft_interference_max_um, results.clearance.loss_um]

  # P7 on so large an outer ring takes more than the 28.5 µm that C5 has on average at this bore.
  - rule: fit.no-group-suffices
    usual: rolling
    given:
      bearing: {type: deep-groove-ball, d_mm: 10, D_mm: 130, B_mm: 20, C_kN: 12, C0_kN: 8}
      fr: 2kN
      shock: heavy
      rotating_ring: outer
    matches:
      notes: [ask the maker]
    absent: [results.clearance.group]
