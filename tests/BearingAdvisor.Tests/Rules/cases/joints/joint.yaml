# SKF's joints of 25 mm slide on a sphere of 35.5 mm. C and C0 in kN: GE 25 ES 48 and 240, GE 25 C 51 and 127,
# GE 25 TXE-2LS 137 and 228, and the rod ends SI 25 ES 48 and 90, SI 25 C 51 and 90.
# joint.not-in-stock needs an imported stock list, so JointAdviceTests holds it.
usual:
  steel:
    ask: check
    given: {bearing: SKF GE 25 ES, fr: 12000, swing: 30, swings_per_minute: 10, required_life: 100}
  composite:
    ask: check
    given: {bearing: SKF GE 25 C, fr: 12000, swing: 30, swings_per_minute: 10, required_life: 100}
  fabric:
    ask: check
    given: {bearing: SKF GE 25 TXE-2LS, fr: 12000, swing: 30, swings_per_minute: 10, required_life: 100}
  rod-end:
    ask: check
    given: {bearing: SKF SI 25 ES, fr: 12000, swing: 30, swings_per_minute: 10, required_life: 100}
  turning:
    ask: check
    given: {bearing: SKF GE 25 ES, fr: 1000, rpm: 10, required_life: 100}
  cycle:
    ask: check
    given: {bearing: SKF GE 25 ES, required_life: 100}

