part: tee_flange
title: The flange of a tee, pulled away from a stiff base by rows of two bolts
note: The rows share the force equally, and each run of rows is checked.
document: Statics
evidence: derived

needs:
  bolts: {like: bolt}
  plate: {like: plate}
  b: mm
  n_1: number
  p_1: mm
  e_1: mm
  w: mm
  t_stem: mm
  r_fillet: mm
  N_Ed: kN
  exposure: word
  t_stub_method: word
  prying_is: {title: Whether prying develops, gives: word, words: [by_length, assumed, none]}
  L_grip: mm
  L_grip_least: {title: Least grip that the bolts may have, unit: mm}

axes:
  row: {title: row, count: n_1}

parts:
  rows: {is: unstiffened_flange, main: true, with: {z_top_end: -e_1, z_bottom_end: e_1 + L_1}}
  bolts: {is: bolts, main: true}
  steel: {is: steel_plate, main: true}
  holes:
    is: drilled_ply
    main: true
    with: {e_2: e, p_2: w, stagger: 0*mm, in_compression: "false"}

uses:
  unpried:
    title: without prying
    with: {prying: "false"}
  thin_base:
    title: on the thinnest base
    with: {L_grip: L_grip_least}

checks: [t_stub, punching]
results: {F_tee_Rd: "true", tee_mode: "true"}
steps: {Flange in bending: F_T_Rd}

rules:
  e: (b - w) / 2
  e_n: e
  prying:
    cases:
      prying_is == 'by_length': prying_by_length
      otherwise: prying_is == 'assumed'
  F_rows_Rd:
    title: Force on the tee at which these rows fail
    unit: kN
    formula: F_T_Rd * n_1 / n_group
  F_tee_Rd: Least(F_rows_Rd, first, row, where=is_group)
  l_pulled_web:
    title: Length of the web that the rows pull on
    document: EN 1993-1-8:2005
    clause: 6.2.6.8(2)
    note: As for a beam's web, each run of rows pulls on its effective length alone.
    unit: mm
    formula: Least(l_eff_1 * n_1 / n_group, first, row, where=is_group)
  tee_mode:
    title: Mode that governs
    formula: First(T_mode, first, row, where=is_group and F_rows_Rd == F_tee_Rd)
  F_t_Ed:
    note: With prying, the bolt is taken to reach its resistance when the T-stub does. That is safe for punching.
    formula: F_t_Rd * Ratio(N_Ed, F_tee_Rd) if Any(thin_base.prying, first, row, where=is_group) else N_Ed / (2 * n_1)

  prying_is_the_better:
    warn: Prying is assumed, and here that is the less safe choice. Without prying the tee resists {unpried.F_tee_Rd} and not {F_tee_Rd}.
    fix: Give `grip` and leave `prying` out, so that the length of the bolts decides.
    when: >
      prying_is == 'assumed' and unpried.F_tee_Rd < F_tee_Rd
      and not (Given(L_grip) and All(prying_by_length, first, row, where=is_group))

private:
  n_2: "2"
  z_r: (row - 1) * p_1 if has_p_1 else 0*mm
