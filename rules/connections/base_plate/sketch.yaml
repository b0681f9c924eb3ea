sketch_of: base_plate

describes:
  Column: ["{column.section} | I section {column.h} × {column.b_f}, web {column.t_w}, flanges {column.t_f}", "{column.grade} | fy = {column.f_y}, fu = {column.f_u}"]
  Base plate: ["{h_p} × {b} × {t}", "{grade} | fy = {f_y}, fu = {f_u}"]
  Welds: ["A fillet on each side of the web", "leg {sqrt(2) * a}, throat {a}"]
  Anchor bolts: ["[has_anchors] {n_b} no. {size} class {bolt_class}", "at least {e_1} from the edges and {p_1} apart"]
  Concrete: ["fck = {f_ck}", "under {t_grout} of grout"]

sketch_names:
  x_out: column.h / 2 + Min(c, (h_p - column.h) / 2)
sketch:
  - {draw: box, at: [-h_p / 2, -b / 2, h_p / 2, b / 2], style: behind, view: &plan "Plan, with the area that bears"}
  - {draw: box, at: [-x_out, -l_flange / 2, b_flange - x_out, l_flange / 2], view: *plan}
  - {draw: box, at: [x_out, -l_flange / 2, x_out - b_flange, l_flange / 2], view: *plan}
  - {draw: box, at: [-l_web / 2, -b_web / 2, l_web / 2, b_web / 2], view: *plan}
  - {draw: box, at: [-column.h / 2, -column.b_f / 2, -column.h_w / 2, column.b_f / 2], style: solid, view: *plan}
  - {draw: box, at: [column.h / 2, -column.b_f / 2, column.h_w / 2, column.b_f / 2], style: solid, view: *plan}
  - {draw: box, at: [-column.h_w / 2, -column.t_w / 2, column.h_w / 2, column.t_w / 2], style: solid, view: *plan}
  - {draw: dimension, at: [column.h / 2, 0, x_out, 0], key: c, side: above, view: *plan}
  - {draw: dimension, at: [-h_p / 2, 0, h_p / 2, 0], key: h, view: *plan}
  - {draw: dimension, at: [0, -b / 2, 0, b / 2], key: b, side: left, view: *plan}
  - {draw: box, at: [-h_p / 2, -b / 2, h_p / 2, t - b / 2], view: &side Side}
  - {draw: box, at: [-column.h / 2, t - b / 2, column.h / 2, b / 3], style: behind, view: *side}
  - {draw: box, at: [-column.h / 2, t - b / 2, -column.h_w / 2, b / 3], style: solid, view: *side}
  - {draw: box, at: [column.h / 2, t - b / 2, column.h_w / 2, b / 3], style: solid, view: *side}
  - {draw: arrow, at: [0, b / 3 + (b / 3.5 if N_Ed < 0 else 0), 0, N_Ed], style: load, label: "{N_Ed}", view: *side}
  - {draw: arrow, at: [column.h / 2, 2 * t - b / 3, V_Ed, 0], style: load, label: "{V_Ed}", view: *side}
  - {draw: dimension, at: [0, -b / 2, 0, t - b / 2], key: t, side: left, view: *side}
  - {draw: callout, at: [column.h_w / 2, b / 4], label: "Column {column.section} | Column", view: *side}
  - {draw: callout, at: [h_p / 2 - t, t / 2 - b / 2], label: "Plate {h_p} × {b} × {t}", view: *side}
  - {draw: callout, at: [0, t - b / 2], label: "Web fillets, leg {sqrt(2) * a}", view: *side}
