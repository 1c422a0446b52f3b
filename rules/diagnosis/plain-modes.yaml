# What each mode of a plain bearing produces; rolling-modes.yaml explains the lists.

- id: mode.plain-static-overload
  when:
    mode.id: plain-static-overload
  then:
    hallmarks: [lining-deformed]
    possible: [lining-wiped, damage-at-edge, temperature-high]
    history: [heavy-load, shock-load]
    against: [varnish-deposit, heat-discolouration]
    urgency: soon
    causes:
      - overload
      - load on one edge
    actions:
      - Cut the load, or enlarge the bearing
      - Use a stronger alloy
  because: >-
    Too much pressure makes the lining flow, with little heat tint or deposit.
  source: iso-7146; plain-damage-guides

- id: mode.plain-fatigue
  when:
    mode.id: plain-fatigue
  then:
    hallmarks: [lining-cracks, lining-pieces-missing]
    possible: [damage-at-edge, vibration-increased, vibration-1x-dominant, noise-knock, noise-increased,
      lubricant-metal-particles]
    history: [cyclic-load, heavy-load, shock-load, long-service]
    against: [backing-bare-clean]
    follows: [plain-back-particles, plain-cavitation, plain-overheating, plain-corrosion]
    urgency: soon
    causes:
      - a pulsing or turning load
      - heat
      - a journal out of shape or out of line
    actions:
      - Balance and align
      - Cool the bearing
      - Use a thinner or stronger lining
  because: >-
    A pulsing load cracks the lining until ragged pieces fall out, with some lining left on the backing.
  source: iso-7146; plain-damage-guides

- id: mode.plain-friction-wear
  when:
    mode.id: plain-friction-wear
  then:
    hallmarks: [lining-worn-smooth]
    usual: [play-increased]
    possible: [oil-pressure-low, damage-at-edge, vibration-many-harmonics, vibration-2x-axial]
    history: [frequent-starts, long-service, lubricant-low]
    against: [lining-wiped, heat-discolouration]
    urgency: plan
    causes:
      - frequent starts
      - a rough journal
      - thin oil
      - misalignment
    actions:
      - Measure the clearance
      - Polish the journal
      - Raise the viscosity
      - Prime with oil, or jack the shaft, before starting
  because: >-
    Mixed friction wears the lining smooth, without heat, tearing or particles; a light, even polish is normal.
  source: iso-7146; plain-damage-guides

- id: mode.plain-overheating
  when:
    mode.id: plain-overheating
  then:
    hallmarks: [varnish-deposit, lining-deformed]
    usual: [temperature-high, lubricant-dark-burnt]
    possible: [temperature-jump, lining-cracks, heat-discolouration, lining-wiped]
    history: [tight-fit, lubricant-acidic]
    against: [lubricant-low]
    urgency: soon
    causes:
      - poor cooling or hot feed oil
      - too little clearance
      - swings of temperature
      - aged oil
    actions:
      - Restore the cooling and the flow
      - Check the clearance
      - Clean or change the oil
  because: >-
    With oil present, too much heat softens, cracks and varnishes the lining.
  source: iso-7146; plain-damage-guides

- id: mode.plain-starvation
  when:
    mode.id: plain-starvation
  then:
    hallmarks: [lining-wiped]
    usual: [heat-discolouration, oil-pressure-low, temperature-jump, shaft-seized]
    possible: [lining-scored, noise-knock, noise-squeal, temperature-high, journal-scored]
    history: [lubricant-low, tight-fit]
    follows: [plain-particle-contamination, plain-fatigue, plain-electro-erosion, plain-overheating,
      plain-static-overload, plain-hydrogen-diffusion, plain-corrosion, plain-oil-whirl]
    urgency: stop
    causes:
      - too little oil, a blocked feed or a failed pump
      - diluted oil
      - a dry or cold start
    actions:
      - Find the fault in the supply
      - Flush
      - Inspect the journal
      - Prime before starting
  because: >-
    Without oil the lining melts, and is laid down again where it is cooler. Wiping ends many kinds of damage, and
    can hide the first.
  source: iso-7146; plain-damage-guides

- id: mode.plain-particle-contamination
  when:
    mode.id: plain-particle-contamination
  then:
    hallmarks: [lining-scored, embedded-particles]
    usual: [journal-scored, lubricant-gritty]
    possible: [lubricant-metal-particles]
    history: [dirt-ingress]
    urgency: plan
    causes:
      - dirt in the oil or from assembly
      - a scab that machines a chromium or manganese steel journal
    actions:
      - Flush and filter
      - Assemble cleanly
      - Sleeve or plate a journal that is being machined, and stop at once if the debris is like wire wool
  because: >-
    Hard particles score the lining, each score running on to a groove or ending at its particle.
  source: iso-7146; plain-damage-guides

