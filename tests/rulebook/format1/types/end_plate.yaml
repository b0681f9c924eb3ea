type: my_end_plate
title: A partial-depth end plate, welded to the beam's web and bolted to the support
note: The plate is 2 e1 + (n1 - 1) p1 deep, with two bolts in each row. The checks are those of the design guides.
document: MSB5 guide
evidence: confirmed

axes:
  bolt: {title: bolt, count: 2 * n_1}

inputs:
  bolt: {like: bolt, without: [mu, friction_class], keys: {category: {title: Category of Table 3.2, choices: [A], default: A}}}
  layout:
    like: grid
    without: [n2, p2, e2]
    keys:
      gauge: {title: Distance between the two bolts of a row, symbol: w, unit: mm}
  plate:
    like: plate
    title: The end plate
    keys:
      b: {title: Width, unit: mm}
      top: {title: From the top of the beam to the top of the plate, symbol: z_plate, unit: mm, sign: not_negative}
  beam: {like: supported_beam}
  weld: {like: weld, title: The fillet on each side of the web}
  support:
    like: support
    keys:
      e1: {title: Least distance from a bolt to an end of the support, symbol: e_1, unit: mm, words: {continuous: inf}, default: continuous}
      e2: {title: Least distance from a bolt to an edge of the support, symbol: e_2, unit: mm, words: {continuous: inf}, default: continuous}
  exposure: {like: exposure}

loads_like: beam_end_load

uses:
  beam:
    title: beam
    with: {t: beam.t_f}
  support:
    title: support
    with: {h_p: h_p, A_v: h_p * support.t, F_group_Ed: V_support}
  web:
    title: beam's web
    with: {f_y: beam.f_y, A_v: A_v_end}
  strip:
    title: web along the plate
    with: {f_y: beam.f_y, A_v: 0.9 * h_p * beam.t_w}
  group:
    with: {F_v_bolt_Rd: F_v_guide_Rd}
  half:
    title: half of the plate
    with: {n_2: "1", e_side_2: inf}
  tie:
    title: tying
    with: {f_y: f_u, gamma_M0: gamma_Mu, gamma_M2: gamma_Mu, l_eff_cp: l_tie, l_eff_nc: l_tie}
  weld:
    with:
      t: beam.t_w
      f_y: beam.f_y
      f_w_d: Min(f_w_d, beam.f_w_d)
      t_thicker: Max(t, beam.t_w)
      t_thinner: Min(t, beam.t_w)

checks:
  - bolt_group_shear
  - plate_bearing
  - support_bearing
  - plate_gross_shear
  - plate_net_shear
  - plate_block_tearing
  - plate_bending
  - web_shear
  - beam_shear
  - notch_checks
  - tie_plate
  - tie_web
  - support_checks
  - weld.full_strength_weld
  - weld.weld_limits
  - simple_joint_limits
  - plate_is_flexible
  - usual_details
  - plate_fits_web
  - bolt_clears_web
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - beam.section_limits
  - spacings
  - support_end_distance
  - support_edge_distance
results: {tie.T_mode: F_tie > 0}
load: F_joint
weight: volume

