type: bracket
title: A plate on a bolt group, loaded in its plane
note: >
  x points right, y up, and M turns anticlockwise. The load acts on the plate, at x and y from the centroid of the
  bolts. A grid is numbered row by row from the top left, and a list in its own order.
document: Statics
evidence: derived

inputs:
  bolt: {like: bolt, without: dw}
  exposure: {like: exposure}

loads_like: in_plane_load
loads:
  Vx_ser: {title: "Vx in service, for category B", symbol: V_x_ser, unit: kN, optional: true}
  Vy_ser: {title: "Vy in service, for category B", symbol: V_y_ser, unit: kN, optional: true}
  M_ser: {title: "M in service, for category B", unit: kNm, optional: true}

parts:
  group: {is: bolt_group_in_plane, main: true}

load: [V_res, M_0]
weight: volume

rules:
  V_x_ser: {title: Vx in service, unit: kN, applies: V_x == 0, formula: 0*kN}
  V_y_ser: {title: Vy in service, unit: kN, applies: V_y == 0, formula: 0*kN}
  M_ser: {title: M in service, unit: kNm, applies: M == 0, formula: 0*kNm}
  beyond_the_joint:
    not_checked: Buckling of the whole plate, the plate away from the bolts, the support's gross and net section, and fatigue.

private:
  volume:
    title: Steel around the bolts
    unit: mm3
    formula: Sum(n_ply * t, ply) * (x_max - x_min + 4 * d) * (y_max - y_min + 4 * d) + n_b * V_bolt

starter:
  name: Bracket B1
  bolt: {size: M20, class: "8.8"}
  layout: {columns: 2, rows: 4, px: 90, py: 75}
  plate: {t: 12, grade: S275, edges: {top: 40, bottom: 40, left: 35, right: continuous}}
  loads: [{name: ULS 1, Vy: -180, x: 250}]
