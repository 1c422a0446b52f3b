# What each mode produces. Hallmarks mark it out; it usually or possibly shows the next two lists; its history is what
# brings it
# on; signs against it point elsewhere. It follows earlier damage of other modes, and leaves a trace by which it is
# known afterwards.
# Every urgency is a judgement, unconfirmed by any source.

- id: mode.subsurface-fatigue
  when:
    mode.id: subsurface-fatigue
  then:
    hallmarks: [spalling]
    usual: [vibration-outer-race-frequency, vibration-inner-race-frequency, vibration-element-frequency,
      lubricant-metal-particles]
    possible: [noise-regular, noise-increased, vibration-increased, vibration-2x-axial, path-offset-axially,
      path-skewed, path-two-opposite-zones, path-wide-all-round]
    history: [long-service, heavy-load, tight-fit]
    against: [spalling-at-element-pitch, micro-spalling]
    remedies: [bearing]
    urgency: soon
    causes:
      - the life is used up
      - overload or preload
      - misalignment or an oval housing
      - a floating bearing that is stuck
    actions:
      - Replace the bearing
      - Calculate its life again with the real loads
      - Correct the fits and the alignment
      - See that the floating bearing can slide
  because: >-
    Fatigue from beneath the track flakes the metal where nothing had marked it before.
  source: iso-15243; bearing-damage-guides

- id: mode.surface-fatigue
  when:
    mode.id: surface-fatigue
  then:
    hallmarks: [micro-spalling, spalling-at-element-pitch]
    usual: [spalling, vibration-high-frequency-floor]
    possible: [early-failure, surface-dull-matt, noise-regular, noise-increased, vibration-increased,
      lubricant-metal-particles, vibration-outer-race-frequency, vibration-inner-race-frequency,
      vibration-element-frequency]
    history: [lubricant-low, lubricant-water, lubricant-gritty, dirt-ingress]
    against: [micro-craters]
    follows: [particle-indentation, moisture-corrosion, overload-deformation, false-brinelling, current-leakage-erosion,
      adhesive-wear]
    remedies: [lubricant, seal, interval]
    urgency: plan
    causes:
      - too thin a film or the wrong lubricant
      - water or dirt in it
      - earlier dents or rust
    actions:
      - Raise the viscosity
      - Improve the seals and the filtering
      - Run the next one in gently
  because: >-
    Where the film is too thin, or the surface was already marked, fatigue starts at the surface, shallow and wide.
  source: iso-15243; bearing-damage-guides

- id: mode.abrasive-wear
  when:
    mode.id: abrasive-wear
  then:
    hallmarks: [material-worn-away, surface-mirror-polished, cage-worn]
    usual: [surface-dull-matt, play-increased, lubricant-gritty, noise-irregular]
    possible: [noise-increased, vibration-many-harmonics, vibration-cage-frequency, lubricant-metal-particles,
      lubricant-dark-burnt]
    history: [dirt-ingress, lubricant-low]
    against: [micro-craters]
    follows: [moisture-corrosion]
    remedies: [seal, interval]
    urgency: plan
    causes:
      - dirt past the seals
      - too little lubricant
      - rust debris
    actions:
      - Clean the housing
      - Renew the seals and the lubricant
      - Filter the oil
  because: >-
    Hard particles grind metal away, without dragging or denting it.
  source: iso-15243; bearing-damage-guides

- id: mode.adhesive-wear
  when:
    mode.id: adhesive-wear
  then:
    hallmarks: [smearing, rib-or-roller-end-scoring, melted-or-welded, seat-polished-or-scored]
    usual: [heat-discolouration, noise-squeal, temperature-high, temperature-jump, shaft-seized]
    possible: [lubricant-dark-burnt, lubricant-metal-particles, noise-increased, vibration-high-frequency-floor,
      path-wide-all-round]
    history: [lubricant-low, light-load, lubricant-excess, tight-fit, loose-fit, heavy-load]
    against: [large-craters-burns]
    remedies: [lubricant, interval]
    urgency: soon
    causes:
      - too little or too thin a lubricant
      - skidding under light load
      - too tight a fit or too much preload
      - a ring that turns on its seat
    actions:
      - Restore the supply and the viscosity, with EP additives
      - Keep a minimum load, or take a smaller bearing
      - Accelerate more gently
      - Correct the clearance and the fits
  because: >-
    Surfaces that slide without a film weld and tear, from smearing to seizure.
  source: iso-15243; bearing-damage-guides

