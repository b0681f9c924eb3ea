part: hollow_chord
title: A hollow section on whose wall something is welded
note: It gives section 7 its symbols with the index 0.
document: Geometry
evidence: derived

needs:
  chord: {part: hollow_section}
  N_0a: kN
  N_0b: kN
  M_0_Ed: kNm
  M_0_op: kNm
  M_0_member: {title: Size of the moment in the chord as a member, unit: kNm}

supplies: {round_chord: chord.is_circular, cold_chord: chord.is_cold_formed}
checks: [thick_chord]

rules:
  h_0: {routine: true, formula: chord.h_H}
  b_0: {routine: true, formula: chord.b_H}
  d_0: {replaces: true, title: Diameter of the chord, routine: true, formula: chord.b_H}
  t_0: {routine: true, formula: chord.t_H}
  A_0: {formula: chord.A_H}
  W_el_0: {formula: chord.W_el_H_y}
  W_el_0_op: {formula: chord.W_el_H_z}
  f_y0: {formula: chord.f_y}
  epsilon_0: {formula: chord.epsilon}
  L_end:
    title: Length by which an open chord should run on
    document: EN 1993-1-8, second generation
    evidence: recalled
    unit: mm
    note: The 2005 edition gives no figure.
    formula: Max(2.5, 0.2 * gamma) * b_0

  chord_section:
    title: Chord's section beside the joint
    document: EN 1993-1-1:2005
    clause: 6.2.1(7)
    evidence: recalled
    check: u_chord <= 1
  u_chord:
    title: Utilisation of the chord's section
    document: EN 1993-1-1:2005
    clause: 6.2.1(7)
    evidence: recalled
    formula: >-
      (Max(Abs(N_0a), Abs(N_0b)) / A_0 + M_0_member / chord.W_pl_H_y + Abs(M_0_op) / chord.W_pl_H_z) / (f_y0 / gamma_M0)

  chord_runs_on:
    not_checked: >
      The end of a chord. Section 7 takes it to run on past the joint. It must run on by {L_end} beyond the last
      weld, or be closed by a welded cap.
  chord_may_end:
    warn: >
      The chord carries next to no force on one side. If it ends there, it must run on by {L_end} beyond the last weld, or be
      closed by a welded cap.
    when: one_side_idle and Abs(N_0b - N_0a) > 1*kN
  cold_corners:
    not_checked: The conditions of 4.14 for welding within five times the wall of a cold-formed corner.
    when: cold_chord and not round_chord
