# What follows from a shaft's steel.

- id: steel.strengths
  then:
    steel_used: = steel.id
  because: >-
    Steel {steel.gost}, {steel.treatment}, up to {steel.d_max_mm} mm: σb {steel.sigma_b_MPa}, σy
    {steel.sigma_y_MPa}, σ-1 {steel.sigma_minus1_MPa} and τ-1 {steel.tau_minus1_MPa} MPa.
  source: machine-elements-course; design-handbooks

- id: default.imported-steel
  when:
    steel.import: present
  then:
    assumed.steel_figures: imported
  because: The strengths of {steel.gost} are those of your {steel.source}.
  source: user-import

- id: default.steel-counterpart
  when:
    outline.steel_is_counterpart: yes
  then:
    assumed.steel_grade: counterpart
  because: >-
    {duty.material} is taken as its counterpart {steel.gost} ({steel.en}), {steel.treatment}. The match is
    approximate, and annealed or as-rolled bar is weaker: confirm a yield strength of {steel.sigma_y_MPa} MPa on the
    certificate.
  source: everyday-names; project-rule
