part: base_on_concrete
title: A plate under an I or H column, which bears on concrete and resists shear by friction and any anchors
document: Statics
evidence: derived

needs:
  plate: {like: plate}
  anchors: {like: bolt}
  column: {part: rolled_section}
  h_p: mm
  b: mm
  f_ck: MPa
  k_j: number
  t_grout: mm
  has_anchors: condition
  n_b: number
  e_1: mm
  p_1: mm
  N_Ed: kN
  V_Ed: kN
  M_Ed: kNm

parts:
  column_symbols: {is: column_symbols, main: true}
  steel: {is: steel_plate, main: true}
  anchors: {is: bolts, main: true}

checks: [concrete_bearing, base_shear, grout_thickness]
results: {N_j_Rd: "true", c: "true"}

rules:
  N_c_Ed: Max(0, -N_Ed)
  l_anchors:
    title: Length of the line round the plate, at the anchors' edge distance
    document: Geometry
    unit: mm
    formula: 2 * (h_p + b - 4 * e_1) if 2 * e_1 <= Min(h_p, b) else 0*mm

  anchor_edge: {title: Least edge distance of the anchors, applies: has_anchors, check: least_edge_distance}
  anchor_spacing: {title: Least spacing of the anchors, applies: has_anchors, check: least_gauge}
  anchors_fit:
    title: Room for the anchors on the plate
    document: Geometry
    kind: detailing
    applies: has_anchors
    check: n_b * p_1 <= l_anchors
    message: >
      A plate of {h_p} by {b} has no room for {n_b} anchors {p_1} apart and {e_1} from its edges. Enlarge it, or check
      anchors.count, anchors.spacing and anchors.edge.

  plate_too_small:
    refuse: A plate of {h_p} by {b} is smaller than the column, {h_c} by {b_fc}.
    when: h_p < h_c or b < b_fc
    key: plate
    fix: h runs along the column's web, and b along its flanges.
  concentration_out_of_range:
    refuse: A concentration factor of {k_j} is outside 1 to 3.
    when: not 1 <= k_j <= 3
    key: k_j
    fix: Give √(Ac1/Ac0), or leave it out.
  grout:
    not_checked: The grout. It needs a fifth of the concrete's strength (all of it, if over 50 mm thick), and may be a fifth as thick as the plate is wide, which is checked only if its thickness is known.
    fix: That is concrete.grout.

# Only the anchors' least distances are known, so they count both ways.
private:
  e_2: e_1
  p_2: p_1
  n_1: n_b
  n_2: n_b
  stagger: 0*mm
  single_lap_row: "false"
