title: Sections of a bracket plate, along its lines of bolts
note: >
  Every hole is projected on to the section, which is exact for a grid and safe otherwise. The stresses are elastic.
  A plate that continues on several sides is checked for the whole load from each.
document: Statics
evidence: derived

axes:
  side: {title: side, labels: [left, right, top, bottom], wording: {left: on the left, right: on the right, top: at the top, bottom: at the bottom}}
  cut: {title: section, labels: [gross, net], wording: {gross: gross section, net: net section}}
  other_bolt: {title: other bolt, count: "Count(true, bolt)"}

rules:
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
  is_fed:
    title: The load may come from this side
    note: It is a side that runs on. Failing that it is the farthest edge, if that is beyond the greatest edge distance of Table 3.3.
    jumps: The design does not say where the plate is held, so one side or another has to be taken.
    formula: ply == 'plate' and e_beyond == Greatest(e_beyond, side) and e_beyond > e_allowed_max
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
    formula: projected_holes(y_b, d_projected).first_moment if upright else projected_holes(x_b, d_projected).first_moment
  I_holes:
    title: Second moment of the holes' depth
    routine: true
    unit: mm3
    formula: projected_holes(y_b, d_projected).second_moment if upright else projected_holes(x_b, d_projected).second_moment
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

  # A section within the group carries the forces of the bolts on it and behind it.
  v_bolt: {title: Position of the section through a bolt, unit: mm, routine: true, formula: x_b if upright else y_b}
  within_group:
    title: The section through this bolt lies within the group
    routine: true
    jumps: Bolts that are out of line, however little, each have a section of their own.
    formula: v_bolt != v_cut
  V_x_behind:
    title: Force to the right on the bolts behind the section
    unit: kN
    formula: V_x * n_behind / n_b - k_turn * y_behind
  V_y_behind:
    title: Force upwards on the bolts behind the section
    unit: kN
    formula: V_y * n_behind / n_b + k_turn * x_behind
  M_behind:
    title: Moment on the bolts behind the section, about the centroid of all
    note: The bolts' forces are the elastic ones, with either method.
    unit: kNm
    formula: (V_y * x_behind - V_x * y_behind) / n_b + k_turn * r2_behind

private:
  x_other: {title: Position of another bolt, unit: mm, routine: true, formula: "Pick(x_b, bolt, where=bolt == other_bolt)"}
  y_other: {title: Position of another bolt, unit: mm, routine: true, formula: "Pick(y_b, bolt, where=bolt == other_bolt)"}
  is_behind:
    title: The other bolt lies on the section or behind it
    routine: true
    jumps: Bolts that are out of line, however little, each have a section of their own.
    formula: Abs((x_other if upright else y_other) - v_cut) >= Abs(v_bolt - v_cut)
  n_behind: {title: Bolts behind the section, routine: true, formula: "Count(is_behind, other_bolt)"}
  x_behind: {title: Sum of x of those bolts, unit: mm, routine: true, formula: "Sum(x_other, other_bolt, where=is_behind)"}
  y_behind: {title: Sum of y of those bolts, unit: mm, routine: true, formula: "Sum(y_other, other_bolt, where=is_behind)"}
  r2_behind:
    title: Polar moment of those bolts
    unit: mm2
    routine: true
    formula: Sum(x_other**2 + y_other**2, other_bolt, where=is_behind)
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
  is_cut:
    title: The load reaches the bolts through this section
    formula: is_fed and h_cut < inf
