# What follows from the ranking.

- id: choice.other-type
  when:
    choice.found: yes
    choice.is_first_type: no
    choice.first_type_passes: no
  then:
    reason.type: fallback
  because: No common {choice.first_type_in_words} bearing of this bore passes, so the next type that does is taken.
  source: machine-elements-course

- id: choice.other-type-is-better
  when:
    choice.is_first_type: no
    choice.first_type_passes: yes
  then:
    reason.type: better
  because: >-
    Each {choice.first_type_in_words} bearing that passes has a further caution or is an unusual choice, so the
    next type is taken.
  source: project-rule

- id: choice.unusual
  when:
    choice.found: yes
    choice.is_usual: no
  then:
    reason.practice: left
  because: >-
    No bearing of the types and series that are usual on this machine passes, so this one is unusual there. A thicker
    shaft may allow a usual one.
  source: project-rule

- id: choice.nothing-to-try
  when:
    choice.candidates: 0
  then:
    check.candidates: fail
  because: The catalogue has no bearing of this bore in the types and range asked for.
  source: project-rule
