type: weld_group
title: Fillet or butt welds along straight lines, under all six force components
note: >
  x points right, y up, and N pulls towards the reader. M turns anticlockwise, Mx pulls on the top and My on the
  left. The forces act at x and y from the centroid of the welds. Give each weld's effective length.
document: Statics
evidence: derived

loads_like: in_plane_load
loads:
  N: {title: "Force normal to the welds' plane, tension positive", symbol: N_Ed, unit: kN, default: "0"}
  Mx: {title: Moment about the x axis, symbol: M_x, unit: kNm, default: "0"}
  My: {title: Moment about the y axis, symbol: M_y, unit: kNm, default: "0"}

parts:
  welds: {is: weld_lines, main: true}

load: [F_total, M_0, M_x, M_y]
weight: volume

rules:
  beyond_the_joint:
    not_checked: The parts that are joined, the flexibility of an unstiffened flange (4.10), and fatigue.

private:
  F_total: {title: Resultant force, unit: kN, formula: sqrt(V_res**2 + N_Ed**2)}
  volume: {title: Weld metal, unit: mm3, formula: a**2 * L_w}

starter:
  name: Welded bracket
  weld: {a: 6, lines: [[100, 0, 0, 0], [0, 0, 0, 250], [0, 250, 100, 250]]}
  plate: {t: 12, grade: S275}
  loads: [{name: ULS 1, Vy: -150, x: 200}]
