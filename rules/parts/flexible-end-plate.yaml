part: flexible_end_plate
title: A partial-depth end plate with its bolts, in shear and under a tie
document: MSB5 guide
evidence: confirmed

needs:
  bolts: {like: bolt}
  plate: {like: plate}
  beam: {part: supported_beam}
  support: {part: drilled_support}
  has_support: {title: The support is described, gives: condition}
  b: mm
  n_1: number
  p_1: mm
  e_1: mm
  w: mm
  a: mm
  z_plate: {title: From the top of the beam to the top of the plate, unit: mm}
  exposure: word
  V_Ed: kN
  V_other: {title: Reaction of a beam on the other side, unit: kN}
  F_tie: {title: Tying force, unit: kN}

axes:
  bolt: {title: bolt, count: 2 * n_1}

parts:
  beam_symbols: {is: beam_symbols, main: true}
  bolts: {is: bolts, main: true}
  steel: {is: steel_plate, main: true}
  ply:
    is: end_plate_ply
    main: true
    # The shear enters evenly along the joint, so 3.8 asks for no reduction.
    with: {end_row: "1", L_j: 0*mm, n_planes: "1", n_ply: "1", t_pack: 0*mm, stagger: 0*mm, F_b_mate_Rd: inf}

uses:
  both:
    title: plate and support
    with: {F_b_mate_Rd: support.F_b_Rd * Abs(V_Ed) / V_support}
  half:
    title: half of the plate
    with: {n_2: "1", e_side_2: inf}
  tie:
    title: tying
    with: {f_y: f_u, gamma_M0: gamma_Mu, gamma_M2: gamma_Mu, l_eff_cp: l_tie, l_eff_nc: l_tie}

checks: [bolt_clears_web, small_bolt_condition]
results: {tie.T_mode: F_tie > 0}

rules:
  e_2: {document: Geometry, formula: (b - w) / 2}
  h_p: {document: Geometry, formula: 2 * e_1 + L_1}
  e_n: {document: Geometry, formula: "Min(e_2, support.e_2) if has_support else e_2"}
  F_group_Ed: {document: Statics, formula: Abs(V_Ed)}
  F_v_Ed: {document: Statics, formula: F_v_share}
  V_eff_Ed: {document: Statics, formula: Abs(V_Ed) / 2}

  bolt_group_shear: {title: Bolt shear, clause: end plates, check: group.bolt_shear}
  bearing:
    title: Plate and support in bearing, bolt by bolt
    note: A beam on the other side takes its share of the support's resistance.
    applies: has_support and V_Ed != 0
    check: both.group.bearing_of_group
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
    check: Abs(V_Ed) <= 4 * W_p * f_y / ((w - t_wb) * gamma_M0)
  tie_plate:
    title: End plate and bolts, tying
    clause: tying
    applies: F_tie > 0
    check: F_tie <= tie.F_T_Rd
  tie_punching:
    title: Punching of the plate or the support, tying
    document: EN 1993-1-8:2005
    clause: Table 3.4
    note: With prying, the bolt is taken to reach its resistance when the T-stub does.
    applies: F_tie > 0
    check: tie.F_t_Rd * Ratio(F_tie, tie.F_T_Rd) <= Min(tie.B_p_Rd, tie.support.B_p_Rd if has_support else inf)

  plate_is_flexible:
    title: Thickness of the plate or the support, for rotation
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
    title: Position of the plate on the beam's web
    document: Geometry
    kind: detailing
    check: >
      z_plate >= (d_notch_top if has_notch else z_web_top)
      and z_plate + h_p <= h_b - (d_notch_bottom if doubly_notched else z_web_top)
    message: A plate {h_p} deep, {z_plate} below the top, runs past the flat of the web.
  plate_fits_support:
    title: Width of the plate, between the column's root fillets
    document: Geometry
    kind: detailing
    applies: Given(support.d_clear)
    check: b <= support.d_clear
    message: A plate {b} wide does not fit on a web with a clear depth of {support.d_clear}. Reduce plate.b.

private:
  n_2: "2"
  n_b: 2 * n_1
  p_2: w
  eccentric: shallow and has_p_1
  t_stem: t_wb
  r_fillet: s_leg
  n_T: n_b
  prying: "true"
  t_stub_method: "'2'"
