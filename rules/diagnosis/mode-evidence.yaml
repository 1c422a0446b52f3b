# What signs are worth, alone and together. A topic "weigh.*" adds its number to the mode's score.

- id: points.by-grade
  then:
    points.hallmarks: 4
    points.usual: 2
    points.possible: 1
    points.history: 1.5
    points.against: -3
    points.background: 0.25
    points.missing_background: 0
    points.missing_hallmarks: -4
    points.missing_usual: -1
    points.missing_possible: -0.25
    points.missing_history: -0.5
    points.missing_against: 0
  because: >-
    Appearance decides and history supports: a hallmark is worth 4, a usual sign 2, a cause 1.5, a possible
    sign 1 and a sign against -3. Missing ones cost less, and hallmarks share their 4.
  source: project-rule

- id: points.shared-signs
  then:
    shared_signs:
      [noise-increased, vibration-increased, vibration-outer-race-frequency, vibration-inner-race-frequency,
       vibration-element-frequency, lubricant-metal-particles, early-failure, repeated-failure]
    points.shared_share: 0.5
  because: A sign that most modes give says little of any one, so it counts half.
  source: project-rule

- id: points.missing-agent
  then:
    points.no_agent: -2
  because: >-
    A mode that needs an agent, such as water or a current, loses 2 while neither that nor its usual mark is seen.
  source: project-rule

- id: weigh.cage-broke-last
  when:
    mode.id: [forced-fracture, fatigue-fracture]
    signs.seen:
      cage-broken and heat-discolouration, melted-or-welded, smearing, lubricant-low, lubricant-dark-burnt,
       temperature-jump, cage-worn
  then:
    weigh.end_state: -3
  because: A cage that broke amid heat, wear or a lack of lubricant was the last damage, and not the first.
  source: bearing-damage-guides

- id: weigh.wiped-last
  when:
    mode.id: plain-starvation
    signs.seen:
      lining-wiped and embedded-particles, micro-craters, lining-blisters, backing-bare-clean, back-imprint,
       vibration-subsynchronous
    supply_failed: absent
  then:
    weigh.end_state: -3
  because: >-
    Wiping beside the marks of another mode, with no fault in the supply, was the last damage and not the first.
  source: plain-damage-guides

- id: supply.failed
  when:
    signs.seen: [lubricant-low, oil-pressure-low]
  then:
    supply_failed: yes
  because: The supply of lubricant is known to have failed.
  source: project-rule

- id: weigh.line-after-standing
  when:
    mode.id: [moisture-corrosion, false-brinelling]
    signs.seen:
      long-standstill, vibration-at-standstill and vibration-outer-race-frequency, vibration-inner-race-frequency,
       noise-regular, noise-increased
  then:
    weigh.marked_at_rest: 1.5
  because: A defect that shows after a long stop was made at rest.
  source: bearing-damage-guides

- id: weigh.line-on-an-inverter
  when:
    mode.id: current-leakage-erosion
    signs.seen:
      inverter-drive and vibration-outer-race-frequency, vibration-inner-race-frequency, noise-increased,
       lubricant-dark-burnt
  then:
    weigh.inverter: 1
  because: On an inverter, current is the commonest cause of a rough raceway.
  source: condition-guides

- id: weigh.repeats-under-load
  when:
    mode.id: subsurface-fatigue
    signs.seen: repeated-failure and heavy-load, belt-tight, tight-fit
  then:
    weigh.repeats: 1
  because: A failure that repeats under too much load is fatigue, sooner than chance.
  source: project-rule

- id: weigh.flaking-at-marks
  when:
    mode.id: surface-fatigue
    signs.seen: >-
      spalling and scattered-dents, rust, rust-at-element-pitch, marks-at-element-pitch, nicks-or-axial-scratches,
      smearing, fluting
  then:
    weigh.flaking_at_marks: 3
  because: Flaking beside dents, rust or other marks most likely started at them.
  source: bearing-damage-guides; project-rule

- id: weigh.flaking-not-from-beneath
  when:
    mode.id: subsurface-fatigue
    signs.seen: >-
      spalling and scattered-dents, rust, rust-at-element-pitch, marks-at-element-pitch, nicks-or-axial-scratches,
      smearing, fluting
  then:
    weigh.flaking_not_from_beneath: -2
  because: Dents, rust or other marks give the flaking a start at the surface.
  source: bearing-damage-guides; project-rule

- id: weigh.too-early-for-age
  when:
    mode.id: subsurface-fatigue
    signs.seen: early-failure
    abnormal_load: absent
  then:
    weigh.too_early_for_age: -2
  because: It failed early with no sign of overload, preload or a wrong track, so plain old age does not fit.
  source: bearing-damage-guides; project-rule

- id: load.was-abnormal
  when:
    signs.seen: [heavy-load, tight-fit, path-offset-axially, path-skewed, path-two-opposite-zones, path-wide-all-round]
  then:
    abnormal_load: yes
  because: The load, the fit or the track shows more stress than was meant.
  source: bearing-damage-guides

