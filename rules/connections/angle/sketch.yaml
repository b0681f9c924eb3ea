sketch_of: angle

listings:
  - title: Bolts
    columns: [F_v_Ed, F_v_bolt_Rd, k_1, alpha_b, F_b_Rd, F_b_bolt_Rd]
    totals: [F_v_Ed]
    when: is_angle
    note: Equal bolts share a concentric force equally, as 3.12(3) allows.

sketch_names:
  leg: Pick(h_leg, ply, where=is_angle)
  x_far: 2 * e_1_angle + L_1 + 3 * d
  x_bolt: e_1_angle + ((bolt - 1) * p_1 if has_p_1 else 0)
  x_last: e_1_angle + L_1
sketch:
  - {draw: box, at: [-2 * d, e_2_angle - e_2, x_last + e_1, leg + d], style: behind, when: not is_angle}
  - {draw: box, at: [0, 0, x_far, leg]}
  - {draw: box, at: [0, leg - t_L, x_far, leg], style: solid}
  - {draw: line, at: [0, e_2_angle, x_last, e_2_angle], style: tear, when: N > 0}
  - {draw: line, at: [x_last, e_2_angle, x_last, 0], style: tear, when: N > 0}
  - {draw: circle, at: [x_bolt, e_2_angle, d_0], label: "{bolt}"}
  - {draw: arrow, at: [x_far, e_2_angle, N, 0], style: load, label: "{N}"}
  - {draw: dimension, at: [0, 0, e_1_angle, 0], key: e1}
  - {draw: dimension, at: [x_bolt - p_1, 0, x_bolt, 0], key: p1, when: bolt > 1}
  - {draw: dimension, at: [x_last, 0, x_last + e_1, 0], key: gusset.e1, when: not is_angle}
  - {draw: dimension, at: [0, 0, 0, e_2_angle], key: e2, side: left}
  - {draw: dimension, at: [0, 0, 0, leg], key: connected_leg, side: left}
