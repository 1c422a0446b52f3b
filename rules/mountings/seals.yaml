# Seals by d·n, then by the lubricant, the rubbing speed and the surroundings.

- id: seals.dn-slow
  when:
    lubrication.dn_method: grease
  then:
    seals.dn_options: [felt, labyrinth]
  because: With grease the course gives a felt gland or a labyrinth.
  source: machine-elements-course

- id: seals.dn-medium
  when:
    lubrication.dn_method: [oil-bath, oil-drip]
  then:
    seals.dn_options: [rubber-lip, oil-return-groove]
  because: With bath or drip the course gives a rubber lip or an oil return groove.
  source: machine-elements-course

- id: seals.dn-fast
  when:
    lubrication.dn_method: [oil-mist, oil-jet]
  then:
    seals.dn_options: [metal-rings, polyamide-lip, centrifugal]
  because: With mist or jet the course gives metal rings, a polyamide lip or a centrifugal seal.
  source: machine-elements-course

- id: seals.labyrinth
  then:
    seals.choice: labyrinth
  because: A labyrinth does not rub, so no speed or temperature limits it.
  source: machine-elements-course; NSK-E1102e

# The fallbacks stand after a rule of equal priority, and so prevail only where a house rule bans that one's seal.
- id: seals.lip-as-fallback
  when:
    rubbing.lip_material: present
  then:
    seals.choice: rubber-lip
  because: >-
    In place of a labyrinth, a lip of {rubbing.lip_material} stands the rubbing speed of
    {load.surface_speed_m_s} m/s.
  source: NSK-E1102e; project-rule

- id: seals.felt
  priority: 2
  when:
    lubrication.method: grease
    rubbing.felt: yes
    duty.housing: plummer-block
    practice.seal: absent
    worksite.environment: absent
  then:
    seals.choice: felt
  because: >-
    Felt holds the grease of a split housing in clean, dry surroundings, and stands the rubbing speed of
    {load.surface_speed_m_s} m/s.
  source: machine-elements-course; NSK-E1102e; SKF-housings-2012

- id: seals.lip-for-grease
  priority: 1
  when:
    lubrication.method: grease
    rubbing.felt: yes
    rubbing.lip_material: present
    worksite.environment: absent
  then:
    seals.choice: rubber-lip
  because: A lip of {rubbing.lip_material} holds the grease at {load.surface_speed_m_s} m/s, in place of the older felt.
  source: SKF-2018; project-rule

- id: seals.lip-for-oil
  priority: 2
  when:
    lubrication.method: [oil-bath, oil-splash, oil-drip, oil-circulation]
    rubbing.lip_material: present
  then:
    seals.choice: rubber-lip
  because: >-
    A lip of {rubbing.lip_material} holds the oil and stands the rubbing speed of {load.surface_speed_m_s}
    m/s.
  source: machine-elements-course; NSK-E1102e

- id: seals.groove-as-fallback
  priority: 2
  when:
    lubrication.method: [oil-bath, oil-splash, oil-drip, oil-circulation]
    rubbing.lip_material: present
  then:
    seals.choice: oil-return-groove
  because: In place of a rubber lip, a groove returns the oil.
  source: machine-elements-course; project-rule

- id: seals.groove-for-oil
  priority: 2
  when:
    lubrication.method: [oil-bath, oil-splash, oil-drip, oil-circulation]
    rubbing.lip_material: absent
  then:
    seals.choice: oil-return-groove
  because: No rubber lip stands this speed and temperature, so a groove returns the oil.
  source: machine-elements-course; NSK-E1102e

- id: seals.lip-against-water
  priority: 3
  when:
    worksite.environment: [splash, submerged, corrosive, food]
    rubbing.lip_material: present
  then:
    seals.choice: rubber-lip
  because: Felt and labyrinths let liquid in; a lip of {rubbing.lip_material} facing outward does not.
  source: SKF-2018; NSK-E1102e

- id: seals.centrifugal
  priority: 4
  when:
    lubrication.method: [oil-mist, oil-air, oil-jet]
  then:
    seals.choice: centrifugal
  because: A centrifugal seal throws the oil back and does not rub.
  source: machine-elements-course

