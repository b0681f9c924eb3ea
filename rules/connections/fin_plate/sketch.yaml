sketch_of: fin_plate

listings:
  - title: Forces on the bolts, by the elastic method
    columns: [x_b, y_b, F_x_el, F_y_el, F_v_Ed]
    totals: [F_x_el, F_y_el]
    when: V_Ed != 0
    note: A linear distribution is always allowed (3.12).

sketch_names:
  x_far: Max(z_p + L_2 + e_2, z_notch if beam.notched else 0) + beam.h / 2
  x_top: beam.g_h + (beam.l_n if beam.notched else 0)
  x_bottom: beam.g_h + (beam.l_n if doubly_notched else 0)
  y_top: -beam.d_nt if beam.notched else 0
  y_mid: -z_top_row - L_1 / 2
  x_edge: z_p + L_2 + e_2
sketch:
  - {draw: box, at: [-1.2 * t, 0.06 * beam.h, 0, -1.06 * beam.h], style: solid}
  - {draw: box, at: [beam.g_h, y_top, x_top, beam.d_nb - beam.h], style: behind}
  - {draw: box, at: [x_top, 0, x_far, -beam.h], style: behind, label: "{beam.section}", when: Given(beam.section)}
  - {draw: box, at: [x_top, 0, x_far, -beam.h], style: behind, when: not Given(beam.section)}
  - {draw: box, at: [x_top, 0, x_far, -beam.t_f], style: solid}
  - {draw: box, at: [x_bottom, beam.t_f - beam.h, x_far, -beam.h], style: solid}
  - {draw: box, at: [0, y_mid - h_p / 2, x_edge, y_mid + h_p / 2]}
  - {draw: line, at: [a / 2, y_mid - h_p / 2, a / 2, y_mid + h_p / 2], style: weld}
  - {draw: line, at: [z_p, y_mid + h_p / 2, z_p, y_mid - L_1 / 2], style: tear, when: V_Ed > 0}
  - {draw: line, at: [z_p, y_mid - L_1 / 2, x_edge, y_mid - L_1 / 2], style: tear, when: V_Ed > 0}
  - {draw: circle, at: [z + x_b, y_mid + y_b, d_0], label: "{bolt}", critical: [bolt_shear, plate_bearing, web_bearing]}
  - {draw: arrow, at: [z + x_b, y_mid + y_b, -F_x_el, -F_y_el], style: force}
  - {draw: arrow, at: [x_far - d, -0.15 * beam.h, 0, -V_Ed], style: load, label: "{V_Ed}"}
  - {draw: arrow, at: [x_far, y_mid, F_tie, 0], style: load, label: "tie {F_tie}"}
  - {draw: dimension, at: [0, 0, beam.g_h, 0], key: gap}
  - {draw: dimension, at: [beam.g_h, 0, z_p, 0], key: beam.e2}
  - {draw: dimension, at: [z_p, 0, z_p + L_2, 0], key: p2}
  - {draw: dimension, at: [z_p + L_2, 0, x_edge, 0], key: e2}
  - {draw: dimension, at: [beam.g_h, 0, x_top, 0], key: notch.length, side: above}
  - {draw: dimension, at: [0, -z_top_row, 0, e_1 - z_top_row], key: e1, side: left}
  - {draw: dimension, at: [0, y_mid + y_b, 0, y_mid + y_b + p_1], key: p1, side: left, when: bolt > n_2}
  - {draw: dimension, at: [0, 0, 0, y_top], key: notch.depth, side: right}
  - {draw: dimension, at: [0, y_top, 0, -z_top_row], key: beam.e1, side: right}
