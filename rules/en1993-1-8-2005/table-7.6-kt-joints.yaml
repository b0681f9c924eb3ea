title: KT joints
note: Table 7.15 treats a rectangular chord in the same way, with the mean of all six sides for β.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  N_K_face_Rd: {title: Chord face of a K joint, unit: kN}

  d_KT:
    title: Mean diameter of the three braces
    clause: Table 7.6
    unit: mm
    note: >
      So that an idle brace adds nothing, the mean is limited to the diameters of the compressed braces, each counted
      in the ratio of its force to the greatest.
    formula: Min(Sum(d_i, brace) / 3, Sum(Max(-P_i, 0*kN) * d_i, brace) / Greatest(-P_i, brace))
  g_K:
    title: Greatest gap between braces of opposite sign
    clause: Table 7.6
    evidence: recalled
    unit: mm
    jumps: Once the outer braces oppose each other, the gap reaches across the middle one.
    cases:
      form != 'KT': g
      Any(N_i > 0, brace, where=brace != '3') and Any(N_i < 0, brace, where=brace != '3'): g_12
      otherwise: Max(g, g_2)
  N_KT_face_Rd:
    title: This brace's share of the chord face of a KT joint
    clause: Table 7.6
    unit: kN
    note: The two braces of one sign share the resistance of a K joint.
    formula: N_K_face_Rd * Abs(P_i) / P_alike