- id: seals.integral
  priority: 5
  when:
    bearing.sealing: seal-2
    worksite.environment: not submerged, splash, corrosive, food
  then:
    seals.choice: integral
  because: The bearing's own seals keep the grease in and dirt out.
  source: SKF-2018

- id: seals.integral-against-splash
  priority: 5
  when:
    bearing.sealing: seal-2
    bearing.contact_seals: yes
    worksite.environment: [splash, corrosive, food]
    under_water: absent
  then:
    seals.choice: integral
  because: The bearing's own contact seals keep the grease in and splashes out.
  source: SKF-2018

- id: seals.shields
  priority: 5
  when:
    bearing.sealing: shield-2
    worksite.environment: absent
  then:
    seals.choice: integral
  because: In clean surroundings the bearing's own shields are seal enough.
  source: SKF-2018

- id: seals.lip-counterface
  when:
    seals.choice: rubber-lip
  then:
    seals.material: = rubbing.lip_material
    seals.counterface: Ra 0.8
  because: >-
    Shaft under the lip: Ra 0.8 µm, at least 40 HRC, better 55.
  source: NSK-E1102e

- id: seals.lip-counterface-fast
  priority: 1
  when:
    seals.choice: rubber-lip
    load.surface_speed_m_s: "[5..10]"
  then:
    seals.counterface: Ra 0.4
  because: >-
    Shaft under the lip: Ra 0.4 µm, at least 40 HRC, better 55.
  source: NSK-E1102e

- id: seals.lip-counterface-fastest
  priority: 1
  when:
    seals.choice: rubber-lip
    load.surface_speed_m_s: "> 10"
  then:
    seals.counterface: Ra 0.2
  because: >-
    Shaft under the lip: Ra 0.2 µm, at least 40 HRC, better 55.
  source: NSK-E1102e

- id: seals.felt-counterface
  when:
    seals.choice: felt
  then:
    seals.counterface: Ra 3.2
  because: >-
    Shaft under the felt: Ra 3.2 µm or finer.
  source: SKF-2018

- id: seals.small-gap
  when:
    seals.choice: [labyrinth, oil-return-groove]
    bearing.d_mm: "< 50"
  then:
    seals.counterface: gap
  because: Radial gap 0.25 to 0.4 mm.
  source: NSK-E1102e

- id: seals.large-gap
  when:
    seals.choice: [labyrinth, oil-return-groove]
    bearing.d_mm: "[50..200]"
  then:
    seals.counterface: gap
  because: Radial gap 0.5 to 1.5 mm.
  source: NSK-E1102e

- id: seals.flinger
  when:
    worksite.environment: [dust, splash]
    seals.choice: not integral, labyrinth
  then:
    seals.guard: flinger
  because: A flinger outside the main seal throws off dirt and spray while the shaft turns.
  source: SKF-2018; NSK-E1102e

- id: seals.v-ring
  priority: 1
  when:
    worksite.environment: [dust, splash]
    seals.choice: not integral
    rubbing.v_ring: yes
  then:
    seals.guard: v-ring
  because: A V-ring outside the main seal keeps dirt and spray off it.
  source: SKF-2018; nke-2018

- id: seals.v-ring-backing
  when:
    seals.guard: v-ring
    load.surface_speed_m_s: "> 7"
  then:
    note.v-ring: backing
  because: Above 7 m/s the V-ring needs a shoulder behind it.
  source: nke-2018

- id: seals.misaligned
  when:
    duty.misalignment_deg: "> 0.5"
    seals.choice: not integral
  then:
    note.seal: misaligned
  because: >-
    Misalignment of {duty.misalignment_deg}° is beyond the 0.5° that every housing seal takes; confirm it with
    the seal's maker.
  source: nke-2018

- id: seals.cannot-keep-water-out
  when:
    worksite.environment: [splash, submerged, corrosive]
    seals.choice: [labyrinth, oil-return-groove, centrifugal]
  then:
    check.seal: marginal
  because: No rubbing seal suits this speed, heat or oil feed, and a gap lets liquid in.
  source: NSK-E1102e; project-rule
