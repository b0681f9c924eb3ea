type: hanger_tee
title: A flat bar that hangs from a rolled tee, which is bolted to the underside of a stiff beam
document: Office standard S-3

inputs:
  top:
    title: The tee's flange and its bolts
    scope: top
    keys:
      bolt: {like: bolt, without: [category, threads_in_shear_plane, mu, friction_class]}
      layout: {like: grid, without: [n2, p2, e2], keys: {gauge: {title: Distance across a row, symbol: w, unit: mm}}}
      flange: {like: plate, keys: {b: {title: Width, unit: mm}, r: {title: Root radius, symbol: r_fillet, unit: mm}}}
      grip: {title: Thickness that the bolts clamp, symbol: L_grip, unit: mm}
  lap:
    title: The lap of the bar on the tee's stem
    scope: lap
    keys:
      bolt: {like: bolt, without: dw}
      layout: {like: grid}
      stem: {like: plate, title: The tee's stem, at: {ply: stem}}
      bar: {like: plate, title: The bar, at: {ply: bar}}
  exposure: {like: exposure}

loads:
  N: {title: Pull, unit: kN, sign: not_negative, default: "0"}

parts:
  top:
    is: tee_flange
    title: Flange
    shares: [exposure]
    with: {N_Ed: N, t_stem: t_stem, t_stub_method: "'1'", prying_is: "'by_length'", L_grip_least: top.L_grip}
  lap:
    is: axial_bolt_group
    title: Lap
    shares: [N, exposure]
    with: {N_ser: N, b: b_bar, end_row: lap.n_1 if lap.ply == 'stem' else 1, n_planes: "1", n_ply: "1", t_pack: 0*mm,
           stagger: 0*mm, F_b_mate_Rd: inf, eccentric: "false", can_tear: "true"}

rules:
  t_stem: {title: Thickness of the stem, unit: mm, formula: "Pick(lap.t, lap.ply, where=lap.ply == 'stem')"}
  b_bar: {title: Width of the bar, unit: mm, formula: 2 * lap.e_2 + lap.L_2}
  l_tee: {title: Length of the tee, unit: mm, formula: 2 * top.e_1 + top.L_1}
  bar_fits: {title: The bar is no wider than the tee is long, clause: "2", kind: detailing, check: b_bar <= l_tee}
  beyond_the_joint:
    not_checked: The beam, the bar away from the lap, and bending from the lap's eccentricity.

load: N
sketch:
  - {draw: box, at: [-top.b / 2, 0, top.b / 2, l_tee]}
  - {draw: box, at: [-t_stem / 2, 0, t_stem / 2, l_tee], style: solid}
  - {draw: circle, at: [-top.w / 2, top.e_1 + (top.row - 1) * top.p_1, top.d_0]}
  - {draw: circle, at: [top.w / 2, top.e_1 + (top.row - 1) * top.p_1, top.d_0]}
  - {draw: dimension, at: [-top.w / 2, 0, top.w / 2, 0], key: gauge}

starter:
  top: {bolt: {size: M20, class: 8.8}, layout: {n1: 2, p1: 90, e1: 45, gauge: 100}, flange: {t: 20, grade: S275, b: 200, r: 10}, grip: 45}
  lap: {bolt: {size: M16, class: 8.8}, layout: {n1: 2, n2: 2, p1: 60, p2: 70, e1: 35, e2: 35}, stem: {t: 12, grade: S275}, bar: {t: 10, grade: S275}}
  loads: [{N: 200}]

examples:
  - title: Four M16 share 200 kN, and each resists 0.6 × 800 × 157 / 1.25 = 60.29 kN
    expect: {lap.F_v_Ed: 50.0, lap.bolt_shear: 0.829}
