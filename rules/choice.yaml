# What follows from the ranking.

- id: choice.other-type
  when:
    choice.found: yes
    choice.is_first_type: no
  then:
    reason.type: fallback
  because: No common {choice.first_type_in_words} bearing of this bore passes, so the next type that does is taken.
  source: machine-elements-course

- id: choice.nothing-to-try
  when:
    choice.candidates: 0
  then:
    check.candidates: fail
  because: The catalogue has no bearing of this bore in the types and range asked for.
  source: project-rule
