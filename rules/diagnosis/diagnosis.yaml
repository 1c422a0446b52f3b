# What follows from the ranking of the modes. Every urgency is a judgement, unconfirmed by any source.

- id: urgency.of-the-leader
  when:
    ranking.score: "> 0"
  then:
    advice.urgency: = urgency
  because: >-
    The urgency is that of the first mode.
  source: project-rule

- id: urgency.of-a-close-rival
  priority: 1
  when:
    ranking.score: "> 0"
    urgency: plan
    ranking.rival_urgency: [soon, stop]
  then:
    advice.urgency: soon
  because: A mode that is nearly as likely cannot wait, so look into it soon.
  source: project-rule

- id: urgency.of-an-unnamed-leader
  priority: 1
  when:
    inconclusive: yes
    urgency: stop
    ranking.score: "> 0"
  then:
    advice.urgency: soon
  because: Too little points to any mode for its urgency to count in full, so look into it soon.
  source: project-rule

- id: urgency.of-an-unseen-fracture
  priority: 1
  when:
    mode.id: fatigue-fracture
    match.has_hallmark: no
  then:
    advice.urgency: soon
  because: No crack or break has been seen, so a fracture is only suspected. Look into it soon.
  source: project-rule

- id: urgency.defect-line
  priority: 1
  when:
    urgency: not stop
    signs.seen: [vibration-outer-race-frequency, vibration-inner-race-frequency, vibration-element-frequency]
  then:
    advice.urgency: soon
  because: >-
    A defect line means a damaged part: replace it at the first chance, and watch it until then.
  source: project-rule

- id: urgency.zone-c
  priority: 1
  when:
    urgency: not stop
    zone: C
  then:
    advice.urgency: soon
  because: Zone C allows only limited running.
  source: iso-20816

- id: urgency.distress
  priority: 1
  when:
    urgency: not stop
    signs.seen: [temperature-high, noise-irregular, noise-squeal, noise-knock, lubricant-metal-particles, lubricant-low]
  then:
    advice.urgency: soon
  because: >-
    Whatever the mode, heat, a harsh noise, metal in the lubricant or a lack of it cannot wait for a planned
    stop.
  source: project-rule

- id: urgency.getting-worse
  priority: 1
  when:
    urgency: not stop
    signs.seen: [trend-rising-fast, vibration-cage-frequency, journal-scored, trips-on-overload]
  then:
    advice.urgency: soon
  because: >-
    Readings that rise fast, a cage's line, a scored journal or a motor that trips cannot wait for a planned stop.
  source: project-rule

- id: urgency.of-a-condition
  priority: 1
  when:
    urgency: not stop
    leading_condition.score: ">= 2"
  then:
    advice.urgency: soon
  because: A fault of the machine goes on harming its bearings, so see to it soon.
  source: project-rule

- id: urgency.alarm
  priority: 2
  when:
    signs.seen:
      [shaft-seized, temperature-jump, oil-pressure-low, ring-cracked, cage-broken, piece-broken-off,
       fine-cracks-on-sliding-face, lining-wiped, melted-or-welded, heat-discolouration, fracture-beach-marks,
       shell-cracked, bearing-destroyed, vibration-severe]
  then:
    advice.urgency: stop
  because: >-
    Whatever the mode, seizure, a leap in temperature, lost oil pressure, violent shaking, melted or heat-tinted
    metal or a broken part means stop.
  source: project-rule

- id: urgency.hot-and-distressed
  priority: 2
  when:
    signs.seen: >-
      temperature-high and noise-regular, noise-irregular, noise-squeal, noise-knock, lubricant-metal-particles,
      lubricant-dark-burnt, lubricant-low, play-increased, smearing, rib-or-roller-end-scoring, seat-polished-or-scored,
      tight-fit
  then:
    advice.urgency: stop
  because: >-
    Whatever the mode, heat together with a sign of rubbing or of a failing lubricant is on its way to seizure:
    stop.
  source: project-rule

