title: Slender angles in compression
note: >
  Each leg is an outstand under even stress, with the effective width of EN 1993-1-5, 4.4. Its whole length counts as
  its width. The class is not looked up, so an unequal angle at the edge of class 3 loses a little too.
document: EN 1993-1-1:2005
evidence: recalled

axes:
  leg: {title: leg, labels: [long, short]}

rules:
  c_leg: {title: Length of the leg, document: Geometry, unit: mm, routine: true, formula: h_L if leg == 'long' else b_L}
  lambda_leg:
    title: Plate slenderness of the leg
    clause: 6.2.2.5
    formula: c_leg / (t_L * 28.4 * epsilon * sqrt(0.43))
  rho_leg:
    title: Share of the leg that is effective
    clause: 6.2.2.5
    cases:
      lambda_leg > 0.748: Min(1, (lambda_leg - 0.188) / lambda_leg**2)
      otherwise: "1"
  A_eff_legs:
    title: Effective area of the angle in compression
    clause: 6.2.2.5
    unit: mm2
    formula: A_L - Sum((1 - rho_leg) * c_leg * t_L, leg)

  slender_angle:
    title: Effective section of a slender angle
    clause: 6.2.4 (6.11)
    applies: N_Ed < 0 and A_eff_legs < A_L
    check: -N_Ed <= A_eff_legs * f_y / gamma_M0
