# Flywheels. The sources describe no one practice for them, so the loads decide.

- id: flywheel.unbalance
  when:
    duty.machine: flywheel
  then:
    danger.unbalance: flywheel
  because: A flywheel's unbalance and any belt add to its weight; advise works both out from rotor_mass and drive.
  source: project-rule

- id: flywheel.life
  when:
    duty.machine: flywheel
  then:
    sizing.life_h: 30000
    sizing.shortest_life_h: 20000
  because: Machines on a full shift are usually sized for 20 000 to 30 000 h.
  source: SKF-2018; project-rule