- id: mode.moisture-corrosion
  when:
    mode.id: moisture-corrosion
  then:
    hallmarks: [rust, rust-at-element-pitch]
    usual: [lubricant-water]
    possible: [small-pits, noise-regular, vibration-increased]
    history: [wet-environment, long-standstill]
    against: [mark-floor-worn, micro-craters]
    leaves: [spalling-at-element-pitch]
    remedies: [seal, lubricant]
    urgency: soon
    causes:
      - water or fumes past the seals
      - condensation during a long stop
      - poor storage or bare hands
    actions:
      - Fit better seals
      - Use a lubricant that inhibits rust
      - Store bearings dry in their packing
      - Preserve idle machines
  because: >-
    Water or a corrosive medium stains and etches the steel, most of all at rest.
  source: iso-15243; bearing-damage-guides

- id: mode.fretting-corrosion
  when:
    mode.id: fretting-corrosion
  then:
    hallmarks: [seat-oxide]
    possible: [vibration-many-harmonics]
    history: [loose-fit]
    urgency: plan
    causes:
      - a loose fit
      - a seat out of shape
      - a shaft that bends or vibrates
    actions:
      - Repair the seat
      - Tighten the fit of the ring whose load turns
      - Coat the seat against fretting
  because: >-
    Tiny movements between a ring and its seat rub both to oxide.
  source: iso-15243; bearing-damage-guides

- id: mode.false-brinelling
  when:
    mode.id: false-brinelling
  then:
    hallmarks: [marks-at-element-pitch, mark-floor-worn]
    possible: [fluting, noise-regular, vibration-outer-race-frequency]
    history: [vibration-at-standstill, long-standstill]
    against: [mark-floor-keeps-finish, micro-craters]
    leaves: [spalling-at-element-pitch]
    remedies: [lubricant]
    urgency: plan
    causes:
      - vibration in transport or on standby
      - rocking through small angles
    actions:
      - Lock or preload shafts for transport
      - Keep spares and standby machines from vibration, and turn them regularly
      - Use oil, or a grease against fretting
  because: >-
    Shaking at rest rubs hollows under the rolling elements, and takes the grinding marks away.
  source: iso-15243; bearing-damage-guides

- id: mode.excessive-current-erosion
  when:
    mode.id: excessive-current-erosion
  then:
    hallmarks: [large-craters-burns]
    usual: [welding-or-flashover]
    possible: [melted-or-welded, heat-discolouration, noise-increased]
    history: [electric-machine]
    urgency: soon
    causes:
      - welding current through the bearing
      - lightning or an insulation fault
    actions:
      - Replace the bearing
      - Repair the insulation
      - Clamp the welder's earth so that no current crosses a bearing
  because: >-
    One heavy current melts a few large craters, where seizure would heat the whole track.
  source: iso-15243; bearing-damage-guides

- id: mode.current-leakage-erosion
  when:
    mode.id: current-leakage-erosion
  then:
    hallmarks: [micro-craters, fluting]
    usual: [elements-darkened, shaft-voltage, noise-whine]
    possible: [surface-dull-matt, small-pits, lubricant-dark-burnt, vibration-increased, vibration-outer-race-frequency]
    history: [inverter-drive, electric-machine]
    against: [mark-floor-worn]
    urgency: plan
    causes:
      - a frequency converter
      - static charge
      - bad earthing
    actions:
      - Earth the shaft
      - Fit insulated or hybrid bearings
      - Correct the cabling
      - Look at the driven machine too
  because: >-
    A small, lasting current melts tiny craters, which in time line up in flutes.
  source: iso-15243; bearing-damage-guides

