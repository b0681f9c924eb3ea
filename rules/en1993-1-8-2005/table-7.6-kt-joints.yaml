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
  is_idle:
    title: The brace of a KT joint carries too little to count
    clause: Table 7.6
    evidence: derived
    note: That is under a fifth of the greatest force across the chord.
    jumps: A KT joint with an idle brace is taken as a K joint of the other two.
    formula: form == 'KT' and Abs(P_i) < 0.2 * Greatest(Abs(P_i), brace)
  g_working:
    title: Gap between the working braces on a rectangular chord
    clause: Table 7.6
    evidence: derived
    unit: mm
    cases:
      Any(is_idle, brace, where=brace == '3'): g_K
      otherwise: Max(g, g_2)
    equivalent:
      Any(is_idle, brace, where=brace == '3') → All(is_idle, brace, where=brace == '3'): There is one middle brace, or else one gap.
  u_gap:
    title: Utilisation of a circular chord in the gap
    clause: Table 7.6
    evidence: recalled
    note: The table asks this of a double K joint. The same shear crosses the gap of any K joint. The shear area is 2 A / π.
    formula: sqrt((N_0_gap / A_0)**2 + 3 * (V_gap / (2 * A_0 / pi))**2) / (f_y0 / gamma_M0)
  N_KT_face_Rd:
    title: This brace's share of the chord face of a KT joint
    clause: Table 7.6
    unit: kN
    note: The two braces of one sign share the resistance of a K joint.
    formula: N_K_face_Rd * Abs(P_i) / P_alike