- id: mode.plain-corrosion
  when:
    mode.id: plain-corrosion
  then:
    hallmarks: [lining-dark-or-etched]
    usual: [lubricant-acidic, lubricant-water]
    possible: [small-pits]
    history: [wet-environment, long-standstill]
    against: [micro-craters]
    urgency: soon
    causes:
      - oxidised oil, which attacks lead
      - water, which blackens tin
      - sulphur, which attacks copper
    actions:
      - Scrap the shells
      - Test and change the oil
      - Stop the leaks
      - Use an alloy that resists it
  because: >-
    Acid, water or sulphur attacks the lining, outside the loaded zone too.
  source: iso-7146; plain-damage-guides

- id: mode.plain-cavitation
  when:
    mode.id: plain-cavitation
  then:
    hallmarks: [lining-eroded-patches]
    usual: [damage-near-groove-or-unloaded]
    possible: [surface-dull-matt, small-pits]
    history: [cyclic-load, lubricant-water]
    against: [micro-craters, lining-cracks]
    urgency: plan
    causes:
      - fast swings of pressure
      - large clearance
      - air or water in the oil
    actions:
      - Raise the feed pressure and the viscosity
      - Reduce the clearance
      - Blend the edges of the grooves
  because: >-
    Collapsing bubbles wash out local patches, with no net of cracks and no melting.
  source: iso-7146; plain-damage-guides

- id: mode.plain-electro-erosion
  when:
    mode.id: plain-electro-erosion
  then:
    hallmarks: [micro-craters]
    usual: [small-pits, surface-dull-matt, shaft-voltage]
    possible: [temperature-high, temperature-jump]
    history: [electric-machine, inverter-drive, welding-or-flashover]
    urgency: soon
    causes:
      - failed earthing or insulation
      - static charge
    actions:
      - Earth the rotor
      - Look for pipes and leads that bridge the insulation
      - Regrind the shaft
  because: >-
    Sparks melt round, shiny pits where the film is thinnest, often on the shaft too.
  source: iso-7146; plain-damage-guides

- id: mode.plain-hydrogen-diffusion
  when:
    mode.id: plain-hydrogen-diffusion
  then:
    hallmarks: [lining-blisters]
    urgency: soon
    causes:
      - hydrogen in the steel backing
    actions:
      - Degas the backing, and reline it
  because: >-
    Hydrogen from the steel lifts the lining, where other kinds take metal away.
  source: iso-7146; plain-damage-guides

- id: mode.plain-bond-failure
  when:
    mode.id: plain-bond-failure
  then:
    hallmarks: [backing-bare-clean]
    usual: [lining-pieces-missing, early-failure]
    possible: [lining-cracks, lining-blisters, noise-knock, vibration-increased, lubricant-metal-particles]
    urgency: soon
    causes:
      - poor cleaning or tinning before it was cast
    actions:
      - Reline it
      - Test the bond by ultrasound
  because: >-
    A lining that never bonded parts cleanly from its backing.
  source: iso-7146; plain-damage-guides

- id: mode.plain-back-fatigue
  when:
    mode.id: plain-back-fatigue
  then:
    hallmarks: [shell-cracked]
    usual: [seat-oxide]
    possible: [noise-knock, lining-cracks]
    history: [cyclic-load, loose-fit]
    follows: [plain-back-fretting]
    urgency: stop
    causes:
      - a pulsing load on a shell that is poorly supported
    actions:
      - Restore the housing and the crush
  because: >-
    A poorly supported shell cracks right through its backing, usually beside fretting.
  source: iso-7146; plain-damage-guides

- id: mode.plain-back-fretting
  when:
    mode.id: plain-back-fretting
  then:
    hallmarks: [seat-oxide, seat-polished-or-scored]
    possible: [vibration-many-harmonics]
    history: [loose-fit]
    urgency: plan
    causes:
      - a loose fit
      - a housing that flexes
    actions:
      - Check the bore, the crush and the torque of the bolts
  because: >-
    A shell that moves in its housing rubs its back and joint faces.
  source: iso-7146; plain-damage-guides

- id: mode.plain-back-particles
  when:
    mode.id: plain-back-particles
  then:
    hallmarks: [back-imprint]
    possible: [temperature-high, lining-worn-smooth, lining-cracks, lining-wiped, lining-pieces-missing]
    history: [dirt-ingress]
    urgency: soon
    causes:
      - unclean assembly
    actions:
      - Fit a new shell in a clean seat
  because: >-
    Something behind the shell raises a spot, which wears or cracks.
  source: iso-7146; plain-damage-guides

- id: mode.plain-oil-whirl
  when:
    mode.id: plain-oil-whirl
  then:
    hallmarks: [vibration-subsynchronous]
    possible: [vibration-increased, play-increased]
    history: [light-load]
    urgency: soon
    causes:
      - light load
      - large or worn clearance
      - a change in the oil's viscosity, temperature or pressure
    actions:
      - Raise the pressure on the bearing
      - Restore the clearance, the alignment and the oil
      - Consider lobed or tilting-pad bearings
  because: >-
    A lightly loaded journal is driven round by its own film. If the vibration stays at one frequency as the speed
    rises it is whip: stop.
  source: iso-7146; plain-damage-guides
