usual:
  signs:
    ask: diagnose
  signs-of-ball:
    ask: diagnose
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  signs-in-service:
    ask: diagnose
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  # All points are our own choice; these cases hold them as the answer shows them.
  - rule: points.by-grade
    usual: signs
    given:
      observations: [spalling, noise-squeal, noise-regular, long-service, spalling-at-element-pitch, shaft-seized]
      not_seen: [temperature-high, path-skewed, heavy-load]
    figures:
      results.modes[subsurface-fatigue].for[spalling].points: 4
      results.modes[adhesive-wear].for[noise-squeal].points: 2
      results.modes[subsurface-fatigue].for[noise-regular].points: 1
      results.modes[subsurface-fatigue].for[long-service].points: 1.5
      results.modes[subsurface-fatigue].against[spalling-at-element-pitch].points: -3
      results.modes[adhesive-wear].against[temperature-high].points: -1
      results.modes[subsurface-fatigue].against[path-skewed].points: -0.25
      results.modes[subsurface-fatigue].against[heavy-load].points: -0.5

  - rule: points.by-grade
    usual: signs
    given:
      observations:
        - lubricant-metal-particles
        - vibration-outer-race-frequency
        - vibration-inner-race-frequency
        - long-service
        - heavy-load
      not_seen: spalling
    figures:
      results.modes[subsurface-fatigue].against[spalling].points: -4

  - rule: weigh.flaking-at-marks
    usual: signs
    given: {observations: [spalling, scattered-dents]}
    figures:
      results.modes[surface-fatigue].for[weigh.flaking-at-marks].points: 3

  - rule: weigh.flaking-not-from-beneath
    usual: signs
    given: {observations: [spalling, scattered-dents]}
    figures:
      results.modes[subsurface-fatigue].against[weigh.flaking-not-from-beneath].points: -2

  - rule: weigh.too-early-for-age
    usual: signs
    given: {observations: [spalling, early-failure]}
    figures:
      results.modes[subsurface-fatigue].against[weigh.too-early-for-age].points: -2

  - rule: weigh.thin-film
    usual: signs-of-ball
    given: {observations: micro-spalling, operating_viscosity: 10}
    figures:
      results.modes[surface-fatigue].for[weigh.thin-film].points: 2

  - rule: weigh.full-film
    usual: signs-of-ball
    given: {observations: micro-spalling, operating_viscosity: 50}
    figures:
      results.modes[surface-fatigue].against[weigh.full-film].points: -1

  - rule: weigh.skidding
    usual: signs-of-ball
    given: {observations: smearing, fr: 100}
    figures:
      results.modes[adhesive-wear].for[weigh.skidding].points: 1.5

  - rule: weigh.overspeed
    usual: signs-in-service
    given: {observations: smearing, bearing: 6208, rpm: 20000}
    figures:
      results.modes[adhesive-wear].for[weigh.overspeed].points: 1.5

  - rule: weigh.misaligned
    usual: signs-of-ball
    given: {observations: spalling, misalignment: 0.5}
    figures:
      results.modes[subsurface-fatigue].for[weigh.misaligned].points: 1.5

  - rule: weigh.dented-at-rest
    usual: signs-of-ball
    given: {observations: marks-at-element-pitch, fr: 30 kN, rpm: 0}
    figures:
      results.modes[overload-deformation].for[weigh.dented-at-rest].points: 1.5

  - rule: weigh.crack-from-damage
    usual: signs
    given: {observations: [ring-cracked, seat-oxide]}
    figures:
      results.modes[fatigue-fracture].for[weigh.crack-from-damage].points: 3

  - rule: weigh.crack-from-rubbing
    usual: signs
    given: {observations: [fine-cracks-on-sliding-face, heat-discolouration]}
    figures:
      results.modes[thermal-cracking].for[weigh.crack-from-rubbing].points: 3

  - rule: weigh.flutes-from-shaking
    usual: signs
    given: {observations: [fluting, vibration-at-standstill]}
    figures:
      results.modes[false-brinelling].for[weigh.flutes-from-shaking].points: 2.5

  - rule: weigh.pv-exceeded
    usual: signs-in-service
    given: {observations: varnish-deposit, liner: brof10-1, diameter: 50, length: 40, fr: 15 kN, rpm: 1500}
    figures:
      results.modes[plain-overheating].for[weigh.pv-exceeded].points: 2

  - rule: weigh.clean-parting
    usual: signs
    given: {observations: [lining-pieces-missing, backing-bare-clean], family: plain}
    figures:
      results.modes[plain-bond-failure].for[weigh.clean-parting].points: 1

  - rule: weigh.spoilt-lubricant
    usual: signs
    given: {observations: [spalling, lubricant-water]}
    figures:
      results.modes[subsurface-fatigue].against[weigh.spoilt-lubricant].points: -1

  - rule: weigh.thin-film
    usual: signs-of-ball
    given: {observations: peeling, operating_viscosity: $}
    fires_at: [17]
    silent_at: [17.1]

  - rule: weigh.full-film
    usual: signs-of-ball
    given: {observations: peeling, operating_viscosity: $}
    fires_at: [34.1]
    silent_at: [34]

  - rule: points.by-grade
    usual: signs
    given: {observations: [fluting, electric-machine]}
    figures:
      results.modes[current-leakage-erosion].for[electric-machine].points: 0.25

  # Half of 2 for a usual sign, and half of -1 for a missing one.
  - rule: points.shared-signs
    usual: signs
    given: {observations: [spalling, lubricant-metal-particles], not_seen: vibration-outer-race-frequency}
    figures:
      results.modes[subsurface-fatigue].for[lubricant-metal-particles].points: 1
      results.modes[subsurface-fatigue].against[vibration-outer-race-frequency].points: -0.5

  - rule: points.missing-agent
    usual: signs
    given: {observations: [small-pits, lubricant-dark-burnt, surface-dull-matt]}
    figures:
      results.modes[current-leakage-erosion].against[points.missing-agent].points: -2

  - rule: weigh.cage-broke-last
    usual: signs
    given: {observations: [cage-broken, lubricant-low]}
    figures:
      results.modes[fatigue-fracture].against[weigh.cage-broke-last].points: -3

  - rule: weigh.wiped-last
    usual: signs
    given: {observations: [lining-wiped, embedded-particles]}
    figures:
      results.modes[plain-starvation].against[weigh.wiped-last].points: -3

  - rule: supply.failed
    usual: signs
    given: {observations: [lining-wiped, embedded-particles, oil-pressure-low]}
    expect:
      results.modes.0.id: plain-starvation
    absent: ["results.modes.0.against[weigh.wiped-last]"]

  - rule: weigh.line-after-standing
    usual: signs
    given: {observations: [long-standstill, noise-regular]}
    figures:
      results.modes[false-brinelling].for[weigh.line-after-standing].points: 1.5

  - rule: weigh.line-on-an-inverter
    usual: signs
    given: {observations: [inverter-drive, vibration-outer-race-frequency]}
    figures:
      results.modes[current-leakage-erosion].for[weigh.line-on-an-inverter].points: 1

  - rule: weigh.repeats-under-load
    usual: signs
    given: {observations: [repeated-failure, heavy-load]}
    figures:
      results.modes[subsurface-fatigue].for[weigh.repeats-under-load].points: 1