- id: mode.overload-deformation
  when:
    mode.id: overload-deformation
  then:
    hallmarks: [marks-at-element-pitch, mark-floor-keeps-finish, nicks-or-axial-scratches]
    possible: [noise-regular, vibration-increased, vibration-outer-race-frequency, vibration-inner-race-frequency]
    history: [mounting-force, shock-load, heavy-load]
    against: [mark-floor-worn]
    leaves: [spalling-at-element-pitch]
    remedies: [bearing]
    urgency: soon
    causes:
      - force through the rolling elements when it was fitted
      - shock or overload at rest
    actions:
      - Press only on the ring that is being fitted, or heat it to at most 120 °C
      - Check the static safety
  because: >-
    A blow or an overload at rest presses marks in, and leaves the grinding marks in them.
  source: iso-15243; bearing-damage-guides

- id: mode.particle-indentation
  when:
    mode.id: particle-indentation
  then:
    hallmarks: [scattered-dents]
    usual: [noise-irregular, lubricant-gritty]
    possible: [lubricant-metal-particles, noise-increased]
    history: [dirt-ingress]
    remedies: [seal, interval]
    urgency: plan
    causes:
      - dirt past the seals or from assembly
      - debris from other parts
    actions:
      - Assemble cleanly
      - Flush and filter
      - Renew the seals
  because: >-
    Particles are rolled into the track, and dent it at random.
  source: iso-15243; bearing-damage-guides

- id: mode.forced-fracture
  when:
    mode.id: forced-fracture
  then:
    hallmarks: [piece-broken-off, ring-cracked]
    usual: [cage-broken]
    possible: [noise-increased, play-increased, shaft-seized]
    history: [mounting-force, shock-load, tight-fit, heavy-load]
    against: [fracture-beach-marks]
    remedies: [bearing]
    urgency: stop
    causes:
      - a blow when it was fitted or in service
      - too tight a fit or too much drive-up
      - too large a fillet on the shaft
    actions:
      - Mount by heat or with a press
      - Limit the drive-up on a taper, and correct the fit
      - Support the ribs
  because: >-
    One overload breaks a ring, rib or roller, and leaves an evenly grainy face.
  source: iso-15243; bearing-damage-guides

- id: mode.fatigue-fracture
  when:
    mode.id: fatigue-fracture
  then:
    hallmarks: [fracture-beach-marks, cage-broken, ring-cracked]
    usual: [vibration-cage-frequency]
    possible: [piece-broken-off, path-skewed, vibration-increased, vibration-2x-axial]
    history: [loose-fit]
    follows: [subsurface-fatigue, surface-fatigue, fretting-corrosion, abrasive-wear]
    remedies: [bearing]
    urgency: stop
    causes:
      - a ring that is poorly supported
      - running on with flaking
      - misalignment, vibration or swings of speed
    actions:
      - Repair the seat
      - Align the shaft
      - Choose a stronger cage
  because: >-
    A crack grows from flaking or fretting, or in a cage that keeps flexing.
  source: iso-15243; bearing-damage-guides

- id: mode.thermal-cracking
  when:
    mode.id: thermal-cracking
  then:
    hallmarks: [fine-cracks-on-sliding-face]
    possible: [heat-discolouration, temperature-high, noise-squeal, ring-cracked]
    history: [loose-fit, lubricant-low]
    follows: [adhesive-wear]
    remedies: [lubricant]
    urgency: stop
    causes:
      - a ring that turns on its seat or rubs a neighbour
      - roller ends that run dry
    actions:
      - Remove the rub
      - Correct the fit and the clamping
      - Improve the lubrication
  because: >-
    A face that rubs heats and cools until it cracks, in many short cracks across the sliding.
  source: iso-15243; bearing-damage-guides