rules:
  n_2: {formula: "2"}
  n_b: {formula: 2 * n_1}
  p_2: {formula: w}
  e_2: {formula: (b - w) / 2}
  h_p: {formula: 2 * e_1 + L_1}
  z_notch: {formula: t + beam.l_n}
  F_group_Ed: {formula: Abs(V_Ed)}
  F_v_Ed: {formula: F_v_share}
  end_bolt: {replaces: true, formula: has_e_1 and bolt <= 2, equivalent: {2 → 2.2: Bolts have whole numbers.}}
  inner_bolt: {replaces: true, formula: has_p_1 and not end_bolt}
  single_lap_row: {replaces: true, formula: n_1 == 1}
  eccentric: {formula: shallow and has_p_1}
  V_eff_Ed: {formula: Abs(V_Ed) / 2}

  t_stem: {formula: beam.t_w}
  r_fillet: {formula: sqrt(2) * a}
  e_n: {formula: "Min(e_2, support.e_2) if has_support else e_2"}
  n_T: {formula: n_b}
  prying: {formula: "true"}
  t_stub_method: {formula: "'2'"}
  b_pull: {formula: w}
  h_pull: {evidence: recalled, formula: L_1 - n_1 * d_0 / 2}
  d_pull: {formula: d_0}

  bolt_group_shear: {title: Bolt shear, clause: end plates, check: group.bolt_shear}
  plate_bearing: {title: End plate in bearing, applies: V_Ed != 0, check: group.bearing_of_group}
  support_bearing: {title: Support in bearing, applies: has_support and V_support > 0, check: support.group.bearing_of_group}
  plate_gross_shear:
    title: End plate in shear, gross section
    clause: end plates
    applies: V_Ed != 0
    check: Abs(V_Ed) <= 2 * V_gross_Rd
  plate_net_shear:
    title: End plate in shear, net section
    clause: end plates
    applies: V_Ed != 0
    check: Abs(V_Ed) <= 2 * V_net_Rd
  plate_block_tearing: {title: End plate in block tearing, check: half.block_tearing}
  plate_bending:
    title: End plate bent in its plane
    clause: end plates
    evidence: recalled
    applies: V_Ed != 0 and shallow
    check: Abs(V_Ed) <= 4 * W_p * f_y / ((w - beam.t_w) * gamma_M0)
  web_shear:
    title: Beam's web along the plate
    clause: end plates
    evidence: recalled
    note: The 0.9 on the area is recalled from SCI P358. MSB5 counts the whole area, which is less safe.
    applies: V_Ed != 0
    check: Abs(V_Ed) <= strip.V_pl_Rd
  beam_shear:
    title: Beam's end in shear
    document: EN 1993-1-1:2005
    clause: 6.2.6
    applies: V_Ed != 0
    check: Abs(V_Ed) <= web.V_pl_Rd
  tie_plate:
    title: End plate and bolts, tying
    clause: tying
    applies: F_tie > 0
    check: F_tie <= tie.F_T_Rd
  tie_web:
    title: Beam's web, tying
    clause: tying
    applies: F_tie > 0
    check: F_tie <= beam.t_w * h_p * beam.f_u / gamma_Mu

  plate_is_flexible:
    title: The plate or the support is thin enough for the joint to rotate
    clause: ductility
    kind: detailing
    evidence: recalled
    check: t <= t_ductile or (has_support and support.t <= support.t_ductile)
    message: The plate is thicker than {t_ductile}, so the bolts could break before it bends.
  usual_details:
    title: The guide's usual details
    clause: detailing
    kind: advice
    check: 10*mm <= t <= 12*mm and 90*mm <= w <= 140*mm
    message: The guide uses a plate of 10 or 12 mm, and a gauge of 90 to 140 mm.
  plate_fits_web:
    title: The plate lies on the beam's web
    document: Geometry
    kind: detailing
    check: >
      z_plate >= (beam.d_nt if beam.notched else z_web_top)
      and z_plate + h_p <= beam.h - (beam.d_nb if doubly_notched else z_web_top)
    message: A plate {h_p} deep, {z_plate} below the top, runs past the flat of the web.
  support_end_distance: {title: Least end distance in the support, applies: has_support, check: support.least_end_distance}
  support_edge_distance: {title: Least edge distance in the support, applies: has_support, check: support.least_edge_distance}
  volume: {title: Steel in the plate and bolts, document: Geometry, unit: mm3, formula: h_p * t * b + n_b * V_bolt}

starter:
  name: Beam B3 to column
  bolt: {size: M20, class: "8.8"}
  layout: {n1: 6, p1: 70, e1: 40, gauge: 140}
  plate: {t: 12, b: 200, top: 50, grade: S275}
  beam: {section: IPEA 550, grade: S275}
  weld: {a: 5.6}
  loads: [{name: ULS 1, V: 450}, {name: Tying, tie: 400}]

listings:
  - title: Bolts
    columns: [F_v_Ed, F_v_guide_Rd, k_1, alpha_b, F_b_Rd]
    totals: [F_v_Ed]
    when: V_Ed != 0
    note: Equal bolts share a concentric force equally, as 3.12(3) allows.

sketch_names:
  y_bolt: -z_plate - e_1 - (floor((bolt - 1) / 2) * p_1 if has_p_1 else 0)
sketch:
  - {draw: box, at: [-b / 2, -z_plate, b / 2, -z_plate - h_p]}
  - {draw: box, at: [-beam.b_f / 2, 0, beam.b_f / 2, -beam.t_f], style: solid}
  - {draw: box, at: [-beam.b_f / 2, beam.t_f - beam.h, beam.b_f / 2, -beam.h], style: solid}
  - {draw: box, at: [-beam.t_w / 2, -beam.t_f, beam.t_w / 2, beam.t_f - beam.h], style: solid}
  - {draw: line, at: [beam.t_w / 2 + a / 2, -z_plate, beam.t_w / 2 + a / 2, -z_plate - h_p], style: weld}
  - {draw: line, at: [-beam.t_w / 2 - a / 2, -z_plate, -beam.t_w / 2 - a / 2, -z_plate - h_p], style: weld}
  - {draw: circle, at: [(bolt - 1.5 - 2 * floor((bolt - 1) / 2)) * w, y_bolt, d_0], label: "{bolt}"}
  - {draw: arrow, at: ["Max(b, beam.b_f) / 2 + 2 * d", -beam.h / 3, 0, -V_Ed], style: load, label: "{V_Ed}"}
  - {draw: label, at: ["Max(b, beam.b_f) / 2 + d", -beam.h / 2], label: "tie {F_tie}", when: F_tie > 0, side: right}
  - {draw: dimension, at: [-w / 2, 0, w / 2, 0], key: gauge}
  - {draw: dimension, at: [-b / 2, 0, b / 2, 0], key: b}
  - {draw: dimension, at: [0, 0, 0, -z_plate], key: top, side: left}
  - {draw: dimension, at: [0, -z_plate, 0, -z_plate - e_1], key: e1, side: left}
  - {draw: dimension, at: [0, y_bolt, 0, y_bolt + p_1], key: p1, side: left, when: bolt > 2}
