sketch_of: pin

describes:
  Pin: ["{d} in diameter", "{pin.grade} | fy = {pin.f_y}, fu = {pin.f_u}", "in holes of {d_0}"]
  Inner plate: ["[ply == 'inner'] {t} thick", "[ply == 'inner'] {grade} | [ply == 'inner'] fy = {f_y}, fu = {f_u}", "[ply == 'inner'] {a_lug} beyond the hole", "[ply == 'inner'] {c_lug} beside it"]
  Outer plates: ["[ply == 'outer'] Two, {t} thick", "[ply == 'outer'] {grade} | [ply == 'outer'] fy = {f_y}, fu = {f_u}", "[ply == 'outer'] {a_lug} beyond the hole", "[ply == 'outer'] {c_lug} beside it", "with gaps of {c_gap}"]

sketch_names:
  half: d_0 / 2 + (c_lug if Given(c_lug) else 0.75 * d_0)
  tip: d_0 / 2 + (a_lug if Given(a_lug) else 1.1 * d_0)
  is_inner: ply == 'inner'
  y_fork: t_inner / 2 + c_gap
sketch:
  - {draw: box, at: [-2.5 * d_0, -half, tip, half], style: behind, when: not is_inner, view: &side Side}
  - {draw: box, at: [-tip, -half, 2.5 * d_0, half], when: is_inner, view: *side}
  - {draw: circle, at: [0, 0, d_0], view: *side}
  - {draw: arrow, at: [2.5 * d_0, 0, F_pin_Ed, 0], style: load, label: "{F_pin_Ed}", view: *side}
  - {draw: dimension, at: [-tip, 0, -d_0 / 2, 0], key: end, when: is_inner, view: *side}
  - {draw: dimension, at: [-d_0 / 2, 0, d_0 / 2, 0], key: d0, view: *side}
  - {draw: dimension, at: [0, d_0 / 2, 0, half], key: side, side: left, when: is_inner, view: *side}
  - {draw: box, at: [-t_inner / 2, -tip, t_inner / 2, 2 * d_0], when: is_inner, view: &section Section}
  - {draw: box, at: [y_fork, -2 * d_0, y_fork + t_outer, tip], style: behind, when: not is_inner, view: *section}
  - {draw: box, at: [-y_fork, -2 * d_0, -y_fork - t_outer, tip], style: behind, when: not is_inner, view: *section}
  - {draw: box, at: [-y_fork - 1.4 * t_outer, -d / 2, y_fork + 1.4 * t_outer, d / 2], style: solid, view: *section}
  - {draw: dimension, at: [-t_inner / 2, 0, t_inner / 2, 0], key: plate.t, side: above, view: *section}
  - {draw: dimension, at: [y_fork, 0, y_fork + t_outer, 0], key: fork.t, view: *section}
  - {draw: dimension, at: [-y_fork, 0, -t_inner / 2, 0], key: gap, view: *section}
  - {draw: callout, at: [0, 1.6 * d_0], label: "Inner plate {t_inner}", view: *section}
  - {draw: callout, at: [y_fork + 1.2 * t_outer, 0], label: "Pin {d}", view: *section}
  - {draw: callout, at: [y_fork + t_outer / 2, -1.6 * d_0], label: "Outer plates {t_outer}", view: *section}
