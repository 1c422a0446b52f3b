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
