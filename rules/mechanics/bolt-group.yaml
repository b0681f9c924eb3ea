title: Forces in a bolt group loaded in its plane
note: x points right, y up, and moments turn anticlockwise. The forces are those of the loaded plate on the bolts.
document: Statics
evidence: derived

input_groups:
  in_plane_load:
    keys:
      Vx: {title: Force to the right, symbol: V_x, unit: kN, default: "0"}
      Vy: {title: Force upwards, symbol: V_y, unit: kN, default: "0"}
      M: {title: "Moment, anticlockwise", unit: kNm, default: "0"}
      x: {title: "Where the force acts, right of the centroid", symbol: x_load, unit: mm, default: "0"}
      y: {title: "Where the force acts, above the centroid", symbol: y_load, unit: mm, default: "0"}

rules:
  x_b: {title: Position of a bolt right of the centroid, printed: x, unit: mm, routine: true}
  y_b: {title: Position of a bolt above the centroid, printed: y, unit: mm, routine: true}

  M_0:
    title: Moment about the centroid
    unit: kNm
    formula: M + V_y * x_load - V_x * y_load
  V_res:
    title: Resultant force
    unit: kN
    formula: sqrt(V_x**2 + V_y**2)
  sum_r2:
    title: Polar moment of the group
    unit: mm2
    formula: Sum(x_b**2 + y_b**2, bolt)
  F_x_el:
    title: Horizontal force on a bolt, to the right
    printed: F_x_Ed
    unit: kN
    formula: V_x / n_b - k_turn * y_b
  F_y_el:
    title: Vertical force on a bolt, upwards
    printed: F_y_Ed
    unit: kN
    formula: V_y / n_b + k_turn * x_b
  F_v_el:
    title: Resultant force on a bolt
    printed: F_v_Ed
    unit: kN
    governs: greatest
    formula: sqrt(F_x_el**2 + F_y_el**2)

  group_is_stable:
    title: Moment on a single bolt
    kind: detailing
    applies: sum_r2 == 0
    check: M_0 == 0
    message: One bolt cannot resist a moment of {M_0}. Add a bolt, or load it through its centre.

private:
  k_turn:
    title: Force on a bolt for each mm from the centroid
    unit: kN/mm
    requires:
      sum_r2 > 0 or M_0 == 0: One bolt cannot resist a moment of {M_0}. The plate would turn about it.
    cases:
      sum_r2 > 0: M_0 / sum_r2
      otherwise: "0"
