# Gearmotors, beside what holds for every gearbox.

- id: gearmotor.life
  when:
    duty.machine: gearmotor
  then:
    sizing.life_h: 20000
    sizing.shortest_life_h: 4000
  because: Gearmotors are usually sized for 4000 to 20 000 h.
  source: schaeffler-hr1
