# Household machines.

- id: household.bearings
  when:
    duty.machine: household
  then:
    practice.types: [deep-groove-ball]
    practice.thrust_types: [deep-groove-ball]
    practice.closure: shield-2
  because: A household machine is never regreased, so it has closed deep groove bearings.
  source: motor-catalogues; project-rule