- id: urgency.far-above-usual
  priority: 2
  when:
    service.temperature_rise_K: ">= 30"
  then:
    advice.urgency: stop
  because: It runs {service.temperature_rise_K} K above its usual temperature; from 30 K, stop.
  source: project-rule

- id: urgency.too-hot
  priority: 2
  when:
    duty.operating_temperature_C: "> 120"
    signs.seen: temperature-high
  then:
    advice.urgency: stop
  because: >-
    At {duty.operating_temperature_C} °C, above 120 °C, ordinary lubricants, rings and linings give way: stop.
  source: project-rule

- id: urgency.plain-starved
  priority: 2
  when:
    service.family: plain
    signs.seen: [lubricant-low, noise-squeal]
  then:
    advice.urgency: stop
  because: >-
    A plain bearing that squeals or is short of lubricant can wipe at any moment: stop, and restore the supply.
  source: plain-damage-guides; project-rule

- id: urgency.zone-d
  priority: 2
  when:
    zone: D
  then:
    advice.urgency: stop
  because: >-
    Vibration in zone D damages the machine: stop.
  source: iso-20816

- id: evidence.none
  priority: 2
  when:
    ranking.score: "<= 0"
  then:
    advice.thin: yes
  because: Nothing that was given points to a failure mode, which does not prove the bearing sound.
  source: project-rule

- id: evidence.close
  when:
    ranking.lead: "< 1.5"
  then:
    advice.thin: yes
  because: >-
    The evidence is thin: the first two modes are only {ranking.lead} points apart.
  source: project-rule

- id: advice.do-not-refit
  when:
    service.family: rolling
    signs.seen:
      [ring-cracked, spalling, rust, rust-at-element-pitch, scattered-dents, marks-at-element-pitch,
       heat-discolouration, cage-broken, cage-worn]
  then:
    note.refit: never
  because: >-
    Do not refit a bearing that is cracked, flaked, rusted or dented in its track, tinted by heat, or damaged
    in its cage.
  source: urb-011

- id: advice.seizure-hides
  when:
    signs.seen: [shaft-seized, melted-or-welded]
  then:
    note.seizure: hides
  because: Seizure can wipe out the traces of what began it.
  source: bearing-damage-guides

- id: advice.unbalance
  when:
    signs.seen: vibration-1x-dominant
  then:
    note.unbalance: seen
  because: >-
    Vibration once a turn is mostly unbalance: balance the rotor before blaming the bearing.
  source: bearing-damage-guides

- id: advice.misalignment
  when:
    signs.seen: [vibration-2x-axial, path-skewed]
  then:
    note.misalignment: seen
  because: >-
    This points to misalignment or a bent shaft: look at the coupling and the housings.
  source: bearing-damage-guides

- id: advice.looseness
  when:
    signs.seen: vibration-many-harmonics
  then:
    note.looseness: seen
  because: >-
    Many harmonics point to looseness: look at the fits and the bolts.
  source: bearing-damage-guides

- id: advice.axial-load
  when:
    signs.seen: path-offset-axially
  then:
    note.axial-load: seen
  because: A track to one side shows thrust; if none was meant, the floating bearing is stuck.
  source: bearing-damage-guides

- id: advice.oval-housing
  when:
    signs.seen: path-two-opposite-zones
  then:
    note.oval-housing: seen
  because: Two opposite zones show an oval or pinched housing.
  source: bearing-damage-guides

- id: advice.no-clearance
  when:
    signs.seen: path-wide-all-round
  then:
    note.no-clearance: seen
  because: A wide track right round shows that there was no running clearance.
  source: bearing-damage-guides

- id: advice.after-greasing
  when:
    signs.seen: temperature-high and lubricant-excess
  then:
    note.after-greasing: seen
  because: A rise for a day or two after greasing is normal; let the excess out.
  source: bearing-damage-guides

