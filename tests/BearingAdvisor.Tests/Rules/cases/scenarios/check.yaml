usual:
  ball:
    ask: check
    given:
      fr: 1000
      rpm: 1000
      required_life: 10000
      bearing: {type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}
  rolling:
    ask: check
    given: {fr: 1000, rpm: 1000, required_life: 10000}

cases:
  - usual: ball
    given: {required_life: null}
    expect:
      verdict: incomplete
      checks.0.verdict: not-checked

  - usual: rolling
    given: {bearing: {type: deep-groove-ball, d_mm: 40}}
    expect:
      verdict: incomplete
    absent: [results.basic_life_h]

  - usual: ball
    given: {required_life: null, machine: farm}
    expect:
      results.required_life_h: 3000

  - usual: ball
    given: {required_life: null, machine: hand-tool}
    expect:
      results.required_life_h: 8000

  - usual: ball
    given: {required_life: null, machine: crane}
    expect:
      results.required_life_h: 12000

  - usual: ball
    given: {required_life: null, machine: gearbox}
    expect:
      results.required_life_h: 25000

  - usual: ball
    given: {required_life: null, machine: fan}
    expect:
      results.required_life_h: 30000

  - usual: ball
    given: {required_life: null, machine: pump}
    expect:
      results.required_life_h: 50000

  - usual: ball
    given: {required_life: null, machine: wind-turbine}
    expect:
      results.required_life_h: 100000

  - usual: ball
    given: {required_life: null, machine: ship}
    expect:
      results.required_life_h: 100000

  - usual: ball
    given: {required_life: null, machine: power-plant}
    expect:
      results.required_life_h: 200000

  - usual: ball
    given: {fr: 4000, reliability: 95}
    matches:
      checks.0.value: ['^106[0-9]{2}\.']

  - usual: ball
    given: {method: gost, shock: light, rotating_ring: outer}
    expect:
      results.equivalent_load_N: 1440

  - usual: ball
    given: {method: gost, shock: moderate}
    expect:
      results.equivalent_load_N: 1500

  - usual: ball
    given: {method: gost, shock: heavy, operating_temperature: 200}
    expect:
      results.equivalent_load_N: 3125

  - usual: ball
    given: {rotating_ring: outer, shock: moderate}
    expect:
      results.equivalent_load_N: 1000
    matches:
      notes: [adds nothing for shock]

  - usual: ball
    given: {method: gost, shock: heavy, load_factor: 2, temperature_factor: 1.5}
    expect:
      results.equivalent_load_N: 3000

  - usual: ball
    given: {fa: 12kN}
    matches:
      checks: [load-factors]

  - usual: ball
    given: {split: true}
    expect:
      verdict: fail

  - usual: ball
    given: {oscillating: true}
    expect:
      verdict: marginal

  - usual: ball
    given: {environment: [submerged, food]}
    expect:
      verdict: marginal
      results.seals.choice: rubber-lip
    matches:
      notes: [food-grade]

  - usual: ball
    expect:
      results.lubrication.method: grease
      results.seals.choice: rubber-lip

  - usual: ball
    given: {rpm: 3000}
    expect:
      results.seals.choice: labyrinth

  - usual: ball
    given: {rpm: 12500}
    expect:
      results.lubrication.dn_method: oil-drip
      results.lubrication.method: oil-circulation
      results.seals.choice: oil-return-groove

  - usual: ball
    given: {rpm: 36000}
    expect:
      results.lubrication.method: oil-jet
    matches:
      reasons: [leaves 1 700 000 to 2 000 000 open]

  - usual: rolling
    given: {bearing: {type: angular-contact-ball, design: four-point, d_mm: 50, n_limit_rpm: 20000}, rpm: 13000}
    expect:
      results.lubrication.method: oil-drip

  - usual: rolling
    given: {bearing: {type: deep-groove-ball, sealing: shield-2, d_mm: 50, D_mm: 90}, rpm: 12000}
    expect:
      results.lubrication.method: grease
    matches:
      checks: [closed bearing]

  - usual: rolling
    given: {bearing: 22212 E, maker: SKF, fr: 8kN, rpm: 3000}
    expect:
      results.lubrication.dn_method: grease
      results.lubrication.method: oil-bath

  - usual: rolling
    given: {bearing: 80208, maker: GOST}
    expect:
      checks.3.limit: 6666

  - usual: rolling
    given: {bearing: 53508, maker: GOST, fr: 3kN}
    expect:
      verdict: incomplete
    matches:
      checks: [No speed limit]
      notes: [often half]

  - usual: rolling
    given: {bearing: 3508Н, maker: CRAFT, fr: 3kN, fa: 500}
    expect:
      verdict: incomplete
    matches:
      notes: [CRAFT]
    absent: [results.basic_life_h]

  - usual: rolling
    given: {bearing: 7208 C, maker: NSK, fa: 1kN}
    matches:
      results.equivalent_load_N: ['^17[0-9]{2}\.']

  - usual: rolling
    given: {bearing: NUP 208 ECP, fr: 3kN, misalignment: 0.01}
    expect:
      verdict: incomplete

  - usual: rolling
    given: {bearing: NA 4908, fa: 100}
    expect:
      verdict: fail

  - usual: rolling
    given: {bearing: 6208, environment: corrosive}
    expect:
      verdict: marginal
    matches:
      checks: [corrodes]

  - usual: rolling
    given: {bearing: 3208 A, fa: 500}
    expect:
      results.needs_opposed_partner: False
    matches:
      trace: [a single row is enough]

  - usual: rolling
    given: {bearing: 7208 BEP, fa: 500, axial_direction: both}
    expect:
      results.needs_opposed_partner: True
    matches:
      trace: [takes both by itself]

  - usual: rolling
    given: {bearing: 6208-2RZ, environment: splash}
    expect:
      results.seals.choice: rubber-lip

  - usual: rolling
    given: {fr: null, a: {bearing: 30208, fr: 3200}, b: {bearing: 30208, fr: 6400}, maker: SKF}
    expect:
      results.a.axial_load_N: 2000
      results.b.axial_load_N: 2000
      verdict: pass
      results.a.needs_opposed_partner: False

  - usual: rolling
    given:
      fr: null
      a: {bearing: 30208, fr: 3200}
      b: {bearing: 30208, fr: 3200}
      maker: SKF
      external_axial: -20kN
      induced_axial_factor: 0.6
    expect:
      results.a.axial_load_N: 21200
      verdict: fail
      checks.0.id: a.life

  - usual: rolling
    given: {fr: null, a: {bearing: 7208 C, fr: 2000}, b: {bearing: 7208 C, fr: 2000}}
    matches:
      results.a.axial_load_N: ['^8[0-9]{2}\.']

  - usual: rolling
    given:
      bearing: {type: angular-contact-ball, contact_angle_deg: 40, arrangement: back-to-back}
      fa: 1000
      axial_direction: both
    expect:
      results.equivalent_load_N: 1550
      results.needs_opposed_partner: False

  - usual: rolling
    given: {bearing: {type: tapered-roller, e: 0.375, arrangement: face-to-face}, fa: 100}
    expect:
      results.equivalent_load_N: 1180

  - usual: ball
    given: {fr: null, rpm: null, duty: [{share: 1, fr: 1kN, rpm: 1000}, {share: 0, fr: 25kN, rpm: 0}]}
    expect:
      results.equivalent_load_N: 1000
      results.static_safety: 0.8
      verdict: fail

  - usual: ball
    given: {fr: null, rpm: null, duty: [{share: 0.5, fr: 4kN, rpm: 1000}, {share: 0.5, fr: 0, rpm: 0}]}
    matches:
      results.basic_life_h: ['^33333\.']

  - usual: rolling
    given:
      bearing: NU 208 ECP
      fr: null
      rpm: null
      duty: [{share: 0.5, fr: 4kN, rpm: 1000}, {share: 0.5, fr: 100, rpm: 1000}]
    expect:
      verdict: fail

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN, fa: 1kN, rpm: 1500, lubricant: skf lgmt2}
    expect:
      results.relubrication_g: 7.2
    matches:
      results.kappa: ['^1\.86']
      results.a_iso: ['^4\.3[01]']
      results.modified_life_h: ['^430[0-9]{2}\.']

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 1500, rpm: 1500, operating_temperature: 85, vertical: true}
    expect:
      results.lubrication.product: LGMT 3
    matches:
      results.relubrication_interval_h: ['^3289\.']

  - usual: rolling
    given: {bearing: NU 208 ECP, fr: 3kN, rpm: 1500, shock: moderate}
    matches:
      results.relubrication_interval_h: ['^4605\.']

  - usual: ball
    given: {fr: 11kN}
    matches:
      notes: [continuously]
    absent: [results.relubrication_interval_h]

  - usual: ball
    given: {environment: dust}
    matches:
      assumptions: [dirt gets past]
      results.relubrication_interval_h: ['^7119\.']

  - usual: ball
    given: {lubricant: Консталин, environment: [food, splash]}
    expect:
      verdict: fail
    matches:
      checks: [resist water, not listed as food]

  - usual: ball
    given: {lubricant: Литол-24}
    expect:
      verdict: pass
      checks[modified-life].verdict: not-checked
    absent: [results.kappa]

  - usual: ball
    given: {lubricant: VG 68}
    expect:
      results.lubrication.method: oil-bath
      results.seals.choice: rubber-lip
      results.oil_change_months: 6

  - usual: ball
    given: {lubricant: Солидол С, machine: gearbox, operating_temperature: 70}
    expect:
      verdict: fail
    matches:
      checks: [calls for oil]

  - usual: ball
    given: {lubricant: LGEM 2}
    expect:
      verdict: fail

  - usual: ball
    given: {lubricant: LGLT 2, vertical: true}
    matches:
      trace: [cheapest, stays in place]

  - usual: rolling
    given: {bearing: 208, maker: GOST}
    expect:
      results.lubrication.product: Литол-24

  - usual: rolling
    given: {bearing: 208, maker: GOST, lubricant: LGMT 2}
    matches:
      trace: [GOST lubricants come first]

  - usual: ball
    given: {environment: food, operating_temperature: -45}
    matches:
      checks: [No grease in the catalogue]

  - usual: rolling
    given: {bearing: 32310, maker: SKF, fr: 0, fa: 20kN, rpm: 300, axial_direction: both}
    expect:
      verdict: marginal
    matches:
      checks: [fit two]

  - usual: rolling
    given: {bearing: 22208 K, fr: 8kN}
    expect:
      results.bearing.variant: tapered-bore
    matches:
      results.mounting.advice: [sleeve]

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN}
    expect:
      results.fits.shaft: k5
      results.fits.shaft_lower_um: 2
      results.fits.shaft_upper_um: 13
      results.fits.housing: H7
      results.clearance.group: CN
    figures:
      results.clearance.loss_um: 12.8

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN, rotating_ring: outer}
    expect:
      results.fits.shaft: h6
      results.fits.housing: N7

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN, shock: heavy}
    expect:
      results.fits.shaft: k5
      results.fits.housing: M7

  - usual: rolling
    given: {bearing: 6204, maker: SKF, fr: 2kN, shock: heavy, rotating_ring: outer}
    expect:
      results.fits.housing: P7
      results.clearance.group: C4

  - usual: rolling
    given: {bearing: 30208, maker: SKF, fr: 5kN}
    expect:
      results.fits.shaft: m5
    absent: [results.clearance]

  - usual: rolling
    given: {bearing: NA 4908, fr: 5kN}
    expect:
      results.fits.shaft: m6

  - usual: rolling
    given: {bearing: NKS 40, fr: 5kN}
    expect:
      results.fits.housing: H7
    absent: [results.fits.shaft]

  - usual: rolling
    given: {bearing: 51108, fr: 0, fa: 2kN}
    expect:
      results.fits.shaft: h6
      results.fits.housing: H8

  - usual: rolling
    given: {fr: null, maker: SKF, a: {bearing: 6308, fr: 3kN}, b: {bearing: NU 208 ECP, fr: 2kN}, external_axial: 500}
    expect:
      results.a.role: locating
      results.a.axial_load_N: 500
      verdict: pass
    matches:
      results.b.mounting.advice: [grows inside]

  - usual: rolling
    given: {fr: null, a: {bearing: NU 208 ECP, fr: 3kN}, b: {bearing: NU 208 ECP, fr: 2kN}}
    expect:
      verdict: fail
    matches:
      checks: [cannot take thrust both ways]

  - usual: rolling
    given: {fr: null, a: {bearing: 6208, fr: 1kN}, b: {bearing: 30208, fr: 2kN}}
    expect:
      verdict: fail

  - usual: rolling
    given:
      fr: null
      maker: SKF
      a: {bearing: 30208, fr: 3200}
      b: {bearing: 30208, fr: 3200}
      external_axial: 2kN
      axial_direction: both
    expect:
      results.a.axial_load_N: 3000
      results.b.axial_load_N: 3000

  - usual: rolling
    given: {fr: null, maker: SKF, rpm: 700, a: {bearing: 30206, fr: 3kN}, b: {bearing: 30208, fr: 6kN}}
    expect:
      results.a.lubrication.product: LGMT 3
      results.b.lubrication.product: LGMT 3
    matches:
      reasons: [serves both]

  - usual: rolling
    given: {bearing: 30208, role: floating, fr: 3kN}
    expect:
      verdict: fail

  - usual: rolling
    given: {bearing: 6208, role: floating, shock: heavy}
    expect:
      verdict: marginal

  - usual: rolling
    given: {bearing: 7208 BECBP/DB, fr: 3kN}
    expect:
      results.bearing.C0_kN: 52
      results.order_designation: '2 × 7208 BECBP'
      results.needs_opposed_partner: False
    matches:
      results.bearing.C_kN: ['^59.29']
      checks: [8800]

  - usual: rolling
    given: {bearing: 30208/DF, maker: SKF, fr: 5kN, fa: 1kN}
    expect:
      results.order_designation: 30208/DF
    matches:
      results.bearing.C_kN: ['^129.9']
      results.equivalent_load_N: ['^6824']

  - usual: rolling
    given: {bearing: 7208 BECBP/DT, fr: 3kN}
    expect:
      results.needs_opposed_partner: True

  - usual: rolling
    given: {bearing: 6208-2RS, maker: SKF, fr: 3kN, rotating_ring: outer}
    expect:
      results.order_designation: 6208-2RSH/C3
    matches:
      notes: [group C3]

  - usual: rolling
    given: {bearing: 6208-2RS, maker: SKF, fr: 3kN}
    expect:
      results.order_designation: 6208-2RSH
    matches:
      results.mounting.advice: [Never wash]

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN, needs: precise}
    expect:
      results.order_designation: 6208/P5
      results.mounting.shaft_shoulder_min_mm: 47
      results.fits.shaft_interference_min_um: 2
      results.fits.shaft_interference_max_um: 25

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN, needs: precise, rotating_ring: outer}
    expect:
      results.order_designation: 6208/P53

  - usual: rolling
    given: {bearing: 6208/P63, maker: NSK, fr: 3kN}
    expect:
      results.order_designation: 6208 C3 P6

  - usual: rolling
    given: {bearing: 6208/S1, maker: SKF, fr: 3kN, rotating_ring: outer}
    expect:
      results.order_designation: 6208/C3S1

  - usual: rolling
    given: {bearing: 6208/S3, maker: SKF, fr: 3kN}
    absent: [results.order_designation]

  - usual: rolling
    given: {bearing: 208, maker: GOST, fr: 3kN, rotating_ring: outer}
    expect:
      results.order_designation: 70-208
      results.clearance.group: 7
    matches:
      results.mounting.advice: [no shoulder]

  - usual: rolling
    given: {bearing: 208, maker: GOST, fr: 3kN, needs: precise, rotating_ring: outer}
    expect:
      results.order_designation: 75-208

  - usual: rolling
    given: {bearing: 32208, system: gost, maker: GOST, fr: 3kN}
    expect:
      results.clearance.group: normal

  - usual: rolling
    given: {bearing: 6208, rotating_ring: outer}
    matches:
      results.mounting.advice: [outer ring into its housing]

  - usual: ball
    given: {current_grease: LGMT 2}
    expect:
      results.lubrication.product: LGMT 2
      results.lubrication.changeover: same

  - usual: ball
    given: {current_grease: LGMT 2, lubricant: Alvania S2}
    expect:
      results.lubrication.changeover: compatible

  - usual: ball
    given: {current_grease: LGMT 2, lubricant: LGMT 3}
    expect:
      results.lubrication.changeover: test
      verdict: marginal

  - usual: ball
    given: {current_grease: Консталин, lubricant: LGMT 2}
    expect:
      results.lubrication.changeover: incompatible

  - usual: ball
    given: {current_grease: LGET 2, lubricant: LGED 2}
    expect:
      results.lubrication.changeover: incompatible

  - usual: ball
    given: {current_grease: LGET 2, lubricant: LGMT 2}
    expect:
      results.lubrication.changeover: incompatible

  - usual: ball
    given: {lubricant: LGHP 2}
    matches:
      assumptions: [lithium grease]

  - usual: ball
    given: {lubricant: {kind: oil, v40_mm2_s: 68, viscosity_index: 95}}
    matches:
      results.lubrication.specification.v100_mm2_s: ['^8.5[23]']
      results.kappa: ['^1.16']

  - usual: ball
    given: {environment: splash, rpm: 5000}
    expect:
      results.seals.material: NBR
      results.seals.guard: flinger
    matches:
      results.seals.counterface: [0.2]

  - usual: ball
    given: {environment: splash, rpm: 13000}
    matches:
      checks: [gap lets liquid in]

  - usual: ball
    given: {rpm: null, swing: 180, swings_per_minute: 100, fr: 4000}
    expect:
      verdict: pass
    matches:
      results.basic_life_h: ['^166666']

  - usual: rolling
    given: {bearing: {type: deep-groove-ball, d_mm: 40, C_kN: 30, C0_kN: 20}}
    expect:
      results.friction.method: coefficient
      results.friction.moment_Nmm: 30

  - usual: rolling
    given: {bearing: 6208, maker: SKF, fr: 3kN, fa: 1kN, rpm: 1500, lubricant: LGMT 2}
    matches:
      results.friction.moment_Nmm: ['^16(0.9|1.0)']
      results.friction.power_W: ['^25.2']
      results.first_fill_cm3: ['^20.4']

  - usual: ball
    given: {fr: 4000, operating_viscosity: 8, contamination_factor: 1, proven_additives: yes}
    expect:
      results.a_iso: 3

  - usual: rolling
    given: {bearing: 22212 EK/C3, maker: SKF, fr: 8kN}
    matches:
      results.mounting.advice: [adapter sleeve H 312, 0.45 to 0.54 mm up the taper]
    expect:
      results.order_designation: 22212 EK/C3
      results.fits.shaft: h9

  - usual: rolling
    given: {bearing: 6208 N}
    absent: [results.order_designation]

  - usual: rolling
    given: {bearing: 6208-2RS, lubricant: VG 68}
    expect:
      verdict: fail

  - usual: rolling
    given: {bearing: 6208-2RS, environment: food}
    expect:
      verdict: marginal

  - usual: rolling
    given: {bearing: 6208, lubricant: LGHP 2, operating_temperature: 105}
    expect:
      results.lubrication.method: grease
      results.relubrication_g: 7.2
    absent: [results.oil_change_months]

  - usual: rolling
    given: {bearing: 6208, lubricant: LGEV 2, rpm: 5000}
    expect:
      verdict: fail

  - usual: rolling
    given: {bearing: 6208, lubricant: VG 680, operating_temperature: -35}
    expect:
      verdict: marginal

  - usual: ball
    given: {fr: 500, lubricant: LGMT 2, operating_viscosity: 5}
    expect:
      verdict: marginal
    matches:
      reasons: [EP additives]

  - usual: ball
    given: {fr: 500, lubricant: LGEP 2, operating_viscosity: 5}
    expect:
      verdict: pass

  - usual: rolling
    given: {bearing: 6208, rpm: 9000, required_life: 5000, lubricant: LGLT 2, operating_viscosity: 7}
    expect:
      verdict: fail
      results.lubrication.method: grease

  - usual: rolling
    given: {bearing: 6208-2RS, rpm: 1450, required_life: 20000, reliability: 99}
    expect:
      verdict: marginal

  - usual: ball
    given: {lubricant: VG 68, environment: food}
    expect:
      verdict: marginal

  - usual: ball
    given: {shock: heavy}
    expect:
      verdict: marginal

  - usual: ball
    given: {shock: heavy, load_factor: 1}
    expect:
      verdict: pass

  - usual: ball
    given: {lubricant: VG 68, vertical: yes}
    matches:
      results.lubrication.advice: [upright]

  - usual: ball
    given: {lubricant: LGMT 2, operating_viscosity: 1}
    expect:
      verdict: incomplete

  - usual: rolling
    given: {fr: null, a: {bearing: 6208, fr: 1kN}, b: {bearing: 6208, fr: 1kN}, vertical: yes}
    expect:
      verdict: marginal

  - usual: rolling
    given: {fr: null, a: {bearing: NJ208, fr: 3kN}, b: {bearing: NU208, fr: 2kN}, external_axial: 500}
    expect:
      results.a.role: locating

  - usual: rolling
    given: {bearing: 6208, machine: gearbox, vertical: yes}
    expect:
      results.lubrication.method: grease
    matches:
      notes: [upper bearing]

  - usual: rolling
    given: {bearing: 6208-2Z, lubricant: LGLT 2}
    matches:
      results.grease_life_h: ['^5257']

  - usual: rolling
    given: {bearing: 22216E, maker: SKF, fr: 6kN, fa: 1.4kN, rpm: 400, lubricant: LGEP 2}
    expect:
      verdict: pass

  # What holds for both supports is said once, as a plain sentence.
  - usual: rolling
    given: {fr: null, a: {bearing: 6208, fr: 1kN}, b: {bearing: 6208, fr: 1kN}}
    expect:
      results.taken_for: 6208 is taken for FAG 6208, the lowest rated of 6 matches under this duty.

  # P = 40 kN/(60·1000·10 000/10⁶)^⅓ = 4743 N, rounded down to three digits.
  - usual: ball
    given: {find_load: true, fr: null}
    figures: {results.permissible_radial_load_N: 4740}
    absent: [results.permissible_axial_load_N]

  # Given loads set only the direction. So light a thrust is below e, and leaves P = Fr.
  - usual: ball
    given: {find_load: true, fr: 10, fa: 1}
    figures: {results.permissible_radial_load_N: 4740, results.permissible_axial_load_N: 474}
