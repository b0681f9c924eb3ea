title: Pins
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  f_yp: {title: Yield strength of the pin, unit: MPa}
  f_up: {title: Ultimate strength of the pin, unit: MPa}
  F_pin_Ed: {title: Force on the pin, printed: F_Ed, unit: kN}
  F_pin_Ed_ser: {title: Force on the pin in service, unit: kN}
  t_inner: {title: Thickness of the inner plate, unit: mm}
  t_outer: {title: Thickness of an outer plate, unit: mm}
  c_gap: {title: Gap between the plates, unit: mm}
  a_lug: {title: Steel beyond the edge of the hole, unit: mm}
  c_lug: {title: Steel beside the edge of the hole, unit: mm}
  replaceable: {title: The pin is to be replaceable, gives: condition}
  lug: {title: Type of lug in Table 3.9, gives: word, words: [A, B]}

  W_pin:
    title: Elastic modulus of the pin
    printed: W_el
    document: Geometry
    unit: mm3
    formula: pi * d**3 / 32
  z_pin:
    title: Lever arm of the pin's bending
    clause: Figure 3.11
    unit: mm
    formula: (t_inner + 4 * c_gap + 2 * t_outer) / 8
  M_pin_Ed:
    title: Moment in the pin
    printed: M_Ed
    clause: Figure 3.11
    unit: kNm
    formula: F_pin_Ed * z_pin
  F_v_pin_Rd:
    title: Shear resistance of the pin in one plane
    printed: F_v_Rd
    clause: Table 3.10
    unit: kN
    formula: 0.6 * (pi * d**2 / 4) * f_up / gamma_M2
    examples:
      - {given: {d: 16, f_up: 510}, expect: 49.2, source: Conde}
      - {given: {d: 20, f_up: 490}, expect: 73.89, source: LBV}
      - {given: {d: 24, f_up: 490}, expect: 106.4, source: LBV}
      - {given: {d: 16, f_up: 360}, expect: 35, source: Pin sheet}
  f_y_pin:
    title: Lesser yield strength of pin and plate
    clause: Table 3.10
    unit: MPa
    formula: Min(f_y, f_yp)
  F_b_pin_Rd:
    title: Bearing resistance of a plate and the pin
    printed: F_b_Rd
    clause: Table 3.10
    unit: kN
    formula: 1.5 * t * d * f_y_pin / gamma_M0
    examples:
      - {given: {d: 20, t: 1, f_y: 355, f_yp: 355}, expect: 10.65, source: LBV}
      - {given: {d: 24, t: 1, f_y: 355, f_yp: 355}, expect: 12.78, source: LBV}
      - {given: {d: 35.8, t: 20.2, f_y: 395.27, f_yp: 321.16}, expect: 347.9, within: 0.6%, source: Conde}
  M_pin_Rd:
    title: Bending resistance of the pin
    printed: M_Rd
    clause: Table 3.10
    unit: kNm
    formula: 1.5 * W_pin * f_yp / gamma_M0
    examples:
      - {given: {d: 16, f_yp: 355}, expect: 0.214, source: Conde}
      - {given: {d: 20, f_yp: 355}, expect: 0.418, source: LBV}
      - {given: {d: 24, f_yp: 355}, expect: 0.723, source: LBV}
  F_b_pin_Rd_ser:
    title: Bearing resistance in service
    printed: F_b_Rd_ser
    clause: Table 3.10
    unit: kN
    evidence: weak
    formula: 0.6 * t * d * f_y_pin / gamma_M6_ser
  M_pin_Rd_ser:
    title: Bending resistance in service
    printed: M_Rd_ser
    clause: Table 3.10
    unit: kNm
    evidence: weak
    formula: 0.8 * W_pin * f_yp / gamma_M6_ser
    examples:
      - {given: {d: 16, f_yp: 235}, expect: 0.076, source: Pin sheet}
  sigma_h_Ed:
    title: Contact stress
    clause: 3.13.2 (3.15)
    unit: MPa
    evidence: weak
    formula: 0.591 * sqrt(E * (F_pin_Ed_ser / n_ply) * (d_0 - d) / (d**2 * t))
  w_lug:
    title: Width of plate that the force needs on each side
    clause: Table 3.9
    unit: mm
    formula: (F_pin_Ed / n_ply) * gamma_M0 / (2 * t * f_y)
  a_lug_min:
    title: Least steel beyond the hole
    clause: Table 3.9
    unit: mm
    note: A lug of type B may have its outline's 1.1 d0 instead, which is recalled.
    note_when: lug == 'B'
    formula: Min(w_lug + 2 * d_0 / 3, 1.1 * d_0 if lug == 'B' else inf)
  c_lug_min:
    title: Least steel beside the hole
    clause: Table 3.9
    unit: mm
    note: A lug of type B may have its outline's 0.75 d0 instead, which is recalled.
    note_when: lug == 'B'
    formula: Min(w_lug + d_0 / 3, 0.75 * d_0 if lug == 'B' else inf)

  pin_shear:
    title: Pin shear
    clause: Table 3.10
    check: F_pin_Ed / 2 <= F_v_pin_Rd
  pin_bearing:
    title: Bearing
    clause: Table 3.10
    check: F_pin_Ed / n_ply <= F_b_pin_Rd
  pin_bending:
    title: Pin bending
    clause: Table 3.10
    check: M_pin_Ed <= M_pin_Rd
    examples:
      - {given: {d: 16, f_yp: 355, t_outer: 8, t_inner: 12, c_gap: 5, F_pin_Ed: 35.7}, expect: 1.000, source: Conde}
  pin_shear_and_bending:
    title: Pin shear with bending
    clause: Table 3.10
    check: Ratio(M_pin_Ed, M_pin_Rd)**2 + Ratio(F_pin_Ed / 2, F_v_pin_Rd)**2 <= 1
    examples:
      - {given: {d: 35.8, f_yp: 321.16, f_up: 670.84, gamma_M2: 1, t_outer: 10.1, t_inner: 15, c_gap: 2, F_pin_Ed: 358.4},
         expect: 1.00, within: 1%, source: Conde, note: Its diameter is printed to three figures.}
  pin_bearing_in_service:
    title: Bearing in service
    clause: Table 3.10
    applies: replaceable
    check: F_pin_Ed_ser / n_ply <= F_b_pin_Rd_ser
  pin_bending_in_service:
    title: Pin bending in service
    clause: Table 3.10
    applies: replaceable
    check: F_pin_Ed_ser * z_pin <= M_pin_Rd_ser
  pin_contact:
    title: Contact stress
    clause: 3.13.2 (3.14), (3.16)
    evidence: weak
    applies: replaceable
    check: sigma_h_Ed <= 2.5 * f_y_pin / gamma_M6_ser
  lug_end:
    title: Steel beyond the hole
    clause: Table 3.9
    applies: lug == 'A' or Given(a_lug)
    check: a_lug_min <= a_lug
    message: The lug has {a_lug} beyond its hole, and needs {a_lug_min}.
  lug_side:
    title: Steel beside the hole
    clause: Table 3.9
    applies: lug == 'A' or Given(c_lug)
    check: c_lug_min <= c_lug
    message: The lug has {c_lug} beside its hole, and needs {c_lug_min}.
  lug_thickness:
    title: Thickness of a type B lug
    clause: Table 3.9
    evidence: recalled
    applies: lug == 'B'
    check: 0.7 * sqrt((F_pin_Ed / n_ply) * gamma_M0 / f_y) <= t
  lug_hole:
    title: Hole of a type B lug
    clause: Table 3.9
    kind: detailing
    evidence: recalled
    applies: lug == 'B'
    check: d_0 <= 2.5 * t
