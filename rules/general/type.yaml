# The type indicated by Fa/R, then the order in which types are tried. A type left out of the order is not tried.

- id: type.mainly-radial
  when:
    seat.axial_ratio: "<= 0.3"
  then:
    indicated_type: deep-groove-ball
  because: Fa/R is {seat.axial_ratio}, at most 0.3, which indicates a deep groove ball bearing.
  source: machine-elements-course

- id: type.combined-load
  when:
    seat.axial_ratio: (0.3..1.5]
  then:
    indicated_type: angular-contact-ball
  because: Fa/R is {seat.axial_ratio}, between 0.3 and 1.5, which indicates an angular contact ball bearing.
  source: machine-elements-course

- id: type.mainly-axial
  when:
    seat.axial_ratio: "> 1.5"
  then:
    indicated_type: tapered-roller
  because: Fa/R is {seat.axial_ratio}, above 1.5, which indicates a tapered roller bearing.
  source: machine-elements-course

- id: type.axial-alone
  when:
    seat.axial_ratio: absent
  then:
    indicated_type: thrust-ball
  because: The load is axial alone, which indicates a thrust bearing.
  source: machine-elements-course

- id: type.order-radial
  when:
    indicated_type: deep-groove-ball
  then:
    type_order:
      [deep-groove-ball, cylindrical-roller, tapered-roller, spherical-roller, angular-contact-ball, needle-roller,
       self-aligning-ball]
  because: >-
    Ball bearings are faster and cheaper, so they come first; rollers carry more if no ball bearing lasts.
  source: machine-elements-course; project-rule

- id: type.order-combined
  when:
    indicated_type: angular-contact-ball
  then:
    type_order: [angular-contact-ball, tapered-roller, deep-groove-ball, spherical-roller, cylindrical-roller]
  because: >-
    Ball bearings are faster and cheaper, so they come first; rollers carry more if no ball bearing lasts.
  source: machine-elements-course; project-rule

- id: type.order-axial
  when:
    indicated_type: tapered-roller
  then:
    type_order: [tapered-roller, angular-contact-ball, thrust-spherical-roller, spherical-roller, deep-groove-ball]
  because: Tapered rollers come first, then the other types that take much thrust.
  source: machine-elements-course; project-rule

- id: type.order-thrust
  when:
    indicated_type: thrust-ball
  then:
    type_order:
      [thrust-ball, thrust-cylindrical-roller, thrust-spherical-roller, angular-contact-ball, tapered-roller,
       deep-groove-ball]
  because: >-
    Ball bearings are faster and cheaper, so they come first; rollers carry more if no ball bearing lasts.
  source: machine-elements-course; project-rule

- id: type.high-speed
  priority: 1
  when:
    indicated_type: tapered-roller
    seat.dn: "> 250000"
  then:
    type_order: [angular-contact-ball, tapered-roller, deep-groove-ball]
  because: At d·n = {seat.dn} tapered rollers run hot, so angular contact balls come first.
  source: machine-elements-course; gost-20918; project-rule

- id: type.corrosive
  priority: 2
  when:
    indicated_type: angular-contact-ball
    worksite.environment: corrosive
  then:
    type_order: [deep-groove-ball, angular-contact-ball, tapered-roller, spherical-roller]
  because: Only deep groove bearings are catalogued in stainless steel, so they come first.
  source: project-rule

- id: type.oscillation
  priority: 4
  when:
    duty.oscillating: yes
    seat.axial_ratio: "<= 0"
    seat.surface_speed_m_s: "<= 5"
  then:
    type_order: [needle-roller, cylindrical-roller, deep-groove-ball, spherical-roller]
  because: The shaft swings rather than turns, which suits a needle bearing.
  source: machine-elements-course

- id: type.shock-radial
  priority: 3
  when:
    indicated_type: deep-groove-ball
    duty.shock: heavy
  then:
    type_order: [cylindrical-roller, spherical-roller, tapered-roller, needle-roller, deep-groove-ball]
  because: Rollers bear heavy shock better than balls, so they come first.
  source: machine-elements-course; project-rule

- id: type.shock-combined
  priority: 3
  when:
    indicated_type: angular-contact-ball
    duty.shock: heavy
  then:
    type_order: [tapered-roller, spherical-roller, angular-contact-ball, deep-groove-ball]
  because: Rollers bear heavy shock better than balls, so they come first.
  source: machine-elements-course; project-rule

- id: type.shock-thrust
  priority: 3
  when:
    indicated_type: thrust-ball
    duty.shock: heavy
  then:
    type_order: [thrust-cylindrical-roller, thrust-spherical-roller, tapered-roller, thrust-ball, angular-contact-ball]
  because: Rollers bear heavy shock better than balls, so they come first.
  source: machine-elements-course; project-rule

- id: type.misaligned
  priority: 5
  when:
    duty.misalignment_deg: "> 0.05"
    seat.axial_ratio: "<= 0.3"
  then:
    type_order: [self-aligning-ball, spherical-roller]
  because: >-
    Misalignment of {duty.misalignment_deg}° is beyond the 3′ that a rigid type is sure to take, so the bearing must
    align itself.
  source: machine-elements-course; SKF-2018

