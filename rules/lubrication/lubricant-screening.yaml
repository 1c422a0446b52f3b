# Which lubricants are weighed first. A lower rank comes first.

- id: lubricant.one-for-both
  when:
    offer.used_by_partner: yes
  then:
    lubricant_rank.partner: -1
  because: >-
    {lubricant.name} serves both supports.
  source: project-rule

- id: lubricant.western-by-default
  when:
    lubricant.gost: yes
    bearing.system: not gost
  then:
    lubricant_rank.origin: 1
  because: With an ISO bearing, Western greases and ISO oil grades come first.
  source: project-rule

- id: lubricant.gost-with-gost
  when:
    lubricant.gost: no
    bearing.system: gost
  then:
    lubricant_rank.origin: 1
  because: With a GOST bearing, GOST lubricants come first.
  source: project-rule

- id: lubricant.no-needless-special
  when:
    lubricant.kind: grease
    lubricant.base_oil: not mineral
    worksite.environment: not food
  then:
    lubricant_rank.special: 1
  because: A mineral grease is the cheapest, so the others come after it.
  source: project-rule

- id: lubricant.rated-for-speed-first
  when:
    lubricant.kind: grease
    lubricant.base_oil: mineral
    lubricant.gost: no
    lubricant.ndm_max: absent
  then:
    lubricant_rank.special: 1
  because: A grease with no known speed limit comes after those that have one.
  source: project-rule

- id: lubricant.too-thick-for-gears
  when:
    worksite.traits: gear-oil
    lubricant.kind: oil
    lubricant.v40_mm2_s: "> 750"
  then:
    lubricant_rank.special: 1
  because: A gearbox is seldom filled with anything thicker than ISO VG 680.
  source: project-rule