- id: redesign.for-dirt
  when:
    signs.seen: [dirt-ingress, lubricant-gritty, scattered-dents]
  then:
    redesign.environment.dust: yes
  because: The remedies allow for dust.
  source: project-rule

- id: redesign.for-water
  when:
    signs.seen: [wet-environment, lubricant-water, rust, rust-at-element-pitch]
  then:
    redesign.environment.splash: yes
  because: The remedies allow for water.
  source: project-rule

- id: redesign.for-shock
  when:
    signs.seen: shock-load
    duty.shock: not moderate, heavy
  then:
    redesign.shock: moderate
  because: The remedies allow for moderate shock.
  source: project-rule

- id: redesign.usual-temperature
  when:
    duty.usual_temperature_C: present
  then:
    redesign.temperature_C: = duty.usual_temperature_C
  because: The remedies are for the usual temperature, not that of the failing bearing.
  source: project-rule

- id: default.remedy-life
  when:
    service.family: rolling
    service.checked: yes
    duty.required_life_h: absent
    duty.machine: absent
  then:
    redesign.life_h: 20000
  because: The remedies aim at a life of 20 000 h. Give required_life or machine.
  source: SKF-2018; project-rule

- id: evidence.running-signs-only
  priority: 1
  when:
    match.has_hallmark: no
    signs.dismounted: no
  then:
    advice.thin: yes
  because: >-
    The evidence is thin: running signs show that a bearing is damaged, and seldom how.
  source: bearing-damage-guides

- id: evidence.no-hallmark
  priority: 1
  when:
    match.has_hallmark: no
    match.score: "< 6"
    signs.dismounted: yes
  then:
    advice.thin: yes
  because: >-
    The evidence is thin: nothing was seen that marks one mode out.
  source: project-rule

- id: evidence.inconclusive
  when:
    ranking.score: "< 2"
  then:
    inconclusive: yes
  because: No mode has as much as one usual sign for it, so none is named.
  source: project-rule

- id: condition.comes-first
  when:
    leading_condition.score: "> ranking.score"
    match.has_hallmark: no
    signs.seen: not lubricant-metal-particles
  then:
    advice.condition_leads: yes
  because: The signs point to a fault of the machine more than to damage in the bearing.
  source: project-rule

- id: action.stop-first
  priority: 1
  when:
    advice.urgency: stop
  then:
    advice.first_action: Stop the machine, and inspect the bearing before it runs again
  because: No remedy makes it safe to run on until the bearing has been seen.
  source: project-rule

- id: action.metal-means-damage
  when:
    signs.seen: lubricant-metal-particles
  then:
    advice.first_action: Inspect the bearing, and replace it if the metal is its own
  because: Metal in the lubricant has come off some part, and no change of lubricant mends that.
  source: bearing-damage-guides

- id: evidence.tie
  priority: 3
  when:
    ranking.score: "> 0"
    ranking.lead: "< 0.01"
  then:
    advice.tie: yes
    advice.thin: yes
  because: The first two modes have the same score, so their order means nothing. The next look decides.
  source: project-rule

- id: advice.defect-of-manufacture
  when:
    signs.seen: early-failure and spalling, ring-cracked, cage-broken
    abnormal_load: absent
  then:
    note.manufacture: possible
  because: >-
    A defect of material or manufacture, or a counterfeit, can cause an early failure too. Keep the bearing and its
    box for the maker.
  source: bearing-damage-guides

- id: advice.failure-repeats
  when:
    signs.seen: repeated-failure
  then:
    note.repeats: cause
  because: It has failed here before, so a new bearing alone will fail again. Find and remove the cause.
  source: project-rule

- id: evidence.not-hot-after-all
  when:
    duty.observations: temperature-high
    service.temperature_rise_K: "< 5"
  then:
    note.temperature: conflict
  because: It is reported as hot, yet its reading is no higher than usual. Measure again.
  source: project-rule
