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
    given: {bearing: $}
    fires_at: [6208-2RS]
    silent_at: [6208-2Z]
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

  - rule: prefer.no-ringless
    usual: screening
    given: {bearing: HK 2016, shaft_raceway: $}
    fires_at: [false]
    silent_at: [true]

  - rule: prefer.no-special-variant
    usual: screening
    given: {bearing: 22212 EK, housing: $}
    fires_at: [bored]
    silent_at: [plummer-block]

  - rule: prefer.no-uncalled-for-variant
    usual: screening
    given: {bearing: $}
    fires_at: [6008-2RZTN9/HC5C3WT, 6215/C3VL0241, B71908-C-T-P4S]
    silent_at: ['6208']
    concludes:
      excluded: "yes"

  - rule: prefer.no-oven-bearing-in-the-cool
    usual: screening
    given: {bearing: YAR 204-2FW/VA201, operating_temperature: $}
    fires_at: [100]
    silent_at: [101]
    concludes:
      excluded: "yes"

  - rule: prefer.caged-rollers
    usual: screening
    given: {bearing: $}
    fires_at: [NCF 3008 CV, NNCF 5008 CV, K 40x45x17]
    silent_at: [NU 208]
    concludes:
      rank.rarity: 1.5

  - rule: prefer.no-bare-insert
    usual: screening
    given: {bearing: $}
    fires_at: [UC208]
    silent_at: [UCP208]
    concludes:
      excluded: "yes"

  - rule: prefer.usual-unit
    usual: screening
    given: {bearing: UCP208}
    concludes:
      rank.rarity: 0

  - rule: prefer.series-2-units
    usual: screening
    given: {bearing: $}
    fires_at: [UC308]
    silent_at: [UC208]
    concludes:
      rank.rarity: 0.5

  - rule: prefer.set-screws
    usual: screening
    given: {bearing: $}
    fires_at: [NA208, UK209]
    silent_at: [UC208]
    concludes:
      rank.rarity: 1

  - rule: prefer.usual-housing
    usual: screening
    given: {bearing: $}
    fires_at: [UCPH208, UCPA208, UCFC208]
    silent_at: [UCP208]
    concludes:
      rank.rarity: 1
