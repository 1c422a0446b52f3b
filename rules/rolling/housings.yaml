# Whether a bearing goes into the housing that is asked for, and what a plummer block can carry.

- id: housing.unit-needs-an-insert
  when:
    duty.housing: [pillow-unit, flange-unit, take-up-unit]
    bearing.type: not insert-ball
  then:
    check.housing: fail
  because: A housed unit takes an insert bearing with a spherical outside, and this is none.
  source: SKF-2018

- id: housing.block-takes-no-insert
  when:
    duty.housing: plummer-block
    bearing.type: insert-ball
  then:
    check.housing: fail
  because: A plummer block has a cylindrical seat, which an insert does not fit. Ask for pillow-unit.
  source: SKF-housings-2012

- id: housing.bore-takes-no-insert
  when:
    duty.housing: bored
    bearing.type: insert-ball
  then:
    check.housing: marginal
  because: An insert needs a spherical seat, which a plain bore lacks. Machine one, or ask for a unit.
  source: SKF-2018; project-rule

- id: housing.not-a-pillow-unit
  when:
    duty.housing: pillow-unit
    bearing.housing: [flange-unit, take-up-unit]
  then:
    check.housing: fail
  because: A pillow-unit is asked for, and this is a {bearing.housing}.
  source: project-rule

- id: housing.not-a-flange-unit
  when:
    duty.housing: flange-unit
    bearing.housing: [pillow-unit, take-up-unit]
  then:
    check.housing: fail
  because: A flange-unit is asked for, and this is a {bearing.housing}.
  source: project-rule

- id: housing.not-a-take-up-unit
  when:
    duty.housing: take-up-unit
    bearing.housing: [pillow-unit, flange-unit]
  then:
    check.housing: fail
  because: A take-up-unit is asked for, and this is a {bearing.housing}.
  source: project-rule

- id: housing.no-unit-listed
  when:
    duty.housing: [pillow-unit, flange-unit, take-up-unit]
    bearing.type: insert-ball
    bearing.housing: absent
  then:
    note.housing: not-listed
  because: The catalogue has no such unit for this insert; take the housing from its maker.
  source: project-rule

- id: housing.no-block-listed
  when:
    housing: plummer-block
    housing_size.designation: absent
  then:
    note.housing: not-listed
    rank.fitness: 1
  because: >-
    The catalogue lists blocks only for open self-aligning bearings on adapter sleeves, and none for this one. Take
    the block from its maker.
  source: project-rule

- id: housing.seat-of-a-block
  when:
    housing: plummer-block
  then:
    fit.housing_class: H8
  because: A plummer block is bored to H8, so that the bearing of the floating block can slide.
  source: SKF-housings-2012

- id: housing.block-strength
  when:
    block.radial: present
  then:
    check.block-strength:
      value: block.radial
      at_most: 0.1667
      otherwise: marginal
    excused.block-strength: yes
  because: >-
    The radial load is {block.radial} of the least that breaks the block. Up to a sixth it may point any way; beyond
    that it must point into a fully supported base. Pin the base if it points 55 to 120° away from there.
  source: SKF-housings-2012

- id: housing.block-thrust
  when:
    block.axial: "> 0"
  then:
    check.block-thrust:
      value: block.axial
      at_most: 0.1667
  because: The axial load is {block.axial} of the one that breaks the block, against a sixth allowed.
  source: SKF-housings-2012

- id: housing.pin-the-base
  when:
    block.axial_to_cap: "> 0.05"
  then:
    mounting.base: pin
  because: Pin the block's base to its support, as the bolts alone do not hold this much thrust.
  source: SKF-housings-2012

- id: housing.strength-unknown
  when:
    housing: plummer-block
    housing_size.designation: present
    block.radial: absent
  then:
    check.block-strength: marginal
    excused.block-strength: yes
    rank.maker: 2
  because: The catalogue has no breaking loads for this block. Let the load point into a fully supported base.
  source: project-rule
