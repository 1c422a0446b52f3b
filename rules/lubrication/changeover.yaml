# Whether a grease may follow the one now in use. What the tables do not list is never taken to mix.

- id: changeover.untested
  when:
    mixture.same_product: no
  then:
    changeover: test
    check.changeover: marginal
    lubricant_rank.changeover: 1
  because: >-
    {lubricant.name} is not known to mix with {duty.current_grease}. Clean the old grease out, or have the
    mixture tested.
  source: SKF-2018; schaeffler-hr1

- id: changeover.compatible
  priority: 1
  when:
    mixture.same_product: no
    mixture.thickeners: compatible
    mixture.base_oils: compatible
    mixture.same_nlgi: yes
    mixture.grades_apart: "<= 1"
  then:
    changeover: compatible
    check.changeover: pass
    lubricant_rank.changeover: 0
  because: >-
    {lubricant.name} mixes with {duty.current_grease}: thickener, base oil, NLGI and viscosity all agree.
  source: SKF-2018; schaeffler-hr1

- id: changeover.thickeners
  priority: 2
  when:
    mixture.thickeners: incompatible
  then:
    changeover: incompatible
    check.changeover: marginal
    lubricant_rank.changeover: 2
  because: >-
    The thickeners of {lubricant.name} and {duty.current_grease} do not mix. Wash all the old grease out
    first.
  source: SKF-2018

- id: changeover.base-oils
  priority: 2
  when:
    mixture.base_oils: incompatible
  then:
    changeover: incompatible
    check.changeover: marginal
    lubricant_rank.changeover: 2
  because: >-
    The base oils of {lubricant.name} and {duty.current_grease} do not mix. Wash all the old grease out first.
  source: SKF-2018

- id: changeover.ptfe
  priority: 3
  when:
    mixture.has_ptfe: yes
  then:
    changeover: incompatible
    check.changeover: marginal
    lubricant_rank.changeover: 2
  because: A PTFE grease mixes with no other. Wash all the old grease out first.
  source: SKF-2018

- id: changeover.none
  priority: 4
  when:
    mixture.same_product: yes
  then:
    changeover: same
    check.changeover: pass
    lubricant_rank.changeover: -1
  because: >-
    {lubricant.name} is the grease already in use.
  source: project-rule
