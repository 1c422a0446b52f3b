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

- id: seals.felt
  priority: 1
  when:
    lubrication.method: grease
    rubbing.felt: yes
    duty.environment: not splash, submerged, corrosive, food, dust
  then:
    seals.choice: felt
  because: >-
    Felt holds grease in clean, dry surroundings, and stands the rubbing speed of {load.surface_speed_m_s}
    m/s.
  source: machine-elements-course; NSK-E1102e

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
    duty.environment: [splash, submerged, corrosive, food]
    rubbing.lip_material: present
  then:
    seals.choice: rubber-lip
  because: Felt and labyrinths let liquid in; a lip of {rubbing.lip_material} facing outward does not.
  source: SKF-2018; NSK-E1102e

- id: seals.centrifugal
  priority: 4
  when:
    lubrication.method: [oil-mist, oil-jet]
  then:
    seals.choice: centrifugal
  because: A centrifugal seal throws the oil back and does not rub.
  source: machine-elements-course

- id: seals.integral
  priority: 5
  when:
    bearing.sealing: seal-2
    duty.environment: not submerged, splash, corrosive, food
  then:
    seals.choice: integral
  because: The bearing's own seals keep the grease in and dirt out.
  source: SKF-2018

- id: seals.integral-against-splash
  priority: 5
  when:
    bearing.sealing: seal-2
    bearing.contact_seals: yes
    duty.environment: [splash, corrosive, food]
    under_water: absent
  then:
    seals.choice: integral
  because: The bearing's own contact seals keep the grease in and splashes out.
  source: SKF-2018

- id: seals.shields
  priority: 5
  when:
    bearing.sealing: shield-2
    duty.environment: absent
  then:
    seals.choice: integral
  because: In clean surroundings the bearing's own shields are seal enough.
  source: SKF-2018