- id: weigh.thin-film
  when:
    mode.id: [surface-fatigue, adhesive-wear]
    service.kappa: "< 1"
  then:
    weigh.thin_film: 2
  because: κ is {service.kappa}; under 1 the surfaces touch.
  source: SKF-2018; project-rule

- id: weigh.full-film
  when:
    mode.id: surface-fatigue
    service.kappa: ">= 2"
  then:
    weigh.full_film: -1
  because: κ is {service.kappa}, a full film while the lubricant is clean and plentiful.
  source: SKF-2018; project-rule

- id: weigh.skidding
  when:
    mode.id: adhesive-wear
    service.doubts: minimum-load
  then:
    weigh.skidding: 1.5
  because: Under too little load the rolling elements skid and smear.
  source: SKF-2018; project-rule

- id: weigh.overspeed
  when:
    mode.id: [adhesive-wear, fatigue-fracture]
    service.faults: [speed, lubricant-speed]
  then:
    weigh.overspeed: 1.5
  because: It runs beyond the speed limit of the bearing or its grease.
  source: SKF-2018; project-rule

- id: weigh.misaligned
  when:
    mode.id: [subsurface-fatigue, fatigue-fracture]
    service.faults: misalignment
  then:
    weigh.misaligned: 1.5
  because: It is misaligned beyond its limit.
  source: SKF-2018; project-rule

- id: weigh.dented-at-rest
  when:
    mode.id: overload-deformation
    service.faults: static-safety
  then:
    weigh.dented_at_rest: 1.5
  because: Its static safety is too low.
  source: iso-76; project-rule

- id: weigh.crack-from-damage
  when:
    mode.id: fatigue-fracture
    signs.seen: ring-cracked and spalling, seat-oxide
  then:
    weigh.crack_from_damage: 3
  because: A crack beside flaking or fretting has most likely grown from it.
  source: bearing-damage-guides; project-rule

- id: weigh.crack-from-rubbing
  when:
    mode.id: thermal-cracking
    signs.seen: fine-cracks-on-sliding-face and seat-polished-or-scored, rib-or-roller-end-scoring, heat-discolouration
  then:
    weigh.crack_from_rubbing: 3
  because: The cracks lie with the marks of the rubbing that caused them.
  source: bearing-damage-guides; project-rule

- id: weigh.flutes-from-shaking
  when:
    mode.id: false-brinelling
    signs.seen: fluting and vibration-at-standstill
  then:
    weigh.flutes_from_shaking: 2.5
  because: Marks from many stops can overlap into flutes.
  source: bearing-damage-guides; project-rule

- id: weigh.pv-exceeded
  when:
    mode.id: [plain-overheating, plain-friction-wear]
    service.faults: [radial-pv, thrust-pv, radial-v, thrust-v]
  then:
    weigh.pv_exceeded: 2
  because: It runs beyond its liner's limit of pv or speed.
  source: machine-elements-course; project-rule

- id: weigh.clean-parting
  when:
    mode.id: plain-bond-failure
    signs.seen: lining-pieces-missing and backing-bare-clean
  then:
    weigh.clean_parting: 1
  because: The lining came away whole.
  source: plain-damage-guides; project-rule

- id: urgency.flaking-begun
  priority: 1
  when:
    mode.id: surface-fatigue
    signs.seen: [spalling, spalling-at-element-pitch]
  then:
    urgency: soon
  because: Once it flakes, surface fatigue grows quickly.
  source: project-rule

- id: urgency.worn-loose
  priority: 1
  when:
    mode.id: abrasive-wear
    signs.seen: [play-increased, cage-worn]
  then:
    urgency: soon
  because: Wear has reached the play or the cage.
  source: project-rule

- id: urgency.smearing-hot
  priority: 1
  when:
    mode.id: adhesive-wear
    signs.seen: [heat-discolouration, melted-or-welded]
  then:
    urgency: stop
  because: Smearing with heat is on its way to seizure.
  source: project-rule

- id: urgency.noisy-marks
  priority: 1
  when:
    mode.id: false-brinelling
    signs.seen: noise-regular
  then:
    urgency: soon
  because: The marks are deep enough to be heard.
  source: project-rule

- id: urgency.fluted
  priority: 1
  when:
    mode.id: current-leakage-erosion
    signs.seen: [fluting, noise-whine]
  then:
    urgency: soon
  because: Once fluted, a raceway fails quickly.
  source: project-rule

- id: weigh.spoilt-lubricant
  when:
    mode.id: subsurface-fatigue
    signs.seen: [lubricant-water, lubricant-gritty, lubricant-low]
  then:
    weigh.spoilt_lubricant: -1
  because: With a wet, dirty or scarce lubricant, fatigue starts at the surface sooner than beneath it.
  source: bearing-damage-guides; project-rule
