usual:
  seat:
    ask: advise
    given: {fr: 1000, rpm: 1000, required_life: 10000, bore: 40}

cases:
  - usual: seat
    given: {fr: 3kN, fa: 500, rpm: 1450, required_life: 20000}
    expect:
      verdict: pass
      results.bearing.designation: 6308-2Z
      results.bearing.count: 1
      results.rejected.0.faults.0.id: life

  - usual: seat
    given: {fr: 18kN, rpm: 500}
    expect:
      results.indicated_type: deep-groove-ball
    matches:
      results.bearing.designation: ['^NU']
      reasons: [No common deep]

  - usual: seat
    given: {fr: 3kN, fa: 2kN}
    expect:
      results.bearing.type: angular-contact-ball
      results.needs_opposed_partner: True
      verdict: marginal

  - usual: seat
    given: {fr: 3kN, fa: 2kN, axial_direction: both}
    expect:
      results.bearing.design: double-row
      results.needs_opposed_partner: False

  - usual: seat
    given: {fr: 4kN, fa: 7kN, rpm: 500}
    expect:
      results.bearing.type: tapered-roller
      results.needs_opposed_partner: True

  - usual: seat
    given: {fr: 0, fa: 6kN, rpm: 300}
    expect:
      results.bearing.type: thrust-ball
    matches:
      notes: [radial bearing]

  - usual: seat
    given: {fr: 0, fa: 20kN, rpm: 100, shock: heavy}
    expect:
      results.bearing.type: thrust-cylindrical-roller

  - usual: seat
    given: {fr: 0, fa: 60kN, rpm: 200, bore: 100, misalignment: 0.25}
    expect:
      results.bearing.type: thrust-spherical-roller

  - usual: seat
    given: {misalignment: 1}
    expect:
      results.bearing.type: self-aligning-ball

  - usual: seat
    given: {fr: 12kN, misalignment: 1}
    expect:
      results.bearing.type: spherical-roller

  - usual: seat
    given: {fr: 5kN, max_outside: 62}
    expect:
      results.bearing.type: needle-roller
    absent: [results.bearing.design]

  - usual: seat
    given: {fr: 3kN, max_outside: 52, shaft_raceway: true}
    expect:
      results.bearing.design: ringless
    matches:
      notes: [raceway]

  - usual: seat
    given: {fr: 3kN, max_outside: 48}
    expect:
      results.family: plain
    matches:
      reasons: [No rolling bearing passes]

  - usual: seat
    given: {fr: 4kN, shock: heavy}
    expect:
      results.bearing.type: cylindrical-roller
    matches:
      notes: [plain bearing]

  - usual: seat
    given: {fr: 4kN, fa: 2kN, shock: heavy}
    expect:
      results.bearing.type: tapered-roller

  - usual: seat
    given: {environment: corrosive, fa: 400}
    expect:
      results.bearing.variant: stainless
      results.bearing.sealing: seal-2

  - usual: seat
    given: {environment: dust}
    expect:
      results.bearing.sealing: seal-2
      results.seals.choice: integral

  - usual: seat
    given: {environment: dust, machine: gearbox}
    expect:
      results.bearing.sealing: open
      results.lubrication.method: oil-splash

  - usual: seat
    given: {rpm: 9000, fr: 600}
    expect:
      results.family: rolling
      verdict: pass

  - usual: seat
    given: {needs: quiet}
    expect:
      results.family: rolling
      checks.1.limit: 2

  - usual: seat
    given: {split: true, rpm: 300}
    expect:
      results.family: plain
      results.construction.build: split
      verdict: pass

  - usual: seat
    given: {environment: submerged, fr: 300, rpm: 100}
    expect:
      results.family: plain
      results.liner.water_lubricated: True

  - usual: seat
    given: {bore: 3000, fr: 500kN, rpm: 10}
    expect:
      results.family: plain
    matches:
      reasons: [too large]

  - usual: seat
    given: {family: plain, rpm: 300}
    expect:
      results.family: plain
    absent: [results.bearing]

  - usual: seat
    given: {type: tapered-roller, fr: 3kN}
    expect:
      results.bearing.type: tapered-roller
      results.indicated_type: deep-groove-ball

  - usual: seat
    given: {type: thrust-spherical-roller, bore: 20}
    expect:
      verdict: fail
      checks.0.id: candidates

  - usual: seat
    given: {fr: 400kN, bore: 20}
    expect:
      verdict: fail
      results.nearest_miss.verdict: fail
    absent: [results.bearing]

  - usual: seat
    given: {bore: null, torque: 100}
    expect:
      results.bore_mm: 35
    matches:
      reasons: [32.4 mm]

  - usual: seat
    given: {bore: null, power: 10.472 kW, allowable_shear: 25}
    expect:
      results.bore_mm: 30

  - usual: seat
    given: {bore: 41}
    expect:
      results.bearing.d_mm: 45
    matches:
      reasons: [not a standard]

  - usual: seat
    given: {required_life: null}
    expect:
      results.required_life_h: 20000
    matches:
      assumptions: [20 000 h]

  - usual: seat
    given: {maker: gost}
    expect:
      results.bearing.maker: GOST
    matches:
      assumptions: [estimated]

  - usual: seat
    given: {system: gost}
    expect:
      results.bearing.system: gost

  - usual: seat
    given: {required_life: null, liner: nylon, lubrication: dry, fr: 6000, rpm: 1, operating_temperature: 80}
    expect:
      verdict: marginal
    matches:
      checks: [heat leaves]

  - usual: seat
    given: {required_life: null, family: plain, lubrication: grease, rpm: 50, machine: pump}
    expect:
      verdict: marginal
    matches:
      checks: ['lasts 50.?000 h']

  - usual: seat
    given: {required_life: null, family: plain, rpm: 100, lubricant: LGMT 2}
    expect:
      results.construction.lubricant: grease
    matches:
      reasons: [Renew the LGMT 2]

  - usual: seat
    given: {family: plain, lubricant: 10W40}
    expect:
      results.film.oil: SAE 10W-40

  - usual: seat
    given: {fr: 3kN, rpm: 60000}
    expect:
      verdict: fail
      results.nearest_miss.bearing.type: cylindrical-roller
    matches:
      results.nearest_miss.faults: [speed]
      reasons: [No plain bearing passes either]

  - usual: seat
    given: {environment: splash}
    expect:
      results.bearing.contact_seals: True
      results.seals.choice: integral

  - usual: seat
    given: {misalignment: 2}
    expect:
      results.bearing.type: self-aligning-ball
      verdict: pass

  - usual: seat
    given: {misalignment: 0.1}
    expect:
      results.bearing.type: self-aligning-ball

  - usual: seat
    given: {fr: null, fa: 3kN}
    matches:
      assumptions: [no radial load]

  - usual: seat
    given: {liner: b16}
    expect:
      results.family: plain
      results.liner.id: b16

  - usual: seat
    given: {liner: {p_max_MPa: 5, v_max_m_s: 3, pv_max_MPa_m_s: 5}, required_life: null}
    expect:
      results.liner.id: custom
      verdict: pass

  - usual: seat
    given: {fr: null, rpm: null, duty: [{share: 0.9, fr: 1kN, rpm: 1000}, {share: 0.1, fr: 5kN, rpm: 500}]}
    expect:
      results.bearing.designation: 6008
    absent: [input.radial_load_N]

  - usual: seat
    given: {environment: [food, splash]}
    expect:
      results.lubrication.specification.food_grade: True
    matches:
      notes: [filled with this grease]

  - usual: seat
    given: {fr: 3kN, operating_viscosity: 4, contamination_factor: 0.1}
    expect:
      verdict: pass
      results.bearing.designation: NU 208 ECP

  - usual: seat
    given: {environment: submerged, fr: 2kN, rpm: 1450}
    expect:
      results.family: rolling
      verdict: marginal

  # A 6308 would last within 10 % of this, so a roller bearing that passes cleanly comes first; the heavy 6408 does not.
  - usual: seat
    given: {fr: 3kN, rpm: 1450, required_life: 30000}
    expect:
      results.bearing.designation: NU 208 ECP
      verdict: pass

  - usual: seat
    given: {fr: 3kN, rpm: 1450, required_life: 30000, type: deep-groove-ball}
    expect:
      results.bearing.designation: 6308-2Z
      verdict: marginal

  - usual: seat
    given: {fr: 10, bore: 3}
    expect:
      results.bearing.sealing: shield-2
      results.seals.choice: integral

  - usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}}
    expect:
      results.arrangement: locating-floating
      results.a.role: floating
      results.b.role: locating
      results.b.bearing.type: deep-groove-ball

  - usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, locating: a, external_axial: 1500}
    expect:
      results.a.role: locating
      results.a.axial_load_N: 1500
      results.b.axial_load_N: 0
      results.a.bearing.design: double-row

  - usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, external_axial: 1500}
    expect:
      results.arrangement: back-to-back
      results.b.bearing.type: angular-contact-ball
      verdict: pass
    absent: [results.b.bearing.design, results.b.alternatives]

  - usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, external_axial: 1500, shock: moderate, arrangement: face-to-face}
    expect:
      results.arrangement: face-to-face
      results.a.bearing.type: tapered-roller

  - usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, external_axial: 700, type: deep-groove-ball}
    expect:
      results.arrangement: locating-floating
      results.b.bearing.type: deep-groove-ball

  - usual: seat
    given: {fr: null, a: {fr: 2000}, b: {fr: 2000}, type: tapered-roller}
    expect:
      results.arrangement: back-to-back
      results.a.bearing.type: tapered-roller

  - usual: seat
    given: {fr: null, a: {fr: 12kN}, b: {fr: 9kN}, external_axial: 4kN}
    expect:
      results.a.bearing.type: tapered-roller
    matches:
      reasons: [No pair of the first type]

  - usual: seat
    given: {fr: null, a: {fr: 900}, b: {fr: 600}, external_axial: 2400, span: 600}
    expect:
      results.b.bearing.count: 2
      results.b.bearing.arrangement: back-to-back
      results.a.bearing.count: 1

  - usual: seat
    given: {fr: 8kN, rpm: 1480, bore: 80, full_film: yes}
    expect:
      results.family: plain
      results.construction.friction_regime: fluid

  - usual: seat
    given: {fr: 8kN, rpm: 1480, bore: 80, compare: yes}
    expect:
      results.family: rolling
      results.comparison.1.family: plain
    matches:
      results.comparison.1.life_limit: [starts]

  - usual: seat
    given: {shock: moderate}
    absent: [results.comparison]

  - usual: seat
    given: {shock: moderate, rpm: 400}
    expect:
      results.comparison.0.family: rolling
    matches:
      results.comparison.1.friction_power_W: ['\d']

  - usual: seat
    given: {needs: low-cost, rpm: 100}
    expect:
      results.comparison.0.family: plain
      results.comparison.1.family: rolling

  - usual: seat
    given: {split: yes, compare: yes}
    matches:
      reasons: [none to compare]
    absent: [results.comparison]

  - usual: seat
    given: {oil: VG 46}
    matches:
      notes: [oil is that of a plain]

  - usual: seat
    given: {lubrication: dry, family: rolling}
    expect:
      verdict: marginal

  - usual: seat
    given: {lubrication: oil}
    matches:
      assumptions: [is for plain bearings]

  # One double-direction bearing does it; 52310 has a shaft washer for 40 mm.
  - usual: seat
    given: {fr: 0, fa: 20kN, rpm: 100, axial_direction: both}
    expect:
      results.bearing.designation: 52310
      results.bearing.count: 1

  - usual: seat
    given: {fr: 0, fa: 20kN, rpm: 100, axial_direction: both, maker: NSK}
    expect:
      results.bearing.count: 2

  # So slow a bearing would like a thicker oil, but the gears take VG 320 at most.
  - usual: seat
    given: {fr: 2kN, rpm: 120, machine: gearbox}
    expect:
      results.lubrication.product: ISO VG 320

  # With no shaft yet: C = 1000 N·(60·1000·10 000/10⁶)^⅓ = 8434 N is needed.
  - usual: seat
    given: {bore: null}
    figures: {results.required_C_kN: 8.434}
    matches: {verdict: [pass|marginal], assumptions: [No shaft was given]}
    expect: {results.bearing.type: deep-groove-ball}

  # An inch shaft gets an inch bearing, and not the next metric bore.
  - usual: seat
    given: {bore: 1 in}
    figures: {results.bearing.d_mm: 25.4}
    matches: {verdict: [pass|marginal]}

  - usual: seat
    given: {bore: 3/4 in, fr: 500}
    figures: {results.bearing.d_mm: 19.05}
    matches: {verdict: [pass|marginal]}

  - usual: seat
    given: {bore: 1 7/16 in}
    figures: {results.bearing.d_mm: 36.513}
    expect: {results.bearing.type: insert-ball}
    matches: {verdict: [pass|marginal]}

  # The life needs C = 3500 N·600^⅓ = 29.52 kN. SKF and NTN rate 6208 at 32.5, NSK and Koyo at 29.1, Timken at 29.5.
  - usual: seat
    given: {fr: 3500}
    matches: {results.bearing.designation: [^6208]}
    expect:
      results.bearing.maker: SKF
      results.other_makers[NTN 6208].verdict: pass
      results.other_makers[NSK 6208].verdict: fail
      results.other_makers[Koyo 6208].verdict: fail
      results.other_makers[Timken 6208].verdict: fail
    figures:
      results.other_makers[NSK 6208].basic_life_h: 9579
    absent: ["results.other_makers[SKF 6208]"]

  - usual: seat
    given: {fr: 3500, maker: SKF}
    expect: {results.bearing.maker: SKF}
    absent: [results.other_makers]
