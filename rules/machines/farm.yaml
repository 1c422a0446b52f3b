# Farm machines.

- id: farm.housings
  when:
    duty.machine: farm
  then:
    trait.separate-housings: yes
    practice.ends_match: yes
  because: The shafts of a farm machine stand in separate housings on a sheet or welded frame.
  source: SKF-2018; FYH-3300
