title: An axial force on a moment joint
note: Design guidance, not part of the standard. Tension is positive, and acts along the beam's axis.
document: P398 guide
evidence: confirmed

rules:
  M_c_Ed:
    title: Moment about the centre of compression
    clause: step 4
    unit: kNm
    formula: Max(0, M_Ed + N_Ed * h_axis)
  F_r_tension:
    title: Force that the tension zone alone allows the row
    clause: step 1
    unit: kN
    default: F_tr_Rd
  F_c_bent_Rd:
    title: Greatest sum of the rows' forces, with the column's stress in this load case
    clause: step 4
    unit: kN
    default: F_c_Rd
  loads_alter_rows:
    title: An axial force, or the column's bending, alters what the rows resist
    clause: step 4
    formula: N_Ed != 0 or F_c_bent_Rd < F_c_Rd
  F_c_N_Rd:
    title: Greatest sum of the rows' forces, under this load case
    clause: step 4
    unit: kN
    note: >
      The compression zone carries the rows' forces less the axial force. At the top of a column, statics sends all the
      rows' forces through the web panel, so there a pull does not relieve it.
    note_when: N_Ed != 0
    formula: Min(F_c_bent_Rd + N_Ed, F_wp_Rd if at_column_top else inf)
  F_tr_N_Rd:
    title: Force that the row resists, under this load case
    clause: step 4
    unit: kN
    cases:
      not loads_alter_rows: F_tr_Rd
      otherwise: Min(F_r_tension, Max(0, F_c_N_Rd - F_tension_above))
  F_tension_N:
    title: Sum of the rows' forces, under this load case
    printed: sum_Ftr
    clause: step 4
    unit: kN
    formula: Sum(F_tr_N_Rd, row)
  M_j_N_Rd:
    title: Moment resistance of the joint, under this load case
    clause: step 4
    unit: kNm
    cases:
      not loads_alter_rows: M_j_Rd
      otherwise: Sum(h_r * F_tr_N_Rd, row)

private:
  F_tension_above:
    title: Force that the tension zone allows the rows above
    clause: step 4
    unit: kN
    formula: Sum(Pick(F_r_tension, row, where=row == other), other, where=other < row)
  h_axis:
    title: Distance from the centre of compression to the beam's axis
    clause: step 4
    unit: mm
    formula: z_flanges / 2
