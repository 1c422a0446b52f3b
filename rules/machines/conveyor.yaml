# Conveyors in general. There are kinds of their own for pulleys, idlers, food lines and ovens.

- id: conveyor.housings
  when:
    duty.machine: [conveyor, conveyor-pulley, food-conveyor, oven-conveyor]
  then:
    trait.separate-housings: yes
    practice.locating: drive-end
    practice.ends_match: yes
  because: A conveyor's shaft stands in separate housings on a welded frame, and its drive side locates.
  source: mospolytech; FYH-3300
