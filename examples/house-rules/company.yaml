# A company's own rules. Try: rules check examples/house-rules

- id: house.makers
  when:
    bearing.maker: not SKF, NSK
  then:
    check.maker: fail
  because: We buy only from SKF and NSK, and this bearing is {bearing.maker}'s.
  source: Purchasing standard 4

- id: house.crane-static-safety
  when:
    duty.machine: crane
  then:
    check.crane-static-safety:
      value: load.static_safety
      at_least: 2
  because: On cranes we ask for a static safety of 2, and this has {load.static_safety}.
  source: Design standard 12

- id: house.grease
  when:
    lubricant.name: Литол-24
  then:
    lubricant_rank.house: -1
  because: Литол-24 is the grease that we stock.
  source: Maintenance standard 7

- example: A slow crane sheave needs the heavier bearing
  ask: advise
  case: {machine: crane, bore: 40, radial_load: 10 kN, speed: 0}
  expect:
    results.static_safety: ">= 2"
    fires: house.crane-static-safety

- example: A fan gets our grease
  ask: advise
  case: {machine: fan, bore: 40, radial_load: 1 kN, speed: 1450}
  expect:
    results.lubrication.product: Литол-24
    silent: house.crane-static-safety

- example: A GOST bearing is turned down
  ask: check
  case: {bearing: "208", radial_load: 1 kN, speed: 1450, machine: fan}
  expect:
    verdict: fail
