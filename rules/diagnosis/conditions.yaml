# Conditions of the machine that wear its bearings out. They are scored as the modes are, and ranked beside them. Every
# urgency is a judgement, unconfirmed by any source.

- id: condition.unbalance
  when:
    mode.id: unbalance
  then:
    hallmarks: [rotor-deposits]
    usual: [vibration-1x-dominant]
    possible: [vibration-increased, vibration-severe, dirt-ingress]
    against: [balancing-did-not-help, vibration-drifts-with-heat, vibration-at-one-speed]
    urgency: soon
    confirm:
      - Measure the phase, which differs by about 90° between horizontal and vertical
    actions:
      - Clean and inspect the rotor, then balance it
  because: Unbalance shakes a machine radially, once a turn.
  source: condition-guides

- id: condition.misalignment
  when:
    mode.id: misalignment
  then:
    hallmarks: [coupling-debris, vibration-2x-axial]
    usual: [path-skewed, not-aligned]
    possible: [vibration-increased, noise-increased, temperature-high, damage-at-edge, repeated-failure]
    history: [just-overhauled]
    urgency: soon
    confirm:
      - Measure the alignment, or the phase across the coupling, which differs by about 180°
    actions:
      - Align the shafts by measurement, allowing for heat and for the pull of the pipes
  because: Shafts out of line work the coupling, and shake twice a turn and axially.
  source: condition-guides

- id: condition.looseness
  when:
    mode.id: looseness
  then:
    hallmarks: [movement-at-foot, vibration-many-harmonics]
    usual: [balancing-did-not-help]
    possible: [vibration-increased, vibration-1x-dominant, play-increased, loose-fit, noise-regular]
    urgency: soon
    confirm:
      - Feel for movement at each bolt and joint while it runs
    actions:
      - Tighten or renew the bolts, and repair the base and the fits
  because: A loose part rattles at many multiples of the shaft's speed.
  source: condition-guides

- id: condition.soft-foot
  when:
    mode.id: soft-foot
  then:
    hallmarks: [foot-changes-vibration]
    usual: [vibration-twice-mains]
    possible: [vibration-increased, vibration-2x-axial]
    history: [just-overhauled]
    urgency: soon
    confirm:
      - Slacken one foot at a time, and watch the vibration
    actions:
      - Shim the foot that stands clear, then align again
  because: A foot that is pulled down twists the frame, and with it a motor's air gap.
  source: condition-guides

- id: condition.resonance
  when:
    mode.id: resonance
  then:
    hallmarks: [vibration-at-one-speed]
    usual: [balancing-did-not-help]
    possible: [vibration-increased, vibration-1x-dominant, vibration-severe]
    history: [inverter-drive]
    urgency: soon
    confirm:
      - Strike the frame at rest and measure how it rings, or record a run-down
    actions:
      - Keep out of that range of speed, or stiffen the support
  because: Near a natural frequency a small force shakes the machine hard. That is recalled, and unconfirmed.
  source: condition-guides

- id: condition.belt-tension
  when:
    mode.id: belt-tension
  then:
    hallmarks: [belt-tight]
    usual: [belt-drive]
    possible: [temperature-high, repeated-failure, early-failure, heavy-load, spalling]
    urgency: soon
    confirm:
      - Measure the belts' tension with a gauge
    actions:
      - Set the belts to their maker's tension, and line up the pulleys
  because: A tight belt overloads the bearing next to its pulley.
  source: condition-guides

- id: condition.over-greasing
  when:
    mode.id: over-greasing
  then:
    hallmarks: [lubricant-excess]
    usual: [just-regreased]
    possible: [temperature-high, trips-on-overload, only-when-cold, noise-increased]
    against: [lubricant-low, quieter-after-greasing]
    urgency: soon
    confirm:
      - See whether grease presses out of the opened drain, and the heat then falls within hours
    actions:
      - Open the drain and let the excess out; from then on weigh the dose, and leave closed bearings alone
  because: A full housing churns its grease, which heats and drags.
  source: condition-guides

- id: condition.under-lubrication
  when:
    mode.id: under-lubrication
  then:
    hallmarks: [lubricant-low, quieter-after-greasing]
    usual: [noise-squeal, vibration-high-frequency-floor, oil-pressure-low]
    possible: [temperature-high, noise-increased, lubricant-dark-burnt, oil-ring]
    against: [lubricant-excess]
    urgency: soon
    confirm:
      - Add a small dose, or top up the oil, and see whether the noise falls at once
    actions:
      - Restore the lubricant, and see that it reaches the bearing
  because: With too little lubricant the surfaces touch, which hisses and squeals before it heats.
  source: condition-guides

- id: condition.incompatible-grease
  when:
    mode.id: incompatible-grease
  then:
    hallmarks: [grease-separated, grease-changed]
    possible: [just-regreased, temperature-high, lubricant-low, early-failure]
    urgency: soon
    confirm:
      - Compare the thickeners of the old grease and the new; check with current_grease does that
    actions:
      - Clean out all the grease, and refill with one kind
  because: Two thickeners that do not agree soften, and lose their oil.
  source: condition-guides

- id: condition.wrong-bearing
  when:
    mode.id: wrong-bearing
  then:
    hallmarks: [part-differs]
    usual: [just-overhauled]
    possible: [early-failure, temperature-high, temperature-jump, noise-increased, tight-fit]
    against: [long-service]
    urgency: soon
    confirm:
      - Read the whole marking on the bearing, and compare it and the way it faces with the drawing
    actions:
      - Fit the bearing that is specified, the right way round
  because: A bearing of another clearance, angle or cage fails soon after it is fitted.
  source: condition-guides

- id: condition.thermal-bow
  when:
    mode.id: thermal-bow
  then:
    hallmarks: [vibration-drifts-with-heat]
    possible: [vibration-1x-dominant, vibration-increased, balancing-did-not-help]
    urgency: soon
    confirm:
      - Log the vibration and its phase at a steady speed from cold
    actions:
      - Lower the speed or the load, and look for a rub or for uneven heating of the rotor
  because: A rotor that is heated unevenly bends, so its unbalance wanders.
  source: condition-guides

- id: weigh.hot-after-greasing
  when:
    mode.id: over-greasing
    signs.seen: just-regreased and temperature-high
  then:
    weigh.hot_after_greasing: 2
  because: Heat that begins with a greasing is mostly churning.
  source: condition-guides
