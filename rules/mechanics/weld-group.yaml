title: Forces in a group of straight welds
note: >
  The welds are lines, and the forces vary linearly, so they peak at the ends. x points right, y up, and the third
  axis towards the reader. Moments follow the right-hand rule.
document: Statics
evidence: derived

axes:
  line: {title: weld}
  end: {title: end, labels: [start, finish], wording: {start: first end, finish: second end}}

rules:
  L_w: {title: Length of all the welds, unit: mm, formula: "Sum(l_w, line)"}
  x_c: {title: Centroid of the welds, unit: mm, formula: "Sum(l_w * (x_1 + x_2) / 2, line) / L_w"}
  y_c: {title: Centroid of the welds, unit: mm, formula: "Sum(l_w * (y_1 + y_2) / 2, line) / L_w"}
  x_m: {title: Middle of a weld right of the centroid, unit: mm, formula: (x_1 + x_2) / 2 - x_c, routine: true}
  y_m: {title: Middle of a weld above the centroid, unit: mm, formula: (y_1 + y_2) / 2 - y_c, routine: true}
  x_e: {title: End of a weld right of the centroid, unit: mm, formula: (x_1 if end == 'start' else x_2) - x_c, routine: true}
  y_e: {title: End of a weld above the centroid, unit: mm, formula: (y_1 if end == 'start' else y_2) - y_c, routine: true}

  I_xx: {title: Second moment about the x axis, unit: mm3, formula: "Sum(l_w * (y_m**2 + l_y**2 / 12), line)"}
  I_yy: {title: Second moment about the y axis, unit: mm3, formula: "Sum(l_w * (x_m**2 + l_x**2 / 12), line)"}
  I_xy: {title: Product moment, unit: mm3, formula: "Sum(l_w * (x_m * y_m + l_x * l_y / 12), line)"}
  I_p: {title: Polar moment, unit: mm3, formula: I_xx + I_yy}
  I_det: {title: Determinant of the second moments, unit: mm6, formula: I_xx * I_yy - I_xy**2}

  M_x_0: {title: Moment about the x axis through the centroid, unit: kNm, formula: M_x + N_Ed * y_load}
  M_y_0: {title: Moment about the y axis through the centroid, unit: kNm, formula: M_y - N_Ed * x_load}

  q_x: {title: Force on a weld to the right, unit: kN/m, formula: V_x / L_w - M_0 * y_e / I_p}
  q_y: {title: Force on a weld upwards, unit: kN/m, formula: V_y / L_w + M_0 * x_e / I_p}
  q_bend:
    title: Force on a weld from bending
    unit: kN/m
    requires:
      not bent_about_own_line: Welds in one straight line cannot carry a moment about that line.
    cases:
      in_one_line: (M_x_0 * y_e - M_y_0 * x_e) / I_p
      otherwise: ((M_x_0 * I_yy + M_y_0 * I_xy) * y_e - (M_y_0 * I_xx + M_x_0 * I_xy) * x_e) / I_det

  welds_are_stable:
    title: Moment about a single line of weld
    kind: detailing
    applies: in_one_line
    check: not bent_about_own_line
    message: Welds in one straight line cannot carry a moment about that line. Add a weld on the other side.

private:
  l_x: {title: Run of a weld, unit: mm, formula: x_2 - x_1, routine: true}
  l_y: {title: Rise of a weld, unit: mm, formula: y_2 - y_1, routine: true}
  in_one_line:
    title: All the welds lie in one straight line
    formula: I_det < 1e-9 * I_p**2
  bent_about_own_line:
    title: A moment acts about the line of the welds
    formula: >
      in_one_line and M_x_0**2 * I_yy + 2 * M_x_0 * M_y_0 * I_xy + M_y_0**2 * I_xx > 1e-9 * (M_x_0**2 + M_y_0**2) * I_p
