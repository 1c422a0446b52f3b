usual:
  check:
    ask: check
    given: {bearing: '6208', fr: 1000, rpm: 1000, required_life: 10000}
  bush:
    ask: advise
    given: {fr: 3000, rpm: 100, bore: 40, family: plain, liner: sae660, lubrication: grease}
  first-size:
    ask: shaft
    given: {torque: 200}

cases:
  - usual: check
    given: {life_basis: basic}
    matches: {notes: [life_basis did not count. The basic life is the one meant]}

  - usual: check
    given: {without_traits: [washdown]}
    matches: {notes: [without_traits did not count. No trait follows]}

  - usual: bush
    given: {traits: [washdown], life_basis: modified}
    matches: {notes: [traits did not count. The traits of a machine, life_basis did not count. Only a rolling]}

  - usual: first-size
    given: {own_machine: mixer}
    matches: {notes: [own_machine did not count. No rolling bearing]}