- id: type.slightly-misaligned
  priority: 6
  when:
    duty.misalignment_deg: (0.05..0.08334]
    seat.axial_ratio: "<= 0.3"
    duty.shock: not heavy
    seat.is_inch: no
  then:
    type_order: [deep-groove-ball, self-aligning-ball, spherical-roller]
  because: >-
    Misalignment of {duty.misalignment_deg}° is within the 5′ of a deep groove bearing, and beyond what rigid rollers
    are sure to take.
  source: schaeffler-hr1; project-rule

- id: type.misaligned-with-thrust
  priority: 5
  when:
    duty.misalignment_deg: "> 0.05"
    seat.axial_ratio: "> 0.3"
  then:
    type_order: [spherical-roller, thrust-spherical-roller, self-aligning-ball]
  because: >-
    Misalignment of {duty.misalignment_deg}° is beyond the 3′ that a rigid type is sure to take, so the bearing must
    align itself.
  source: machine-elements-course; SKF-2018

- id: type.misaligned-axial-alone
  priority: 5
  when:
    duty.misalignment_deg: "> 0.05"
    seat.axial_ratio: absent
  then:
    type_order: [thrust-spherical-roller, spherical-roller, self-aligning-ball]
  because: >-
    Misalignment of {duty.misalignment_deg}° is beyond the 3′ that a rigid type is sure to take, so the bearing must
    align itself.
  source: machine-elements-course; SKF-2018

- id: type.misaligned-under-shock
  priority: 6
  when:
    duty.misalignment_deg: "> 0.05"
    seat.axial_ratio: "<= 0.3"
    duty.shock: heavy
  then:
    type_order: [spherical-roller, self-aligning-ball]
  because: The bearing must align itself and bear heavy shock, which suits spherical rollers.
  source: machine-elements-course; project-rule

- id: type.given
  priority: 9
  when:
    duty.type: present
  then:
    type_order: = duty.type
  because: The type is fixed as {duty.type}, by the case or for an opposed pair.
  source: project-rule

- id: type.in-a-unit
  priority: 8
  when:
    housing: [pillow-unit, flange-unit, take-up-unit]
  then:
    type_order: [insert-ball]
    housings: = housing
  because: A housed unit holds an insert ball bearing, which takes up the error of mounting.
  source: SKF-2018; FYH-3300

- id: type.in-a-plummer-block
  priority: 7
  when:
    housing: plummer-block
  then:
    type_order: [self-aligning-ball, spherical-roller]
    housings: plummer-block
  because: >-
    A plummer block holds a self-aligning bearing on an adapter sleeve: balls if they last, and otherwise spherical
    rollers.
  source: SKF-housings-2012

- id: type.in-a-block-under-shock
  priority: 8
  when:
    housing: plummer-block
    duty.shock: [moderate, heavy]
  then:
    type_order: [spherical-roller, self-aligning-ball]
  because: Under shock a plummer block takes spherical rollers first.
  source: SKF-housings-2012; project-rule

- id: type.in-a-bored-housing
  then:
    housings: bored
  because: The bearing sits on its own bore, in a bored housing.
  source: project-rule

- id: type.on-an-inch-shaft
  priority: 6
  when:
    seat.is_inch: yes
    housing: absent
  then:
    type_order: [deep-groove-ball, insert-ball, tapered-roller]
    housings: [bored, pillow-unit]
  because: For an inch shaft the catalogue has small ball bearings, housed units and tapered bearings.
  source: project-rule

- id: type.joint
  priority: 7
  when:
    duty.oscillating: yes
    duty.misalignment_deg: "> 2.5"
    housing: not pillow-unit, flange-unit, take-up-unit, plummer-block
  then:
    type_order: [spherical-plain]
  because: The pin swings, and tilts more than a rolling bearing can, which calls for a spherical plain bearing.
  source: SKF-plain-2013; project-rule

- id: type.thrust-in-little-room
  priority: 1
  when:
    indicated_type: thrust-ball
    duty.max_width_mm: present
    duty.shaft_raceway: yes
  then:
    type_order: [thrust-ball, thrust-needle-roller, thrust-cylindrical-roller, thrust-spherical-roller]
  because: With little room and hardened faces, a needle roller thrust assembly is tried too.
  source: SKF-2018; project-rule

- id: type.closures
  then:
    sealings: [open, shield-2, seal-2]
  because: Open bearings and those closed on both sides are tried; one closed side is a matter of layout.
  source: project-rule

- id: type.sets-locate
  when:
    duty.role: locating
  then:
    matched_sets: back-to-back
  because: >-
    To locate both ways, single-row angular contact and tapered bearings are tried as back-to-back pairs.
  source: SKF-2018

- id: type.sets-for-reversing-thrust
  when:
    duty.axial_direction: both
    seat.axial_ratio: absent
    duty.role: absent
  then:
    matched_sets: back-to-back
  because: >-
    For a thrust that reverses, single-row angular contact and tapered bearings are tried as back-to-back pairs.
  source: SKF-2018
