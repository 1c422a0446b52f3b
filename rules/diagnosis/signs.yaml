# Observations that follow from readings, the duty and the design checks. A topic is "sign." and an observation's id.

- id: signs.outer-race-line
  when:
    fault: outer-race
  then:
    sign.vibration-outer-race-frequency: yes
  because: The recording shows the outer race's line.
  source: snfa

- id: signs.inner-race-line
  when:
    fault: inner-race
  then:
    sign.vibration-inner-race-frequency: yes
  because: The recording shows the inner race's line.
  source: snfa

- id: signs.rolling-element-line
  when:
    fault: rolling-element
  then:
    sign.vibration-element-frequency: yes
  because: The recording shows the rolling element's line.
  source: snfa

- id: signs.cage-line
  when:
    fault: cage
  then:
    sign.vibration-cage-frequency: yes
  because: The recording shows the cage's line.
  source: snfa

- id: signs.high-zone
  when:
    zone: [C, D]
  then:
    sign.vibration-increased: yes
  because: Zone {zone} counts as increased vibration.
  source: iso-20816; project-rule

- id: signs.once-per-turn
  when:
    zone: [B, C, D]
    signal.once_per_turn_share: "> 0.7"
  then:
    sign.vibration-1x-dominant: yes
  because: >-
    A share of {signal.once_per_turn_share} of the velocity's power is at the shaft's speed.
  source: bearing-damage-guides; project-rule

- id: signs.twice-per-turn
  when:
    zone: [B, C, D]
    signal.twice_per_turn_share: "> 0.4"
  then:
    sign.vibration-2x-axial: yes
  because: >-
    A share of {signal.twice_per_turn_share} of the velocity's power is at twice the shaft's speed.
  source: bearing-damage-guides; project-rule

- id: signs.many-harmonics
  when:
    note.harmonics: looseness
  then:
    sign.vibration-many-harmonics: yes
  because: >-
    A share of {signal.higher_harmonics_share} of the velocity's power is at three to eight times the shaft's speed.
  source: condition-guides

- id: signs.whirl
  when:
    service.family: plain
    signal.whirl_share: "> 0.4"
  then:
    sign.vibration-subsynchronous: yes
  because: >-
    A share of {signal.whirl_share} of the velocity's power is at 0.38 to 0.49 of the shaft's speed.
  source: plain-damage-guides; project-rule

- id: signs.warmer-than-usual
  when:
    service.temperature_rise_K: ">= 15"
  then:
    sign.temperature-high: yes
  because: It runs {service.temperature_rise_K} K above its usual temperature; 15 K counts as hot.
  source: project-rule

- id: signs.as-warm-as-usual
  when:
    service.temperature_rise_K: "< 5"
  then:
    sign.temperature-high: no
  because: Its temperature is as usual.
  source: project-rule

- id: signs.hot
  when:
    duty.operating_temperature_C: "> 90"
    duty.usual_temperature_C: absent
  then:
    sign.temperature-high: yes
  because: With no usual temperature to go by, {duty.operating_temperature_C} °C counts as hot.
  source: project-rule

- id: signs.early
  when:
    service.life_used: "< 0.3"
  then:
    sign.early-failure: yes
    sign.long-service: no
  because: It ran only {service.life_used} of its calculated life, so this is not old age.
  source: iso-281; project-rule

- id: signs.old
  when:
    service.life_used: ">= 0.8"
  then:
    sign.long-service: yes
    sign.early-failure: no
  because: It ran {service.life_used} of its calculated life.
  source: iso-281; project-rule

- id: signs.grease-spent
  when:
    service.grease_life_used: "> 1"
  then:
    sign.lubricant-low: yes
  because: It ran {service.grease_life_used} times its grease's L10 life.
  source: SKF-2018; project-rule

- id: signs.underloaded
  when:
    service.doubts: minimum-load
  then:
    sign.light-load: yes
  because: Its load is under the minimum that keeps the rolling elements from skidding.
  source: SKF-2018

- id: signs.overloaded
  when:
    service.faults: [life, static-safety, axial-load, radial-load, radial-p, thrust-p]
  then:
    sign.heavy-load: yes
  because: >-
    It is overloaded on paper: it fails the checks {service.faults}.
  source: project-rule

- id: signs.preloaded
  when:
    service.doubts: clearance
  then:
    sign.tight-fit: yes
  because: Its clearance group is too small for the advised fits.
  source: SKF-2018

- id: signs.dusty
  when:
    duty.environment: dust
  then:
    sign.dirt-ingress: yes
  because: It works in dust.
  source: project-rule

- id: signs.wet
  when:
    duty.environment: [splash, submerged, corrosive]
  then:
    sign.wet-environment: yes
  because: It works in the wet, or in a corrosive medium.
  source: project-rule

- id: signs.shock
  when:
    duty.shock: [moderate, heavy]
  then:
    sign.shock-load: yes
  because: It works under shock.
  source: project-rule

- id: signs.motor
  when:
    duty.machine: [electric-motor, inverter-motor]
  then:
    sign.electric-machine: yes
  because: It is in an electric motor.
  source: project-rule

- id: signs.inverter
  when:
    duty.machine: inverter-motor
  then:
    sign.inverter-drive: yes
  because: An inverter feeds it.
  source: project-rule

- id: signs.failed-before
  when:
    duty.earlier_failures: ">= 1"
  then:
    sign.repeated-failure: yes
  because: >-
    Failures before this one at the same place: {duty.earlier_failures}.
  source: project-rule

- id: signs.small-swing
  when:
    duty.swing_deg: "< 20"
  then:
    sign.vibration-at-standstill: yes
  because: It only rocks, through {duty.swing_deg}°.
  source: SKF-2018
