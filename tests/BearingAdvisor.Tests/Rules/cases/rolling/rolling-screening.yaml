usual:
  screening:
    ask: screen
    given: {fr: 1000, rpm: 1000}

cases:
  # A rank only orders the candidates and is no figure of the answer, so it is read in the trace.
  - rule: prefer.stainless-against-corrosion
    usual: screening
    given: {bearing: 6208, environment: corrosive}
    concludes:
      rank.surroundings: 1

  - rule: prefer.no-special-variant
    usual: screening
    given: {bearing: 50208}
    concludes:
      rank.rarity: 2

  - rule: prefer.no-needless-stainless
    usual: screening
    given: {bearing: W 6208}
    concludes:
      rank.rarity: 2

  - rule: prefer.common-deep-groove
    usual: screening
    given: {bearing: 61808}
    concludes:
      rank.rarity: 1

  - rule: prefer.common-angular
    usual: screening
    given: {bearing: 7008 A}
    concludes:
      rank.rarity: 1

  - rule: prefer.common-cylindrical
    usual: screening
    given: {bearing: NU 1008}
    concludes:
      rank.rarity: 1

  - rule: prefer.common-tapered
    usual: screening
    given: {bearing: 33108}
    concludes:
      rank.rarity: 1

  - rule: prefer.common-spherical
    usual: screening
    given: {bearing: 24026}
    concludes:
      rank.rarity: 1

  - rule: prefer.common-needle
    usual: screening
    given: {bearing: NA 5908}
    concludes:
      rank.rarity: 1

  - rule: prefer.no-spindle-or-four-point
    usual: screening
    given: {bearing: QJ 208}
    concludes:
      rank.rarity: 1

  - rule: prefer.no-needless-closure
    usual: screening
    given: {bearing: 6208-2Z}
    concludes:
      rank.rarity: 0.5

  - rule: prefer.no-needless-flanges
    usual: screening
    given: {bearing: NJ 208}
    concludes:
      rank.rarity: 0.5

  - rule: prefer.no-ringless
    usual: screening
    given: {bearing: NK 40/20 TN}

  - rule: prefer.flanges-for-thrust
    usual: screening
    given: {bearing: NU 208, fa: 200}

  - rule: stock.only
    usual: screening
    given: {bearing: 6208, in_stock: yes}

  - rule: role.only-two-way-locates
    usual: screening
    given: {bearing: NJ 208, role: locating}

  - rule: role.only-free-floats
    usual: screening
    given: {bearing: 30208, role: floating}

  - rule: role.only-single-rows-oppose
    usual: screening
    given: {bearing: 3208 A, role: opposed}
