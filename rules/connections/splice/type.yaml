type: splice
title: A lap or cover splice of flat plates, in tension or compression
note: >
  The layout is that on one side of the joint. Bolts are numbered row by row from the end of the plate.
  Without covers it is a lap of two equal plates, which end at opposite rows.
document: Statics
evidence: derived

inputs:
  bolt: {like: bolt, without: dw}
  layout:
    like: grid
    keys:
      stagger: {title: Shift of every second line along the force, unit: mm, sign: not_negative, default: "0"}
  plate:
    like: plate
    at: {ply: plate}
    keys:
      b: {title: "Width, if more than the bolts need", symbol: b_given, unit: mm, optional: true}
  covers:
    like: plate
    title: The cover plates
    symbol: has_covers
    optional: true
    at: {ply: cover}
    keys:
      count: {title: "Number of covers, 1 or 2", symbol: n_covers, type: count}
      b: {title: "Width, if not that of the plate", symbol: b_given, unit: mm, optional: true}
  packing: {title: Thickness of the packing, symbol: t_pack, unit: mm, sign: not_negative, default: "0"}
  exposure: {like: exposure}

loads:
  N: {title: "Axial force, tension positive", unit: kN, default: "0"}
  N_ser: {title: "Axial force in service, for category B", unit: kN, optional: true}

parts:
  group:
    is: axial_bolt_group
    main: true
    with:
      n_planes: Pick(n_covers, ply, where=ply == 'cover') if has_covers else 1
      n_ply: n_planes if ply == 'cover' else 1
      outer_ply: ply == 'cover' or n_planes == 1
      edge_bolt: line_of_bolt == 1 or line_of_bolt == n_2
      b: b_given if Given(b_given) else b_plate
      e_side_1: (b - L_2) / 2
      e_far: Max(e_1 + stagger, e_side_1)
      F_b_mate_Rd: inf if has_covers else Pick(lapped.F_b_Rd, ply, where=ply == 'plate')
      eccentric: "false"
      can_tear: "true"

uses:
  lapped: {title: other plate of the lap, with: {end_row: n_1}}

reports: [F_t_Rd]
load: F_group_Ed
weight: volume

rules:
  N_ser: {title: Axial force in service, unit: kN, applies: N == 0, formula: 0*kN}
  b_bolts: {title: Width that the layout gives, unit: mm, formula: 2 * e_2 + L_2}
  b_plate:
    title: Width of the plate
    unit: mm
    formula: Pick(b_given if Given(b_given) else b_bolts, ply, where=ply == 'plate')

  too_many_covers:
    refuse: A splice has one cover or two.
    when: n_planes > 2
    key: covers.count
    fix: Write 1 or 2.
    equivalent: {2 → 2.2: A count is a whole number.}
  too_narrow:
    refuse: A width of {b} is less than the {b_bolts} that the layout needs, 2 e2 + (n2 - 1) p2.
    when: b < b_bolts - 1e-6*mm
    key: b_given
    fix: Widen it to {b_bolts}, leave b out, or change e2 or p2.
    equivalent: &rounding {1e-6*mm → 1.1e-06*mm: It only allows for rounding.}
  stagger_impossible:
    refuse: A stagger of {stagger} needs two or more lines, and must be less than p1.
    when: staggered and (not has_p_2 or (has_p_1 and stagger >= p_1))
    key: stagger
    fix: Give the shift of every second line, which is usually half of p1.
  wider_than_layout:
    warn: The {ply} is {b} wide, but the layout gives {b_bolts}. The areas use {b}, also for covers with no b of their own.
    when: b > b_bolts + 1e-6*mm
    equivalent: *rounding
  lap_bending:
    not_checked: Bending of the plates from the eccentricity of a single lap.
    when: n_planes == 1
  member_buckling:
    not_checked: Buckling of the member, and of the covers across the gap.
    when: in_compression
  beyond_the_joint:
    not_checked: The members away from the joint, and fatigue.

private:
  end_row: {title: Row nearest to the end of the ply, document: Geometry, routine: true, formula: n_1 if ply == 'cover' else 1}
  volume:
    title: Steel on one side of the joint
    unit: mm3
    formula: Sum(n_ply * A_g, ply) * (2 * e_1 + L_j) + n_b * V_bolt

starter:
  name: Tie splice
  bolt: {size: M20, class: "8.8"}
  layout: {n1: 3, n2: 2, p1: 70, p2: 80, e1: 40, e2: 40}
  plate: {t: 12, grade: S355}
  loads: [{name: ULS 1, N: 400}]
