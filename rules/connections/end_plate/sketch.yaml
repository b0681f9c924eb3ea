sketch_of: end_plate

listings:
  - title: Bolts
    columns: [F_v_Ed, F_v_guide_Rd, k_1, alpha_b, F_b_Rd]
    totals: [F_v_Ed]
    when: V_Ed != 0
    note: Equal bolts share a concentric force equally, as 3.12(3) allows.

sketch_names:
  y_bolt: -z_plate - e_1 - (floor((bolt - 1) / 2) * p_1 if has_p_1 else 0)
sketch:
  - {draw: box, at: [-b / 2, -z_plate, b / 2, -z_plate - h_p]}
  - {draw: box, at: [-beam.b_f / 2, 0, beam.b_f / 2, -beam.t_f], style: solid}
  - {draw: box, at: [-beam.b_f / 2, beam.t_f - beam.h, beam.b_f / 2, -beam.h], style: solid}
  - {draw: box, at: [-beam.t_w / 2, -beam.t_f, beam.t_w / 2, beam.t_f - beam.h], style: solid}
  - {draw: line, at: [beam.t_w / 2 + a / 2, -z_plate, beam.t_w / 2 + a / 2, -z_plate - h_p], style: weld}
  - {draw: line, at: [-beam.t_w / 2 - a / 2, -z_plate, -beam.t_w / 2 - a / 2, -z_plate - h_p], style: weld}
  - {draw: circle, at: [(bolt - 1.5 - 2 * floor((bolt - 1) / 2)) * w, y_bolt, d_0], label: "{bolt}"}
  - {draw: arrow, at: ["Max(b, beam.b_f) / 2 + 2 * d", -beam.h / 3, 0, -V_Ed], style: load, label: "{V_Ed}"}
  - {draw: label, at: ["Max(b, beam.b_f) / 2 + d", -beam.h / 2], label: "tie {F_tie}", when: F_tie > 0, side: right}
  - {draw: dimension, at: [-w / 2, 0, w / 2, 0], key: gauge}
  - {draw: dimension, at: [-b / 2, 0, b / 2, 0], key: b}
  - {draw: dimension, at: [0, 0, 0, -z_plate], key: top, side: left}
  - {draw: dimension, at: [0, -z_plate, 0, -z_plate - e_1], key: e1, side: left}
  - {draw: dimension, at: [0, y_bolt, 0, y_bolt + p_1], key: p1, side: left, when: bolt > 2}
