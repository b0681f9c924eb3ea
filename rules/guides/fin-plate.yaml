title: Fin plates
note: Design guidance, not part of the standard. The support is a pin, so the bolts carry the moment V z.
document: MSB5 guide
evidence: confirmed

rules:
  e_tie: {title: From the outer rows to the nearer edge, unit: mm}
  e_tie_other: {title: From the outer rows to the farther edge, unit: mm}
  z_p: {title: Distance from the support to the first line of bolts, unit: mm}
  g_b: {title: Gap between the beam and the support, unit: mm}
  e_2_b: {title: From the end of the beam to the first line, unit: mm}
  f_p_LT: {title: Design buckling strength of the plate, unit: MPa}
  V_wb_pl_Rd: {title: "Shear resistance of the beam's end, gross", unit: kN}
  V_wb_net_Rd: {title: "Shear resistance of the beam's end, net", unit: kN}
  V_AB_pl_Rd: {title: "Shear resistance of the web along the top row, gross", unit: kN}
  V_AB_net_Rd: {title: "Shear resistance of the web along the top row, net", unit: kN}
  V_BC_pl_Rd: {title: "Shear resistance of the web along the last line, gross", unit: kN}
  V_BC_net_Rd: {title: "Shear resistance of the web along the last line, net", unit: kN}
  rho_ABCD: {title: Loss of the web's strength to high shear}
  F_b_u_Rd: {title: "Bearing resistance of one bolt, tying", unit: kN}
  N_net_u_Rd: {title: "Ultimate resistance of the net section, tying", unit: kN}

  z:
    title: Distance from the support to the centre of the bolts
    document: Geometry
    unit: mm
    formula: z_p + L_2 / 2
  long_fin_plate:
    title: The fin plate is long
    clause: 3.2.4
    jumps: The guide adds its checks of a long plate at this length.
    formula: z > t / 0.15
  V_bend_Rd:
    title: Shear at which the plate yields in bending
    printed: V_Rd_m
    clause: 3.2.4
    unit: kN
    formula: W_p * f_y / (z * gamma_M0)
  lambda_LT:
    title: Slenderness of the fin plate
    clause: 3.2.4
    formula: 2.8 * sqrt(z_p * h_p / (1.5 * t**2))
  V_LT_Rd:
    title: Shear at which the plate buckles
    clause: 3.2.4
    unit: kN
    note: The guide reads its buckling strength from BS 5950-1. Curve d of EN 1993-1-1 is used in its place.
    formula: W_p * f_p_LT / (0.6 * z)

  # The web behind the bolts of a long fin plate: AB is horizontal and BC vertical
  l_AB: {title: Length from the beam's end to the last line, clause: 3.2.5.3, unit: mm, formula: e_2_b + L_2}
  F_AB_Rd:
    title: Shear resistance of the web along the top row
    clause: 3.2.5.3
    unit: kN
    formula: Min(V_AB_pl_Rd, V_AB_net_Rd)
  F_BC_Rd:
    title: Shear resistance of the web along the last line
    clause: 3.2.5.3
    unit: kN
    formula: Min(V_BC_pl_Rd, V_BC_net_Rd)
  V_web_Rd:
    title: Shear resistance of the beam's end
    clause: 3.2.5.3
    unit: kN
    formula: Min(V_wb_pl_Rd, V_wb_net_Rd)
  V_BC_Ed:
    title: Shear that the rest of the web leaves to the last line
    clause: 3.2.5.3
    unit: kN
    formula: Max(0, Abs(V_Ed) - (V_web_Rd - F_BC_Rd))
  M_BC_Rd:
    title: Moment resistance of the web along the last line
    jumps: The guide changes its formula at half the shear resistance.
    clause: 3.2.5.3
    unit: kNm
    note: Under high shear the guide takes the plastic modulus, reduced. That is capped here at the elastic value.
    note_when: V_BC_Ed > 0.5 * F_BC_Rd
    cases:
      V_BC_Ed > 0.5 * F_BC_Rd: Min(1/6, (1 - rho_ABCD) / 4) * t_wb * L_1**2 * f_y_wb / gamma_M0
      otherwise: t_wb * L_1**2 / 6 * f_y_wb / gamma_M0
  M_web_Rd:
    title: Moment resistance of the web behind the bolts
    clause: 3.2.5.3
    unit: kNm
    formula: M_BC_Rd + F_AB_Rd * L_1

  t_punch:
    title: Thickest fin plate that yields before it punches through the support
    document: P358 guide
    clause: support
    unit: mm
    formula: t_s * f_u_s / (f_y * gamma_M2)
  V_punch_Rd:
    title: Shear at which the fin plate punches through the support
    document: P358 guide
    clause: support
    unit: kN
    formula: t_s * f_u_s * h_p**2 / (6 * z * gamma_M2)

  N_u_tie_Rd:
    title: Tying resistance of the net section
    clause: tying
    unit: kN
    formula: N_net_u_Rd
  F_b_tie_Rd:
    title: Tying resistance in bearing
    printed: F_Rd_u_b
    clause: tying
    unit: kN
    formula: n_b * F_b_u_Rd
  tie_bearing:
    title: Bearing, tying
    clause: tying
    applies: F_tie > 0
    check: F_tie <= F_b_tie_Rd
  tie_net_section:
    title: Net section, tying
    clause: tying
    applies: F_tie > 0
    check: F_tie <= N_u_tie_Rd
  clear_edges:
    title: End and edge distances, for rotation
    clause: detailing
    kind: detailing
    check: 2 * d <= Min(e_1, e_2)

  # The limits within which the guide shows that a fin plate can rotate
  t_yielding:
    title: Thickest ply that yields in bearing before the bolts shear
    document: P358 guide
    clause: detailing
    unit: mm
    evidence: recalled
    note: The guide covers no grade above S355, so a stronger ply is not counted on to yield.
    note_when: f_y > 355*MPa
    jumps: The guide gives one limit for each grade.
    cases:
      f_y <= 275*MPa: 0.5 * d
      f_y <= 355*MPa: 0.42 * d
      otherwise: 0*mm
  g_h_min:
    title: Least gap at the end of the beam
    document: P358 guide
    clause: detailing
    unit: mm
    source: P358; P212
    formula: 20*mm if deep_beam else 10*mm
  end_gap:
    title: Gap at the end of the beam, for rotation
    document: P358 guide
    clause: detailing
    kind: detailing
    check: g_h_min <= g_b
    message: With a gap of {g_b}, the beam's flange could bear on the support as it rotates. Increase beam.gap to {g_h_min}.
  deep_bolt_group:
    title: Depth of the bolt group on a deep beam, for rotation
    document: P358 guide
    clause: detailing
    kind: detailing
    source: P212
    applies: deep_beam
    check: L_1 <= 530*mm
    message: The outer bolts are {L_1} apart, and the guide allows 530 mm. Reduce layout.n1 or layout.p1, or use an end plate.
  deep_beam_span:
    title: Span of a deep beam, for rotation
    document: P358 guide
    clause: detailing
    kind: detailing
    source: P212
    applies: deep_beam and Given(L_beam)
    check: L_beam <= 20 * h_b
    message: A span of {L_beam} is over 20 times the depth of {h_b}, so the end rotates too far. Use an end plate.
  long_plate_restraint:
    title: Restraint of the beam on a long fin plate
    document: P358 guide
    clause: long fin plates
    kind: detailing
    applies: long_fin_plate and Given(is_restrained)
    check: is_restrained
    message: >
      The bolts stand {z} from the support, which is long for a plate of {t}. Such a plate may not carry an unrestrained
      beam. Thicken or shorten it, or use an end plate.
  span_unknown:
    not_checked: That the span is at most 20 times the depth, as a fin plate on so deep a beam needs.
    fix: Give beam.span to check it.
    when: deep_beam and not Given(L_beam)
  restraint_unknown:
    not_checked: That the beam is laterally restrained. The fin plate is long, and may not carry an unrestrained beam.
    fix: Set beam.restrained to true or false.
    when: long_fin_plate and not Given(is_restrained)

private:
  deep_beam:
    title: The beam is deeper than the 610 serial size
    document: P358 guide
    clause: detailing
    evidence: recalled
    note: The deepest beam of that serial size is just under 636 mm.
    jumps: The guide has one set of details up to this size, and another beyond it.
    formula: h_b > 636*mm
