title: Eccentricity at the joints of a lattice girder
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  e_is_small:
    title: The joint may ignore its eccentricity
    clause: 5.1.5(5)
    note: The middle brace of a KT joint is held to the same quarter of the chord's depth.
    jumps: The moment of the eccentricity is ignored within the limits, and counts whole outside them.
    formula: not side_by_side or (e_j >= -0.55 * h_0 and e_j <= 0.25 * h_0 and e_middle <= 0.25 * h_0)
  M_e:
    title: Moment of the eccentricity
    clause: 5.1.5
    evidence: derived
    unit: kNm
    cases:
      side_by_side: Max(Abs(H_j), Abs(N_0b - N_0a)) * Abs(e_j) + Sum(Abs(P_i), brace, where=brace == '3') * e_middle
      otherwise: 0*kNm
  M_0_e:
    title: Share of that moment in the chord
    clause: 5.1.5(7)
    evidence: recalled
    unit: kNm
    note: The chord takes it all, half on each side, with the sign of M0. Where one side carries next to no force, the other takes it whole.
    cases:
      one_side_idle: M_e
      otherwise: M_e / 2
