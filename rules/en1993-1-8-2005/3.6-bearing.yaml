title: One bolt in bearing
note: A bolt that is both an end and an inner bolt, as in an irregular pattern, takes the lesser value.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  single_lap_row: {title: It is a single lap with one row of bolts, clause: 3.6.1(10), gives: condition, default: "false"}
  F_b_Ed: {title: Force of a bolt on one ply, unit: kN}

  alpha_b:
    title: Bearing factor along the force
    clause: Table 3.4
    governs: least
    formula: Min(alpha_d, f_ub / f_u, 1.0)

  k_1:
    title: Bearing factor across the force
    clause: Table 3.4
    governs: least
    cases:
      edge_bolt and has_p_2: Min(k_1_edge, k_1_inner, 2.5)
      edge_bolt: Min(k_1_edge, 2.5)
      has_p_2: Min(k_1_inner, 2.5)
      otherwise: "2.5"
    examples:
      - {given: {size: M20, e_2: 30, n_2: 1}, expect: 2.12, source: "MSB5, example 2.4"}

  k_hole:
    title: Reduction for the kind of hole
    clause: Table 3.4, note 1
    note: An oversized hole takes 0.8 times the formula with its real diameter.
    note_when: oversized
    cases:
      slot_across: "0.6"
      oversized: "0.8"
      otherwise: "1"
  t_b:
    title: Thickness in bearing
    clause: Table 3.4, note 2
    unit: mm
    note: The design does not say which side holds the head, so every outer ply is taken to be countersunk.
    note_when: countersunk
    cases:
      countersunk and outer_ply: t - countersink / 2
      otherwise: t
  F_b_Rd:
    title: Bearing resistance
    clause: Table 3.4
    unit: kN
    governs: least
    note: The limit of 1.5 on a single lap with one row is equation (3.2).
    note_when: single_lap_row
    formula: >
      (Min(k_hole * k_1 * alpha_b, 1.5) if single_lap_row else k_hole * k_1 * alpha_b) * f_u * d * t_b / gamma_M2
    examples:
      - {given: &sunk {size: M20, bolt_class: 8.8, t: 10, f_u: 470, n_1: 2, n_2: 2, countersink: 10, e_1: 40, e_2: 30, p_1: 60, p_2: 60},
         expect: 48.3, source: Orange Book}
      - {given: {<<: *sunk, size: M12, d_0: 14, countersink: 6, e_1: 25, e_2: 20, p_1: 35, p_2: 40}, expect: 42.4, source: Orange Book}
      - {given: {<<: *sunk, size: M16, countersink: 8, e_1: 35, e_2: 25, p_1: 50, p_2: 50}, expect: 51.2, source: Orange Book}
      - {given: {<<: *sunk, size: M24, countersink: 12, e_1: 50, e_2: 35, p_1: 70, p_2: 70}, expect: 47.9, source: Orange Book}
      - {given: {<<: *sunk, size: M30, countersink: 15, e_1: 60, e_2: 45, p_1: 85, p_2: 90}, expect: 36.2, source: Orange Book}
      - {given: &truss {size: M24, bolt_class: 10.9, t: 15, f_u: 510, n_1: 2, n_2: 2, e_1: inf, e_2: inf, p_1: 65, p_2: 65},
         expect: 154.22, source: "SSB5, Table B.16"}
      - {given: {<<: *truss, n_1: 1, e_1: 80}, expect: 264.38, source: "SSB5, Table B.16"}
      - {given: {<<: *truss, n_1: 1, e_1: 54}, expect: 183.04, source: "SSB5, Table B.16"}
      - {given: {<<: *truss, p_2: 60, stagger: 32.5}, expect: 169.16, within: 0.1%, source: "SSB5, Table B.10"}
      - {given: {<<: *truss, p_2: 60, stagger: 32.5, e_2: 33}, expect: 158.84, source: "SSB5, Table B.10"}
      - {given: {<<: *truss, p_1: 68.24}, expect: 165.19, within: 0.1%, source: "SSB5, Table B.11"}
      - {given: {<<: *truss, n_1: 1, e_1: 33}, expect: 111.85, within: 0.1%, source: "SSB5, Table B.11"}
      - {given: {size: M20, bolt_class: 5.6, t: 8, f_u: 360, n_1: 2, n_2: 1, e_1: inf, e_2: 35, p_1: 70}, expect: 93.4, source: Wald}
      - {given: {size: M20, bolt_class: 8.8, t: 20, f_u: 430, n_1: 3, n_2: 1, e_1: 60, e_2: 50, p_1: 100}, expect: 309.6,
         within: 1.1%, source: TSE, note: It cuts αb from 0.909 to 0.9.}

  bearing_one_bolt:
    title: Bearing
    clause: Table 3.4
    applies: has_ply and F_b_Ed != 0
    check: F_b_Ed <= F_b_Rd
  bearing_both_ways:
    title: Bearing
    clause: Table 3.4
    note: >
      Each bolt, ply and direction has its own resistance. The two components are combined as a root of squares,
      which is stricter than checking them apart as note 3 allows.
    check: sqrt(Sum(Ratio(F_b_Ed, F_b_Rd)**2, direction)) <= 1

  countersink_too_deep:
    refuse: A countersink of {countersink} goes through a ply of {t}.
    when: has_ply and outer_ply and countersink > t
    key: countersink
    fix: Give the depth of the countersink in the ply, at most its thickness.
  single_lap_washers:
    not_checked: The washers that a single lap with one row needs under head and nut, hardened for 8.8 and 10.9 (3.6.1(10)).
    when: single_lap_row

private:
  end_bolt: {title: The bolt pushes towards a free end, formula: has_e_1}
  inner_bolt: {title: The bolt pushes towards another bolt, formula: has_p_1}
  edge_bolt: {title: The bolt stands beside a free edge, formula: has_e_2}
  alpha_d_end:
    title: Distance factor of an end bolt
    clause: Table 3.4
    formula: (e_1_slot if slotted else e_1) / (3 * d_0)
  alpha_d_inner:
    title: Distance factor of an inner bolt
    clause: Table 3.4
    formula: (p_1_slot if slotted else p_1) / (3 * d_0) - 1/4
  alpha_d:
    title: Distance factor
    clause: Table 3.4
    governs: least
    note: Towards a continuous side it sets no limit.
    cases:
      end_bolt and inner_bolt: Min(alpha_d_end, alpha_d_inner)
      end_bolt: alpha_d_end
      inner_bolt: alpha_d_inner
      otherwise: inf
  k_1_edge:
    title: Factor for the edge distance
    clause: Table 3.4
    formula: 2.8 * (e_2_slot if slotted else e_2) / d_0 - 1.7
  k_1_inner:
    title: Factor for the spacing of lines
    clause: Table 3.4
    note: Between staggered lines, the distance between centres stands for p2.
    note_when: staggered
    formula: 1.4 * (p_2_slot if slotted else L) / d_0 - 1.7