cases:
  # p = 100·12/48 and v = 2.91e-4·35.5·30·10. L = 1.28e7·3.099^0.5·30^0.2·4/(25^1.48·35.5^0.64) = 154 600 cycles.
  - rule: calculate.joint
    usual: steel
    figures:
      results.joint.p_MPa: 25
      results.joint.v_mm_s: 3.099
      results.joint.life_h: 257.7
      results.static_safety: 20
    expect:
      verdict: pass

  # Regreased every 10 h: fβ = 0.21·30 − 0.66 = 5.64 and fH = 0.121·24.77 + 1.28 = 4.277.
  - usual: steel
    given: {regrease_interval: 10}
    figures:
      results.joint.first_fill_life_h: 257.7
      results.joint.life_h: 6216

  # Later than half of the first fill's life, regreasing gains nothing.
  - usual: steel
    given: {regrease_interval: 130}
    figures:
      results.joint.life_h: 257.7

  # f1 = 2 and f2 = 0.7.
  - usual: steel
    given: {load_direction: alternating, operating_temperature: 190}
    figures:
      results.joint.life_h: 360.7

  # P = 1.5·0.978·21.546^0.2·12 000.
  - usual: steel
    given: {fa: 2400, load_factor: 1.5}
    figures:
      results.equivalent_load_N: 32530

  # A turn counts as 180°: v = 18.59, so L = 154 600·6^0.5·6^0.2 cycles or 903.2 h, and it stands half of the time.
  - usual: cycle
    given: {duty: [{share: 0.5, fr: 12000, rpm: 10}, {share: 0.5, fr: 24000, rpm: 0}]}
    figures:
      results.joint.life_h: 1806
      results.static_safety: 10

  # There is no formula for reinforced plastic, and the GOST list has no ratings.
  - rule: joint.life
    usual: steel
    given: {bearing: $, fr: 1000}
    fires_at: [SKF SIKB 22 F, GOST ШС25]
    expect:
      verdict: incomplete
    absent: [results.joint.life_h]

  - rule: joint.life
    usual: steel
    given: {required_life: $}
    passes_at: [232]
    marginal_at: [236, 257]
    fails_at: [258]

  - rule: joint.life
    usual: turning
    given: {rpm: $}
    fires_at: [0.5]
    silent_at: [0]

  - rule: default.joint-steady-load
    usual: steel

  - rule: default.joint-of-another-maker
    usual: steel
    given: {bearing: $}
    fires_at: [SKF GE 25 ES]
    silent_at: [INA GE25-DO]

  - rule: default.joint-varies-with-its-swing
    usual: composite
    given: {load_direction: $}
    fires_at: [pulsating, alternating]
    silent_at: [steady]

  - rule: joint.greased
    usual: steel
    given: {bearing: $, operating_temperature: 20}
    fires_at: [SKF GE 25 ES, SKF SIKAC 25 M]
    silent_at: [SKF GE 25 C]
    figures:
      checks[speed].limit: 100
      checks[temperature].limit: 200
    concludes:
      joint_lubrication: grease

  # p = 23.53, fv = 2.049 and s = 94 770 m, so the life is 14·fv·s/(60·3.099) hours.
  - rule: joint.on-composite
    usual: composite
    given: {operating_temperature: 20}
    figures:
      checks[speed].limit: 398
      checks[temperature].limit: 150
      results.joint.life_h: 14620
    concludes:
      joint_lubrication: dry

  # p = 26.28, fv = 1.564, s = 662 700 m and f6 = 1.000.
  - rule: joint.on-fabric
    usual: fabric
    given: {operating_temperature: 20}
    figures:
      checks[speed].limit: 296
      checks[temperature].limit: 150
      results.joint.life_h: 77980
    concludes:
      joint_lubrication: dry

  # It has the ratings of GE 25 ES on a sphere of 35 mm: 257.7·(35/35.5)^(0.5 − 0.64).
  - rule: joint.cannot-be-regreased
    usual: steel
    given: {bearing: $, regrease_interval: 10}
    fires_at: [EPK ШП25]
    silent_at: [SKF SI 25 ES]
    figures:
      results.joint.life_h: 258.2

  - rule: joint.may-lack-a-grease-hole
    usual: steel
    given: {bearing: $, fr: 1000, regrease_interval: 10}
    marginal_at: [SKF GE 12 E]
    silent_at: [SKF GE 15 ES, SKF GE 12 C]

  - rule: joint.swing-unknown
    usual: turning
    given: {oscillating: $}
    marginal_at: [yes]
    silent_at: [no]

  - rule: joint.pressure-as-rated
    usual: steel
    given: {bearing: $, load_direction: alternating}
    fires_at: [SKF GE 25 ES]
    figures:
      checks[pressure].limit: 100

  - rule: joint.pressure-as-rated
    usual: steel
    given: {bearing: SKF SIKAC 25 M}
    figures:
      checks[pressure].limit: 50

  - rule: joint.steel-under-one-way-load
    usual: steel
    figures:
      checks[pressure].limit: 60

  - rule: joint.steel-under-one-way-load
    usual: steel
    given: {load_direction: $}
    fires_at: [steady, pulsating]
    silent_at: [alternating]

  - rule: joint.composite-under-varying-load
    usual: composite
    given: {load_direction: $}
    fires_at: [pulsating, alternating]
    silent_at: [steady]
    figures:
      checks[pressure].limit: 60

  # fHz = 0.433 − 23.53^1.25/(6·447.15) = 0.4137, on 14 620 h.
  - usual: composite
    given: {load_direction: alternating}
    figures:
      results.joint.life_h: 6048

  - rule: joint.fabric-under-varying-load
    usual: fabric
    given: {load_direction: $}
    fires_at: [pulsating, alternating]
    silent_at: [steady]
    figures:
      checks[pressure].limit: 100

  # 60 MPa is 28 800 N.
  - rule: joint.pressure
    usual: steel
    given: {fr: $}
    passes_at: [25600]
    marginal_at: [26200, 28700]
    fails_at: [28900]

  # 100 mm/s is 53.8 rpm.
  - rule: joint.speed
    usual: turning
    given: {rpm: $}
    passes_at: [48]
    marginal_at: [49, 53]
    fails_at: [54]

  # At 18.59 mm/s, 400 is 21.51 MPa or 10 325 N.
  - rule: joint.pv
    usual: turning
    given: {fr: $}
    passes_at: [9200]
    marginal_at: [9400, 10300]
    fails_at: [10400]

  # 25 MPa is 11 417 N.
  - rule: joint.fabric-lightly-loaded
    usual: fabric
    given: {fr: $}
    marginal_at: [11400]
    silent_at: [11450]

  - rule: joint.composite-beyond-formula
    usual: composite
    given: {bearing: $}
    marginal_at: [SKF GE 35 CJ2]
    silent_at: [SKF GE 30 C]

  - rule: joint.too-much-thrust
    usual: steel
    given: {fa: $}
    fails_at: [3700]
    silent_at: [3600]

  # The peaks make 0.25, but the thrust comes with the lighter radial load.
  - rule: joint.too-much-thrust
    usual: cycle
    given: {duty: [{share: 0.5, fr: 4000, rpm: 10}, {share: 0.5, fr: $, fa: 1000, rpm: 0}]}
    fails_at: [2000]
    silent_at: [4000]

  - rule: joint.thrust-alone
    usual: steel
    given: {fr: $, fa: 100}
    fails_at: [0]
    silent_at: [1000]

  - rule: joint.thrust-alone
    usual: cycle
    given: {duty: [{share: 0.5, fr: 4000, rpm: 10}, {share: 0.5, fr: 0, fa: $, rpm: 0}]}
    fails_at: [1000]
    silent_at: [0]

  - rule: joint.static-rating
    usual: rod-end
    figures:
      checks[static-safety].limit: 1

  - rule: joint.rod-end-under-varying-load
    usual: rod-end
    given: {bearing: SKF SI 25 C, load_direction: $}
    fires_at: [pulsating, alternating]
    silent_at: [steady]
    figures:
      checks[static-safety].limit: 0.5

  - rule: joint.rod-end-with-a-grease-hole
    usual: rod-end
    given: {bearing: $, load_direction: alternating}
    fires_at: [SKF SI 25 ES, SKF SA 25 ES]
    silent_at: [SKF SI 12 E, SKF GE 25 ES]
    figures:
      checks[static-safety].limit: 0.35

  - rule: joint.static-safety
    usual: turning
    given: {rpm: 0, fr: $}
    passes_at: [214000]
    marginal_at: [218000, 239000]
    fails_at: [241000]

  - rule: joint.rod-end-side-load
    usual: rod-end
    given: {fr: 40000, fa: $}
    passes_at: [1, 8000]
    marginal_at: [8200, 8900]
    fails_at: [9100]
    silent_at: [0]

  # It tilts by 7°.
  - rule: joint.tilt
    usual: steel
    given: {misalignment: $}
    passes_at: [6.2]
    marginal_at: [6.4, 6.9]
    fails_at: [7.1]

  - rule: joint.temperature
    usual: steel
    given: {operating_temperature: $}
    passes_at: [178]
    marginal_at: [182, 199]
    fails_at: [201]

  - rule: joint.hot-seals
    usual: fabric
    given: {operating_temperature: $}
    marginal_at: [101]
    silent_at: [100]

  - rule: joint.cold
    usual: steel
    given: {operating_temperature: $}
    marginal_at: [-21]
    silent_at: [-20]

  - rule: joint.open-in-dirt
    usual: steel
    given: {bearing: $, environment: dust}
    marginal_at: [SKF GE 25 ES]
    silent_at: [SKF GE 25 ES-2RS]

  - rule: joint.corrodes
    usual: steel
    given: {environment: $}
    marginal_at: [corrosive, submerged, food]
    silent_at: [dust]

  - rule: joint.shock
    usual: steel
    given: {shock: $}
    marginal_at: [moderate, heavy]
    silent_at: [light]

  - rule: joint.room-outside
    usual: steel
    given: {max_outside: $}
    passes_at: [42]
    fails_at: [41]

  - rule: joint.room-in-width
    usual: steel
    given: {max_width: $}
    passes_at: [20]
    fails_at: [19]

  - rule: joint.cannot-split
    usual: steel
    given: {split: $}
    fails_at: [yes]
    silent_at: [no]

  - rule: joint.on-another-pin
    usual: steel
    given: {bore: $}
    fails_at: [24.89, 25.11]
    silent_at: [24.91, 25.09]

  - rule: joint.fits-not-catalogued
    usual: steel

  - rule: joint.temperature
    usual: steel
    given: {ambient_temperature: $}
    fails_at: [201]
