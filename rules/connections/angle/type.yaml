type: angle
title: An angle bolted through one leg, with one line of bolts
note: Bolts are numbered from the end of the angle. e2 runs from the bolts to the toe of the connected leg.
document: Statics
evidence: derived

inputs:
  bolt: {like: bolt, without: dw}
  layout:
    like: grid
    without: [n2, p2]
    keys:
      e1: {title: End distance in the angle, symbol: e_1_angle, unit: mm}
      e2: {title: Distance to the toe, symbol: e_2_angle, unit: mm}
  member:
    like: angle_section
    title: The angle
    at: {ply: angle}
    keys:
      connected_leg:
        title: The leg that is bolted, as long, short or its length
        unit: mm
        words: {long: inf, short: "0"}
        needed_when: h_L != b_L
  gusset:
    like: plate
    title: The gusset plate
    symbol: has_gusset
    optional: true
    at: {ply: gusset}
    keys:
      e1: {title: End distance in the gusset, symbol: e_1, unit: mm, optional: true}
      e2: {title: Distance to the nearer side of the gusset, symbol: e_2, unit: mm, optional: true}
  packing: {title: Thickness of the packing, symbol: t_pack, unit: mm, sign: not_negative, default: "0"}
  exposure: {like: exposure}

loads:
  N: {title: "Axial force, tension positive", unit: kN, default: "0"}
  N_ser: {title: "Axial force in service, for category B", unit: kN, optional: true}

parts:
  angle: {is: bolted_angle, main: true}
  group:
    is: axial_bolt_group
    main: true
    with:
      n_2: "1"
      p_2: inf
      stagger: 0*mm
      n_planes: "1"
      n_ply: "1"
      F_b_mate_Rd: inf
      e_side_2: inf
      can_tear: is_angle or Given(e_2)

load: F_group_Ed
weight: volume

rules:
  # Where the gusset gives none of its own
  t: {formula: t_L}
  e_1: {formula: e_1_angle}
  e_2: {formula: e_2_angle}

  N_ser: {title: Axial force in service, unit: kN, applies: N == 0, formula: 0*kN}
  eccentric:
    note: The bolts do not lie on the angle's axis, so block tearing takes equation (3.10).
    formula: "true"

  no_gusset:
    not_checked: The gusset.
    fix: Describe it under `gusset`.
    when: not has_gusset
  gusset_distances:
    not_checked: That the gusset's end and edge distances, where not given, are at least the angle's.
    fix: Give gusset.e1 and gusset.e2.
    when: not is_angle and not (Given(e_1) and Given(e_2))
  member_buckling:
    not_checked: Buckling of the angle and of the gusset.
    when: in_compression
  beyond_the_joint:
    not_checked: The gusset's own section and fixing, the bolts' moment from lying off the angle's axis, and fatigue.

private:
  is_angle: {title: The ply is the angle, formula: ply == 'angle'}
  end_row: {title: Row nearest to the end of the ply, routine: true, formula: 1 if is_angle else n_1}
  volume:
    title: Steel along the bolts
    unit: mm3
    formula: Sum(t, ply) * 4 * d * (2 * e_1_angle + L_1) + n_b * V_bolt

starter:
  name: Wind brace
  bolt: {size: M16, class: "8.8"}
  layout: {n1: 2, p1: 80, e1: 40, e2: 35}
  member: {section: L 70x70x7, grade: S355}
  gusset: {t: 10, grade: S275, e1: 40, e2: 50}
  loads: [{name: Wind, N: 100}]
