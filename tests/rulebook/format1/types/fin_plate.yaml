type: my_fin_plate
title: A beam bolted through its web to a plate welded to the support
note: >
  The layout is that of the plate: e1 to its top and bottom, e2 to its free edge. The beam's e1 runs from the top of
  its web or notch to the first row, and its e2 from its end to the first line.
document: Statics
evidence: derived

axes:
  bolt: {title: bolt, count: n_1 * n_2}

inputs:
  bolt: {like: bolt, without: [dw, mu, friction_class], keys: {category: {title: Category of Table 3.2, choices: [A], default: A}}}
  layout: {like: grid}
  plate: {like: plate, title: The fin plate}
  beam:
    like: supported_beam
    keys:
      e1: {title: From the top of the web or notch to the first row, symbol: e_1_web, unit: mm}
      e2: {title: From the end of the beam to the first line, symbol: e_2_web, unit: mm}
      gap: {title: Gap between the beam and the support, symbol: g_h, unit: mm}
  weld: {like: weld, title: The fillet on each side of the plate}
  support: {like: support}
  exposure: {like: exposure}

loads_like: beam_end_load

uses:
  beam:
    title: beam
    with: {t: beam.t_f}
  support:
    title: support
    with: {A_v: h_p * support.t, D_p: 0*mm}
  web:
    title: beam's web
    with:
      t: beam.t_w
      f_y: beam.f_y
      f_u: beam.f_u
      e_1: e_web_above if V_Ed >= 0 else e_web_below
      e_2: beam.e_2_web
      e_tie: Min(e_web_above, e_web_below)
      e_tie_other: Max(e_web_above, e_web_below)
      h_p: Min(e_1, e_web_above) + L_1 + Min(e_1, e_web_below)
      A_v: A_v_end
      A_v_net: A_v_end - D_1 * beam.t_w
  each:
    with:
      e_1: e_1 if direction == 'y' else e_2
      e_2: e_2 if direction == 'y' else e_1
      p_1: p_1 if direction == 'y' else p_2
      p_2: p_2 if direction == 'y' else p_1
      n_1: n_1 if direction == 'y' else n_2
      n_2: n_2 if direction == 'y' else n_1
      F_b_Ed: F_b_Ed
  tie:
    title: tying
    with:
      gamma_M2: gamma_Mu
      gamma_M2_net: gamma_Mu
      e_1: e_2
      e_2: e_tie
      e_side_2: e_tie_other
      p_1: p_2
      p_2: p_1
      n_1: n_2
      n_2: n_1
      b: h_p
      eccentric: "false"
      V_eff_Ed: F_tie
  lateral:
    title: lateral buckling
    with: {lambda_geo: lambda_LT, alpha_imp: "0.76"}
  AB:
    title: web along the top row
    with: {f_y: beam.f_y, f_u: beam.f_u, A_v: l_AB * beam.t_w, A_v_net: (l_AB - (n_2 - 0.5) * d_0) * beam.t_w}
  BC:
    title: web along the last line
    with: {f_y: beam.f_y, f_u: beam.f_u, A_v: L_1 * beam.t_w, A_v_net: (L_1 - (n_1 - 1) * d_0) * beam.t_w}
  ABCD:
    title: beam's end
    with: {V_pl_Rd: V_web_Rd}
  weld:
    with:
      f_w_d: Min(f_w_d, support.f_w_d) if has_support else f_w_d
      t_thicker: Max(t, support.t) if has_support else t
      t_thinner: Min(t, support.t) if has_support else t

checks:
  - bolt_shear
  - plate_bearing
  - web_bearing
  - plate_gross_shear
  - plate_net_shear
  - plate_block_tearing
  - plate_bending
  - plate_buckling
  - web_gross_shear
  - web_net_shear
  - web_block_tearing
  - web_bending
  - notch_checks
  - tie_bolt_shear
  - tie_plate_bearing
  - tie_plate_net_section
  - tie_plate_block_tearing
  - tie_web_bearing
  - tie_web_net_section
  - tie_web_block_tearing
  - support_checks
  - support_punching
  - weld.full_strength_weld
  - weld.weld_limits
  - simple_joint_limits
  - plate_thickness
  - clear_edges
  - web_edges
  - bolt_assembly
  - plate_fits_web
  - group_is_stable
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - beam.section_limits
  - spacings
reports: [F_b_Rd]
load: F_joint
weight: volume

