title: Fin plates
note: Design guidance, not part of the standard. The support is a pin, so the bolts carry the moment V z.
document: MSB5 guide
evidence: confirmed

rules:
  z_p: {title: Distance from the support to the first line of bolts, unit: mm}

  z:
    title: Distance from the support to the centre of the bolts
    unit: mm
    formula: z_p + L_2 / 2
  long_fin_plate:
    title: The fin plate is long
    clause: 3.2.4
    formula: z > t / 0.15
  V_bend_Rd:
    title: Shear at which the plate yields in bending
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
    formula: W_p * lateral.f_b_d / (0.6 * z)

  # The web behind the bolts of a long fin plate: AB is horizontal and BC vertical
  l_AB: {title: Length from the beam's end to the last line, clause: 3.2.5.3, unit: mm, formula: beam.e_2_web + L_2}
  F_AB_Rd:
    title: Shear resistance of the web along the top row
    clause: 3.2.5.3
    unit: kN
    formula: Min(AB.V_pl_Rd, AB.V_net_Rd)
  F_BC_Rd:
    title: Shear resistance of the web along the last line
    clause: 3.2.5.3
    unit: kN
    formula: Min(BC.V_pl_Rd, BC.V_net_Rd)
  V_web_Rd:
    title: Shear resistance of the beam's end
    clause: 3.2.5.3
    unit: kN
    formula: Min(web.V_pl_Rd, web.V_net_Rd)
  V_BC_Ed:
    title: Shear that the rest of the web leaves to the last line
    clause: 3.2.5.3
    unit: kN
    formula: Max(0, Abs(V_Ed) - (V_web_Rd - F_BC_Rd))
  M_BC_Rd:
    title: Moment resistance of the web along the last line
    clause: 3.2.5.3
    unit: kNm
    note: Under high shear the guide takes the plastic modulus, reduced. That is capped here at the elastic value.
    cases:
      V_BC_Ed > 0.5 * F_BC_Rd: Min(1/6, (1 - ABCD.rho_V) / 4) * beam.t_w * L_1**2 * beam.f_y / gamma_M0
      otherwise: beam.t_w * L_1**2 / 6 * beam.f_y / gamma_M0
  M_web_Rd:
    title: Moment resistance of the web behind the bolts
    clause: 3.2.5.3
    unit: kNm
    formula: M_BC_Rd + F_AB_Rd * L_1

  N_u_tie_Rd:
    title: Tying resistance of the net section
    clause: tying
    unit: kN
    formula: tie.N_u_Rd
  F_b_tie_Rd:
    title: Tying resistance in bearing
    clause: tying
    unit: kN
    formula: n_b * tie.F_b_Rd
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
