title: Positions of holes
note: Distances run to the middle of a hole, also of a slot. The end distance e4 of a slot is worked out from that.
document: EN 1993-1-8:2005
evidence: confirmed

input_groups:
  exposure:
    title: Exposure to weather; weathering means unprotected EN 10025-5 steel
    choices: [sheltered, exposed, weathering]
    default: sheltered
  grid:
    title: The bolts' positions
    keys:
      n1: {title: Rows along the force, symbol: n_1, type: count, stock: [1, 2, 3, 4, 5, 6, 7, 8]}
      n2: {title: Lines across the force, symbol: n_2, type: count}
      p1: {title: Spacing along the force, symbol: p_1, unit: mm, needed_when: n_1 > 1}
      p2: {title: Spacing across the force, symbol: p_2, unit: mm, needed_when: n_2 > 1}
      e1: {title: End distance, symbol: e_1, unit: mm}
      e2: {title: Edge distance, symbol: e_2, unit: mm}

sets:
  least_edges: [hole_breaks_end, hole_breaks_edge, least_end_distance, least_edge_distance]
  least_spacings: [rows_overlap, lines_overlap, least_pitch, least_gauge]
  greatest_spacings: [greatest_edge_distance, greatest_spacing]
  spacings: [least_edges, least_spacings, greatest_spacings]

rules:
  exposure: {title: Exposure to weather, gives: word, words: [sheltered, exposed, weathering]}

  least_end_distance:
    title: Least end distance
    clause: Table 3.3
    kind: detailing
    applies: has_e_1
    check: e_allowed_min <= (e_1_slot if slotted else e_1)
  least_edge_distance:
    title: Least edge distance
    clause: Table 3.3
    kind: detailing
    applies: has_e_2
    check: e_allowed_min <= (e_2_slot if slotted else e_2)
  least_pitch:
    title: Least spacing along the force
    clause: Table 3.3
    kind: detailing
    applies: has_p_1
    check: 2.2 * d_0 <= (p_1_slot if slotted else p_1)
  least_gauge:
    title: Least spacing across the force
    clause: Table 3.3
    kind: detailing
    applies: has_p_2
    check: 2.4 * d_0 <= (p_2_slot if slotted else L)
  least_staggered_gauge:
    title: Least spacing of staggered lines
    clause: Table 3.3, note 5
    kind: detailing
    applies: staggered
    check: 1.2 * d_0 + (d_0_2 - d_0) <= p_2

  greatest_edge_distance:
    title: Greatest end and edge distance
    clause: Table 3.3
    kind: detailing
    applies: exposure != 'sheltered' and has_ply and outer_ply and e_far > 0
    check: e_far <= e_allowed_max
  greatest_spacing:
    title: Greatest spacing
    clause: Table 3.3
    kind: detailing
    applies: (exposure != 'sheltered' or in_compression) and has_ply and (outer_ply or exposure == 'weathering') and p_far > 0
    check: p_far <= p_allowed_max

  lambda_between:
    title: Slenderness of a ply between two bolts
    clause: Table 3.3, note 2
    formula: 0.6 * p_1 / (t / sqrt(12))
  buckling_between_bolts:
    title: Buckling of a ply between the bolts
    clause: Table 3.3, note 2
    jumps: The note asks for no check below a spacing of 9 ε t.
    applies: in_compression and has_section and outer_ply and has_p_1 and p_1 >= 9 * epsilon * t
    check: Abs(N_Ed) <= A_g * f_b_d
  e_outstand:
    title: Widest outstand of a ply in compression
    clause: Table 3.3, note 2
    unit: mm
    evidence: recalled
    note: The limit is that of class 3 in Table 5.2 of EN 1993-1-1.
    formula: 14 * epsilon * t
  edge_outstand:
    title: Edge of a ply in compression, as an outstand
    clause: Table 3.3, note 2
    kind: detailing
    evidence: recalled
    applies: in_compression and has_section and outer_ply
    check: e_side_1 <= e_outstand

  hole_breaks_end:
    refuse: At {e_1} from the end, a hole of {d_0_1} breaks out of the ply.
    when: has_e_1 and e_1 <= d_0_1 / 2
    key: e_1
    fix: Measure to the centre of the hole. Table 3.3 asks for {e_allowed_min}.
  hole_breaks_edge:
    refuse: At {e_2} from the edge, a hole of {d_0_2} breaks out of the ply.
    when: has_e_2 and e_2 <= d_0_2 / 2
    key: e_2
    fix: Measure to the centre of the hole. Table 3.3 asks for {e_allowed_min}.
  rows_overlap:
    refuse: Holes of {d_0_1} overlap at a spacing of {p_1}.
    when: has_p_1 and p_1 <= d_0_1
    key: p_1
    fix: Give the distance between centres, in mm.
  lines_overlap:
    refuse: Holes of {d_0_2} overlap at a spacing of {L}.
    when: has_p_2 and L <= d_0_2
    key: p_2
    fix: Give the distance between centres, in mm.

private:
  has_e_1: {title: The ply has a free end, formula: e_1 < inf}
  has_e_2: {title: The ply has a free edge, formula: e_2 < inf}
  e_1_slot:
    title: End distance from the nearest place of the bolt
    clause: Figure 3.1
    unit: mm
    formula: e_1 - (d_0_1 - d_0) / 2
  e_2_slot:
    title: Edge distance from the nearest place of the bolt
    clause: Figure 3.1
    unit: mm
    formula: e_2 - (d_0_2 - d_0) / 2
  p_1_slot:
    title: Spacing along the force between the nearest places of two bolts
    unit: mm
    formula: p_1 - (d_0_1 - d_0)
  p_2_slot:
    title: Spacing across the force between the nearest places of two bolts
    unit: mm
    formula: L - (d_0_2 - d_0)
  e_allowed_min:
    title: Least end or edge distance (e3 and e4 for a slot)
    clause: Table 3.3
    unit: mm
    cases:
      slotted: 1.5 * d_0
      otherwise: 1.2 * d_0
  e_allowed_max:
    title: Greatest end or edge distance allowed
    clause: Table 3.3
    unit: mm
    cases:
      exposure == 'weathering': Max(8 * t, 125*mm)
      otherwise: 4 * t + 40*mm
  p_allowed_max:
    title: Greatest spacing allowed
    clause: Table 3.3
    unit: mm
    note: The wider spacing that the table allows on the inner lines of a tension member is not used.
    note_when: p_allowed_max > 0*mm
    cases:
      exposure == 'weathering': Min(14 * t, 175*mm)
      otherwise: Min(14 * t, 200*mm)
  e_far:
    title: Greatest end or edge distance of the ply
    unit: mm
    formula: Max(e_1 if has_e_1 else 0, e_2 if has_e_2 else 0)
  p_far:
    title: Greatest spacing of the bolts
    unit: mm
    formula: Max(p_1 if has_p_1 else 0, p_2 if has_p_2 else 0)