rules:
  n_b: {formula: n_1 * n_2}
  h_p: {formula: 2 * e_1 + L_1}
  z_p: {formula: beam.g_h + beam.e_2_web}
  z_top_row:
    title: From the top of the beam to the first row
    unit: mm
    formula: beam.e_1_web + (beam.d_nt if beam.notched else 0)
  e_web_above: {title: From the first row to the top of the web, unit: mm, formula: beam.e_1_web}
  e_web_below:
    title: From the last row to the bottom of the web
    unit: mm
    formula: beam.h - beam.d_nb - z_top_row - L_1
  z_notch: {formula: "beam.g_h + Max(beam.l_n, l_AB)"}

  # The bolts carry the shear and its moment about the support.
  x_b: {formula: (line_of_bolt - 1) * p_2 - L_2 / 2 if has_p_2 else 0*mm}
  y_b: {formula: L_1 / 2 - (row_of_bolt - 1) * p_1 if has_p_1 else 0*mm}
  V_x: {title: Horizontal force, unit: kN, formula: 0*kN}
  V_y: {title: Vertical force, unit: kN, formula: V_Ed}
  M_0: {replaces: true, formula: -V_Ed * z}
  F_v_Ed: {formula: F_v_el}
  F_b_Ed: {formula: Abs(F_x_el if direction == 'x' else F_y_el)}
  eccentric: {formula: "true"}
  V_eff_Ed: {formula: Abs(V_Ed)}
  e_side_2: {replaces: true, formula: inf}
  e_tie: {title: From the outer rows to the nearer edge, unit: mm, formula: e_1}
  e_tie_other: {title: From the outer rows to the farther edge, unit: mm, formula: e_1}
  b_pull: {formula: t + 2 * sqrt(2) * a}
  h_pull: {formula: h_p}
  d_pull: {formula: 0*mm}

  plate_bearing:
    title: Fin plate in bearing
    note: As in the guide, every bolt takes the least resistance of any in each direction.
    applies: V_Ed != 0
    check: each.bearing_both_ways
  web_bearing: {title: Beam's web in bearing, applies: V_Ed != 0, check: web.each.bearing_both_ways}
  plate_gross_shear:
    title: Fin plate in shear, gross section
    document: &guide MSB5 guide
    clause: fin plates
    applies: V_Ed != 0
    check: Abs(V_Ed) <= V_gross_Rd
  plate_net_shear:
    title: Fin plate in shear, net section
    document: *guide
    clause: fin plates
    applies: V_Ed != 0
    check: Abs(V_Ed) <= V_net_Rd
  plate_block_tearing: {title: Fin plate in block tearing, check: block_tearing}
  plate_bending:
    title: Fin plate in bending
    document: *guide
    clause: fin plates
    applies: V_Ed != 0 and (h_p < 2.73 * z or long_fin_plate)
    check: Abs(V_Ed) <= V_bend_Rd
  plate_buckling:
    title: Lateral buckling of a long fin plate
    document: *guide
    clause: 3.2.4
    applies: V_Ed != 0 and long_fin_plate
    check: Abs(V_Ed) <= V_LT_Rd
  web_gross_shear:
    title: Beam's web in shear, gross section
    document: *guide
    clause: 3.2.5.1
    applies: V_Ed != 0
    check: Abs(V_Ed) <= web.V_pl_Rd
  web_net_shear:
    title: Beam's web in shear, net section
    document: *guide
    clause: 3.2.5.1
    applies: V_Ed != 0
    check: Abs(V_Ed) <= web.V_net_Rd
  web_block_tearing:
    title: Beam's web in block tearing
    note: The shear face loses n1 - 0.5 holes. For a beam with no notch the guide deducts n1 - 1, which is less safe.
    check: web.block_tearing
  web_bending:
    title: Beam's web behind a long fin plate
    document: *guide
    clause: 3.2.5.3
    applies: V_Ed != 0 and long_fin_plate and not (beam.notched and beam.l_n >= l_AB)
    check: Abs(V_Ed) * (z_p + L_2) <= M_web_Rd

  tie_bolt_shear:
    title: Bolt shear, tying
    document: *guide
    clause: tying
    applies: F_tie > 0
    check: F_tie <= n_b * tie.F_v_bolt_Rd
  tie_plate_bearing: {title: "Fin plate in bearing, tying", check: tie_bearing}
  tie_plate_net_section: {title: "Fin plate's net section, tying", check: tie_net_section}
  tie_plate_block_tearing: {title: "Fin plate in block tearing, tying", check: tie.block_tearing}
  tie_web_bearing: {title: "Beam's web in bearing, tying", check: web.tie_bearing}
  tie_web_net_section:
    title: Beam's net section, tying
    note: The web counts over the depth of the plate, or its own depth if that is less.
    check: web.tie_net_section
  tie_web_block_tearing: {title: "Beam's web in block tearing, tying", check: web.tie.block_tearing}

  support_punching:
    title: The fin plate yields before it punches through the support
    document: *guide
    clause: support
    kind: detailing
    evidence: recalled
    applies: has_support
    check: t <= support.t * support.f_u / (f_y * gamma_M2)
  web_edges: {title: "End and edge distances in the beam's web, for rotation", check: web.tie.clear_edges}
  plate_thickness:
    title: Thickness of the fin plate, for rotation
    document: *guide
    clause: detailing
    kind: detailing
    check: t <= 0.5 * d
  bolt_assembly:
    title: Bolts of class 8.8 or better, not preloaded, in normal holes
    document: *guide
    clause: detailing
    kind: detailing
    check: f_ub >= 800*MPa and not (preloaded or oversized or slotted)
    message: The guide's procedure relies on such bolts for the joint to rotate.
  plate_fits_web:
    title: The plate is clear of the beam's root fillets
    document: Geometry
    kind: detailing
    check: >
      (z_top_row - e_1 >= z_web_top or (beam.notched and beam.l_n >= l_AB + e_2))
      and (z_top_row - e_1 + h_p <= beam.h - z_web_top or (doubly_notched and beam.l_n >= l_AB + e_2))
    message: A plate {h_p} deep does not fit on the flat of the web. Move the bolts, or use fewer rows.
  volume: {title: Steel in the plate and bolts, unit: mm3, formula: h_p * t * (z_p + L_2 + e_2) + n_b * V_bolt}

  bolts_leave_web:
    refuse: The holes break out of the beam's web. It is {e_web_above} above them, {e_web_below} below and {beam.e_2_web} to its end.
    when: Min(e_web_above, e_web_below, beam.e_2_web) <= d_0 / 2
    key: beam.e1
    fix: Check beam.e1, beam.e2, the number of rows and the section.
  too_many_lines:
    refuse: The guide's procedure covers one or two lines of bolts.
    when: n_2 > 2
    key: n_2
    fix: Use one or two lines, or check the plate as a bracket.
    equivalent: {2 → 2.2: A count is a whole number.}

starter:
  name: Beam B2 to column
  bolt: {size: M20, class: "8.8"}
  layout: {n1: 4, n2: 1, p1: 70, e1: 40, e2: 50}
  plate: {t: 10, grade: S275}
  beam: {section: UB 406x178x74, grade: S275, e1: 40, e2: 40, gap: 10, notch: {length: 110, depth: 50}}
  weld: {a: 5.6}
  loads: [{name: ULS 1, V: 200}, {name: Tying, tie: 175}]

listings:
  - title: Forces on the bolts, by the elastic method
    columns: [x_b, y_b, F_x_el, F_y_el, F_v_Ed]
    totals: [F_x_el, F_y_el]
    when: V_Ed != 0
    note: A linear distribution is always allowed (3.12).

sketch_names:
  x_far: Max(z_p + L_2 + e_2, z_notch if beam.notched else 0) + beam.h / 2
  x_top: beam.g_h + (beam.l_n if beam.notched else 0)
  x_bottom: beam.g_h + (beam.l_n if doubly_notched else 0)
  y_top: -beam.d_nt if beam.notched else 0
  y_mid: -z_top_row - L_1 / 2
  x_edge: z_p + L_2 + e_2
sketch:
  - {draw: box, at: [-1.2 * t, 0.06 * beam.h, 0, -1.06 * beam.h], style: solid}
  - {draw: box, at: [beam.g_h, y_top, x_top, beam.d_nb - beam.h], style: behind}
  - {draw: box, at: [x_top, 0, x_far, -beam.h], style: behind, label: "{beam.section}", when: Given(beam.section)}
  - {draw: box, at: [x_top, 0, x_far, -beam.h], style: behind, when: not Given(beam.section)}
  - {draw: box, at: [x_top, 0, x_far, -beam.t_f], style: solid}
  - {draw: box, at: [x_bottom, beam.t_f - beam.h, x_far, -beam.h], style: solid}
  - {draw: box, at: [0, y_mid - h_p / 2, x_edge, y_mid + h_p / 2]}
  - {draw: line, at: [a / 2, y_mid - h_p / 2, a / 2, y_mid + h_p / 2], style: weld}
  - {draw: line, at: [z_p, y_mid + h_p / 2, z_p, y_mid - L_1 / 2], style: tear, when: V_Ed > 0}
  - {draw: line, at: [z_p, y_mid - L_1 / 2, x_edge, y_mid - L_1 / 2], style: tear, when: V_Ed > 0}
  - {draw: circle, at: [z + x_b, y_mid + y_b, d_0], label: "{bolt}", critical: [bolt_shear, plate_bearing, web_bearing]}
  - {draw: arrow, at: [z + x_b, y_mid + y_b, -F_x_el, -F_y_el], style: force}
  - {draw: arrow, at: [x_far - d, -0.15 * beam.h, 0, -V_Ed], style: load, label: "{V_Ed}"}
  - {draw: arrow, at: [x_far, y_mid, F_tie, 0], style: load, label: "tie {F_tie}"}
  - {draw: dimension, at: [0, 0, beam.g_h, 0], key: gap}
  - {draw: dimension, at: [beam.g_h, 0, z_p, 0], key: beam.e2}
  - {draw: dimension, at: [z_p, 0, z_p + L_2, 0], key: p2}
  - {draw: dimension, at: [z_p + L_2, 0, x_edge, 0], key: e2}
  - {draw: dimension, at: [beam.g_h, 0, x_top, 0], key: notch.length, side: above}
  - {draw: dimension, at: [0, -z_top_row, 0, e_1 - z_top_row], key: e1, side: left}
  - {draw: dimension, at: [0, y_mid + y_b, 0, y_mid + y_b + p_1], key: p1, side: left, when: bolt > n_2}
  - {draw: dimension, at: [0, 0, 0, y_top], key: notch.depth, side: right}
  - {draw: dimension, at: [0, y_top, 0, -z_top_row], key: beam.e1, side: right}
