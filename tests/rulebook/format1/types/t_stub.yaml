type: my_t_stub
title: A tee pulled away from a stiff base, with rows of two bolts
note: The tee is 2 e1 + (n1 - 1) p1 long. The rows share the force equally, and each run of rows is checked.
document: Statics
evidence: derived

axes:
  row: {title: row, count: n_1}

inputs:
  bolt: {like: bolt, without: [category, threads_in_shear_plane, mu, friction_class]}
  layout:
    like: grid
    without: [n2, p2, e2]
    keys:
      gauge: {title: Distance between the two bolts of a row, symbol: w, unit: mm}
  flange:
    like: plate
    title: The tee's flange
    keys:
      b: {title: Width, unit: mm}
  web:
    like: plate
    title: The tee's web, with its root radius or its two fillet welds
    scope: web
    keys:
      t: {title: Thickness, unit: mm}
      r: {title: Root radius of a rolled tee, symbol: r_root, unit: mm, sign: not_negative, needed_when: not Given(a)}
      a: {title: Throat of the welds of a welded tee, unit: mm, optional: true}
  method: {title: Method for mode 1, symbol: t_stub_method, choices: ["1", "2"], default: "1"}
  prying: {title: "Whether prying develops; by_length compares Lb with Lb*", symbol: prying_is, choices: [by_length, assumed, none], default: by_length}
  grip: {title: Thickness that the bolts clamp (default two flanges), symbol: L_grip, unit: mm, optional: true}

loads:
  N: {title: Tension, unit: kN, default: "0"}

uses:
  web:
    title: web
    with: {b: l_tee}
  weld:
    with: {a: web.a, f_w_d: "Min(f_w_d, web.f_w_d)", t_thicker: "Max(t, web.t)", t_thinner: "Min(t, web.t)"}

checks:
  - t_stub
  - punching
  - web_tension
  - weld
  - weld_throat
  - bolt_clears_web
  - hole_limits
  - countersink_too_deep
  - steel_limits
  - web.steel_limits
  - least_edges
  - least_spacings
results: {F_tee_Rd: "true", tee_mode: "true"}
load: N_Ed
weight: volume

rules:
  n_2: {formula: "2"}
  p_2: {formula: w}
  e: {formula: (b - w) / 2}
  e_2: {formula: e}
  e_n: {formula: e}
  l_tee: {title: Length of the tee, unit: mm, formula: 2 * e_1 + L_1}
  welded: {title: The tee is welded, formula: Given(web.a)}
  t_stem: {formula: web.t}
  r_fillet: {formula: sqrt(2) * web.a if welded else web.r_root}
  z_r: {formula: (row - 1) * p_1 if has_p_1 else 0*mm}
  e_first: {replaces: true, formula: e_1 + z_first}
  e_last: {replaces: true, formula: e_1 + L_1 - z_r}
  n_T: {formula: 2 * n_group}
  L_grip: {formula: 2 * t}
  prying:
    cases:
      prying_is == 'by_length': L_b <= L_b_limit
      otherwise: prying_is == 'assumed'

  N_Ed: {formula: N}
  F_rows_Rd:
    title: Force on the tee at which these rows fail
    unit: kN
    formula: F_T_Rd * n_1 / n_group
  F_tee_Rd:
    title: Resistance of the flange and bolts
    unit: kN
    formula: Least(F_rows_Rd, first, row, where=is_group)
  tee_mode:
    title: Mode that governs
    formula: First(T_mode, first, row, where=is_group and F_rows_Rd == F_tee_Rd)
  F_t_Ed:
    replaces: true
    note: With prying, the bolt is taken to reach its resistance when the T-stub does. That is safe for punching.
    formula: F_t_Rd * Ratio(N_Ed, F_tee_Rd) if Any(prying, first, row, where=is_group) else N_Ed / (2 * n_1)

  t_stub:
    title: Flange and bolts
    document: EN 1993-1-8:2005
    clause: 6.2.4
    evidence: confirmed
    requires:
      N_Ed >= 0: The tee is pushed, and these rules are for a pull.
    check: N_Ed <= F_tee_Rd
  web_tension: {title: Web in tension, check: web.gross_section}
  weld:
    title: Welds
    document: EN 1993-1-8:2005
    clause: 4.5.3.2
    applies: welded
    check: Abs(N_Ed) <= 2 * (l_tee - 2 * web.a) * weld.F_w_T_Rd
  weld_throat: {title: Least throat, applies: welded, check: weld.least_throat}
  volume: {title: Steel in the flange and bolts, unit: mm3, formula: b * t * l_tee + 2 * n_1 * V_bolt}

  rolled_and_welded:
    refuse: The web has both a root radius and a weld.
    when: welded and Given(web.r_root)
    key: web.a
    fix: Keep r for a rolled tee, or a for a welded one.
  beyond_the_joint:
    not_checked: The part that the tee is bolted to, any shear in the bolts, and fatigue.

starter:
  name: Hanger tee
  bolt: {size: M20, class: "8.8"}
  layout: {n1: 2, p1: 90, e1: 45, gauge: 100}
  flange: {t: 20, b: 200, grade: S275}
  web: {t: 12, a: 6, grade: S275}
  loads: [{name: ULS 1, N: 300}]

listings:
  - title: Rows alone and in groups
    columns: [l_eff_cp, l_eff_nc, F_T_Rd, T_mode, F_rows_Rd]
    when: is_group
    note: The rows share the force equally, so the weakest run of rows sets the tee's resistance.

sketch:
  - {draw: box, at: [-b / 2, 0, b / 2, l_tee], view: &plan Plan}
  - {draw: box, at: [-web.t / 2, 0, web.t / 2, l_tee], style: solid, view: *plan}
  - {draw: circle, at: [-w / 2, l_tee - e_1 - z_r, d_0], label: "{row}", view: *plan}
  - {draw: circle, at: [w / 2, l_tee - e_1 - z_r, d_0], view: *plan}
  - {draw: dimension, at: [-w / 2, 0, w / 2, 0], key: gauge, view: *plan}
  - {draw: dimension, at: [-b / 2, 0, b / 2, 0], key: b, view: *plan}
  - {draw: dimension, at: [0, l_tee, 0, l_tee - e_1], key: e1, side: left, view: *plan}
  - {draw: dimension, at: [0, l_tee - e_1 - z_r, 0, l_tee - e_1 - z_r + p_1], key: p1, side: left, when: row > 1, view: *plan}
  - {draw: box, at: [-b / 2, 0, b / 2, t], view: &end End}
  - {draw: box, at: [-web.t / 2, t, web.t / 2, t + b / 2], style: solid, view: *end}
  - {draw: line, at: [web.t / 2, t + r_fillet, web.t / 2 + r_fillet, t], view: *end}
  - {draw: line, at: [-web.t / 2, t + r_fillet, -web.t / 2 - r_fillet, t], view: *end}
  - {draw: box, at: [-w / 2 - d / 2, -d / 2, -w / 2 + d / 2, t + d / 2], style: bolt, view: *end}
  - {draw: box, at: [w / 2 - d / 2, -d / 2, w / 2 + d / 2, t + d / 2], style: bolt, view: *end}
  - {draw: arrow, at: [0, t + b / 2, 0, N], style: load, label: "{N}", view: *end}
  - {draw: dimension, at: [0, 0, 0, t], key: flange.t, side: right, view: *end}
  - {draw: dimension, at: [-web.t / 2, 0, web.t / 2, 0], key: web.t, view: *end}
