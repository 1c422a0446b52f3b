# Which liner is chosen among those that pass. Lower ranks come first.

- id: liner.would-not-be-offered
  when:
    excluded: yes
    liner.group: not course_family
  then:
    check.excluded: marginal
  because: A rule keeps this liner from being advised for this duty.
  source: project-rule

- id: liner.no-family-rows
  when:
    liner.group: course_family
  then:
    excluded: yes
  because: A family is not a material that can be ordered.
  source: project-rule

- id: liner.prefer-rigid
  when:
    radial.length_ratio: "> 1.2"
  then:
    rank.layout: 1
  because: A liner that needs a long bearing comes after one that does not.
  source: project-rule

- id: liner.prefer-bronze
  when:
    plain.lubrication: [oil, grease]
    liner.family: bronze
    liner.lubrication: [oil, boundary]
  then:
    rank.material: -2
  because: >-
    Bronze is the usual lubricated liner: it runs in well and bears shock.
  source: machine-elements-course; project-rule

- id: liner.prefer-other-metals
  when:
    plain.lubrication: [oil, grease]
    liner.family: [babbitt, brass]
    liner.lubrication: [oil, boundary]
  then:
    rank.material: -1
  because: After bronze come babbitt and brass.
  source: machine-elements-course; project-rule

- id: liner.prefer-composite-dry
  when:
    plain.lubrication: dry
    liner.family: [composite, sintered]
  then:
    rank.material: -1
  because: Composite and sintered bushes are the usual stock parts for running unattended.
  source: machine-elements-course; project-rule

- id: liner.avoid-doubtful
  priority: 1
  when:
    liner.id: [avch2, akch1, b83, peek-bearing, polyimide-sp21]
  then:
    rank.material: 1
  because: A liner with doubtful figures, or a costly one, comes last.
  source: project-rule

- id: liner.prefer-known-pv
  priority: 1
  when:
    liner.pv_max_MPa_m_s: absent
  then:
    rank.material: 1
  because: A liner with no known pv limit comes after those that have one.
  source: project-rule

- id: liner.avoid-short-lived
  priority: 2
  when:
    wear.life_h: "< plain.life_h"
  then:
    rank.material: 2
  because: A liner that is known to wear out too soon comes last.
  source: project-rule

- id: liner.prefer-floating
  when:
    regime: fluid
  then:
    rank.regime: -1
  because: A liner that runs on the film comes before one that cannot count on it.
  source: project-rule
