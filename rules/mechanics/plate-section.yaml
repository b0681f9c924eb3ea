title: A bracket plate at the bolt line nearest its continuous side
note: >
  Every hole is projected on to that line, which is exact for a grid and safe otherwise. The stresses are elastic.
  A plate that continues on two opposite sides is checked for the whole load on each.
document: Statics
evidence: derived

axes:
  side: {title: side, labels: [left, right, top, bottom]}
  cut: {title: section, labels: [gross, net]}

rules:
  upright:
    title: The section is vertical
    formula: side in ('left', 'right')
  e_beyond:
    title: Distance to the edge on this side
    unit: mm
    cases:
      side == 'left': e_left
      side == 'right': e_right
      side == 'top': e_top
      otherwise: e_bottom
  u_low:
    title: Lower or left end of the section
    routine: true
    unit: mm
    formula: y_min - e_bottom if upright else x_min - e_left
  u_high:
    title: Upper or right end of the section
    routine: true
    unit: mm
    formula: y_max + e_top if upright else x_max + e_right
  h_cut:
    title: Depth of the section
    unit: mm
    formula: u_high - u_low
  is_cut:
    title: The load reaches the bolts through this section
    formula: ply == 'plate' and e_beyond == inf and h_cut < inf
  v_cut:
    title: Position of the section
    routine: true
    unit: mm
    cases:
      side == 'left': x_min
      side == 'right': x_max
      side == 'top': y_max
      otherwise: y_min

  D_cut:
    title: Depth of the holes in the section
    routine: true
    unit: mm
    formula: D_y if upright else D_x
  S_holes:
    title: First moment of the holes' depth
    routine: true
    unit: mm2
    formula: projected_holes(y_b, d_0_1).first_moment if upright else projected_holes(x_b, d_0_1).first_moment
  I_holes:
    title: Second moment of the holes' depth
    routine: true
    unit: mm3
    formula: projected_holes(y_b, d_0_1).second_moment if upright else projected_holes(x_b, d_0_1).second_moment
  A_cut:
    title: Area of the section
    unit: mm2
    applies: is_cut
    formula: t * (h_cut - D_cut if cut == 'net' else h_cut)
  u_c:
    title: Centroid of the section
    unit: mm
    applies: is_cut
    cases:
      cut == 'net': ((u_high**2 - u_low**2) / 2 - S_holes) / (h_cut - D_cut)
      otherwise: (u_high + u_low) / 2
  I_cut:
    title: Second moment of area of the section
    unit: mm4
    applies: is_cut
    cases:
      cut == 'net': t * ((u_high**3 - u_low**3) / 3 - I_holes) - A_cut * u_c**2
      otherwise: t * h_cut**3 / 12
  W_cut:
    title: Elastic modulus of the section
    unit: mm3
    applies: is_cut
    formula: I_cut / Max(u_high - u_c, u_c - u_low)

  V_cut:
    title: Shear on the section
    unit: kN
    formula: Abs(V_y if upright else V_x) / n_ply
  N_cut:
    title: Tension on the section
    unit: kN
    formula: (V_x if upright else V_y) / (n_ply if side in ('right', 'top') else -n_ply)
  M_cut:
    title: Moment on the section
    unit: kNm
    applies: is_cut
    cases:
      upright: (M_0 - V_y * v_cut + V_x * u_c) / n_ply
      otherwise: (M_0 - V_y * u_c + V_x * v_cut) / n_ply
  sigma_cut:
    title: Greatest stress in the section
    unit: MPa
    applies: is_cut
    formula: Abs(N_cut) / A_cut + Abs(M_cut) / W_cut
