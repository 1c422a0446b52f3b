# Which lubricants practice weighs first. A lower rank comes first.

- id: gear-oil.too-thin
  when:
    worksite.traits: gear-oil
    lubricant.kind: oil
    lubricant.v40_mm2_s: "< 135"
  then:
    lubricant_rank.practice: 1
  because: The gears set the grade of the oil, usually ISO VG 150 to 320.
  source: varmec

- id: gear-oil.too-thick
  when:
    worksite.traits: gear-oil
    lubricant.kind: oil
    lubricant.v40_mm2_s: "> 352"
  then:
    lubricant_rank.practice: 1
  because: The gears set the grade of the oil, usually ISO VG 150 to 320, and not the slowest bearing.
  source: varmec

- id: practice.oil-too-thin
  when:
    lubricant.kind: oil
    lubricant.v40_mm2_s: "< practice.least_oil_mm2_s"
  then:
    lubricant_rank.practice: 1
  because: The oil of this machine is usually of ISO VG {practice.least_oil_mm2_s} or more.
  source: project-rule

- id: practice.oil-too-thick
  when:
    lubricant.kind: oil
    lubricant.v40_mm2_s: "> practice.most_oil_mm2_s"
  then:
    lubricant_rank.practice: 1
  because: The oil of this machine is usually of ISO VG {practice.most_oil_mm2_s} or less.
  source: project-rule

- id: practice.thickener
  when:
    lubricant.thickener: not among practice.thickeners
  then:
    lubricant_rank.practice: 1
  because: On this machine a grease of {practice.thickeners} comes first.
  source: project-rule

- id: practice.ep-grease
  when:
    practice.ep: yes
    lubricant.kind: grease
    lubricant.ep: not yes
  then:
    lubricant_rank.practice: 1
  because: On this machine a grease with EP additives comes first.
  source: project-rule
