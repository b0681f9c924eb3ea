title: Block tearing
note: >
  Four paths are tried: the block between the outer lines, the two outer blocks with one strip left between them,
  and an L to either side. Index 1 is along the force.
document: EN 1993-1-8:2005
evidence: confirmed

axes:
  path: {title: tear path, labels: [inner, outer, side_1, side_2],
         wording: {inner: block between the lines, outer: blocks outside the lines, side_1: block to one edge, side_2: block to the other edge}}

rules:
  V_eff_Ed: {title: Force that pulls a block out of one ply, unit: kN}
  eccentric: {title: The group is loaded eccentrically, gives: condition}

  A_nv:
    title: Net area in shear
    clause: 3.10.2
    unit: mm2
    applies: path_exists
    cases:
      path in ('inner', 'outer'): 2 * l_nv * t
      otherwise: l_nv * t
  A_nt:
    title: Net area in tension
    clause: 3.10.2
    unit: mm2
    applies: path_exists
    cases:
      path == 'inner': l_nt * t
      path == 'outer': (e_side_1 + e_side_2 - d_net_2 + Max(0, l_nt - (p_strip - d_net_2))) * t
      otherwise: (l_nt + (e_side_1 if path == 'side_1' else e_side_2) - d_net_2 / 2) * t
  V_eff_Rd:
    title: Block tearing resistance
    clause: 3.10.2 (3.9), (3.10)
    unit: kN
    note: It takes the partial factor for net sections, as SCI P358 does.
    applies: path_exists
    formula: (0.5 * f_u if eccentric else f_u) * A_nt / gamma_M2_net + f_y * A_nv / (sqrt(3) * gamma_M0)
    examples:
      - {given: &cleat {size: M20, V_eff_Ed: 1, eccentric: true, t: 20, f_y: 275, f_u: 430, n_1: 6, p_1: 70, e_1: 40, n_2: 1, e_2: 40},
         at: {path: side_1}, expect: 954, source: "MSB5, example 4.4", note: Two cleats of 10 mm.}
      - {given: &tied {<<: *cleat, eccentric: false, gamma_M2_net: 1.1, n_1: 1, n_2: 6, p_2: 70},
         at: {path: inner}, expect: 2060, within: 0.1%, source: "MSB5, example 4.4"}
      - {given: *tied, at: {path: side_2}, expect: 2195, source: "MSB5, example 4.4"}
      - {given: {<<: *cleat, t: 7.1, f_y: 235, f_u: 360, n_1: 3, e_1: 80, e_2: 50}, at: {path: side_1}, expect: 199, source: Wald}
      - {given: {<<: *tied, t: 7.1, f_y: 235, f_u: 360, n_2: 3, e_1: 50, e_2: 80}, at: {path: inner}, expect: 298, source: Wald}

  block_tearing:
    title: Block tearing
    clause: 3.10.2
    applies: path_exists
    check: V_eff_Ed <= V_eff_Rd
  block_tearing_both_ways:
    title: Block tearing under both components
    clause: 3.10.2
    evidence: derived
    note: The clause treats one direction. An inclined load is taken as a root of squares, on the safe side.
    applies: All(Any(path_exists, path), direction)
    check: sqrt(Sum(Greatest(Ratio(V_eff_Ed, V_eff_Rd), path, where=path_exists)**2, direction)) <= 1

private:
  e_end: {title: Distance to the end that the block leaves by, unit: mm, formula: e_1}
  e_side_1: {title: Distance to the edge on one side, unit: mm, formula: e_2}
  e_side_2: {title: Distance to the edge on the other side, unit: mm, formula: e_side_1}
  p_strip: {title: Widest spacing between two lines, unit: mm, formula: p_2}
  path_exists:
    title: A block can tear out along this path
    note: One line of bolts has no block between its lines. Bearing covers its tearing out.
    formula: >
      V_eff_Ed > 0 and e_end < inf
      and (path in ('side_1', 'side_2') or L_2 > 0)
      and (path in ('inner', 'side_2') or e_side_1 < inf)
      and (path in ('inner', 'side_1') or e_side_2 < inf)
  l_nv:
    title: Net length of one shear face
    clause: 3.10.2
    unit: mm
    formula: e_end + L_1 - (D_1 - d_net_1 / 2)
  l_nt:
    title: Net width between the outer lines
    clause: 3.10.2
    unit: mm
    formula: L_2 - (D_2 - d_net_2)
