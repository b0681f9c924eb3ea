part: weld_lines
title: Fillet welds along straight lines, under all six force components
note: x points right, y up, and N pulls towards the reader. The forces act at x_load and y_load from the welds' centroid.
document: Statics
evidence: derived

needs:
  V_x: {title: Force to the right, unit: kN}
  V_y: {title: Force upwards, unit: kN}
  N_Ed: {title: "Force normal to the welds' plane, tension positive", unit: kN}
  M: {title: "Moment, anticlockwise", unit: kNm}
  M_x: {title: Moment about the x axis, unit: kNm}
  M_y: {title: Moment about the y axis, unit: kNm}
  x_load: {title: "Where the force acts, right of the centroid", unit: mm}
  y_load: {title: "Where the force acts, above the centroid", unit: mm}

axes:
  line: {title: weld}
  other_line: {title: other weld, count: "Count(true, line)"}

inputs:
  weld:
    like: weld
    keys:
      lines: {title: Ends of each weld, over: line, columns: [x_1, y_1, x_2, y_2], unit: mm, sign: any}
      lap: {title: "It is a lap, so a long one is weaker (4.11)", type: flag, default: "true"}
      t_other: {title: Thickness of the other part, unit: mm, optional: true}
  plate: {like: plate, title: The weaker of the two parts}
  method: {title: Method of 4.5.3, choices: [simplified, directional], default: simplified}

parts:
  fillets: {is: fillets, main: true, with: {t_thicker: "Max(t, t_other)", t_thinner: "Min(t, t_other)"}}
  steel: {is: steel_plate, main: true}

supplies: {weld_method: method}
checks: [weld, weld_normal_stress, welds_are_stable, least_weld_length, single_fillet, fillets_pulled]

rules:
  l_w: {formula: sqrt(l_x**2 + l_y**2)}
  t_other: {title: Thickness of the other part, unit: mm, formula: t}
  q_L: {formula: (q_x * l_x + q_y * l_y) / l_w}
  q_T: {formula: (q_y * l_x - q_x * l_y) / l_w}
  q_N: {formula: N_Ed / L_w + q_bend}
  share_along:
    title: Share of the lap's length that counts
    printed: k_lap
    note: All of it counts once the direct force on the welds is a tenth of the greatest force on them, and none with no such force.
    formula: Min(1, 10 * V_res / (L_w * Greatest(F_w_Ed, line, end)))
  L_lap:
    routine: true
    cases:
      lap and V_res > 0: share_along * (Greatest(s_along, line, end) - Least(s_along, line, end))
      otherwise: 0*mm

  fillet_fits_edge:
    title: Leg of the fillet, on the edge of the lap
    document: Geometry
    kind: detailing
    applies: Given(lap) and lap
    check: s_leg <= t_thicker
    message: A leg of {s_leg} stands above an edge of {t_thicker}. Reduce weld.a, or use a thicker plate.
  fillet_above_edge:
    warn: The fillet's leg, {s_leg}, is more than the plate's {t_thicker}, so it cannot be laid on the edge of a lap.
    fix: If the joint is a tee, set weld.lap to false.
    when: not Given(lap) and s_leg > t_thicker
  weld_has_no_length:
    refuse: Weld {line} starts and ends at the same point.
    when: l_w == 0
    key: x_1
    fix: Write each weld as [x1, y1, x2, y2].
  welds_overlap:
    warn: Two of weld.lines lie on top of each other, and both are counted. That is right only for a fillet on each side of a plate.
    when: line != other_line and Greatest(Abs(off_line), end) < a / 2 and l_shared > a
  other_thickness:
    not_checked: The thickness of the other part, which is taken to be the plate's.
    fix: If it differs, give weld.t_other.
    when: not Given(t_other)

private:
  s_along: {title: Position of an end along the force, unit: mm, formula: (x_e * V_x + y_e * V_y) / V_res}
  x_to_other:
    title: From the middle of a weld to an end of another, to the right
    unit: mm
    formula: Pick(x_e, line, where=line == other_line) - x_m
  y_to_other:
    title: From the middle of a weld to an end of another, upwards
    unit: mm
    formula: Pick(y_e, line, where=line == other_line) - y_m
  off_line: {title: The same across the weld, unit: mm, formula: (y_to_other * l_x - x_to_other * l_y) / l_w}
  along_line: {title: The same along the weld, unit: mm, formula: (x_to_other * l_x + y_to_other * l_y) / l_w}
  l_shared:
    title: Length over which two welds run together
    unit: mm
    formula: Min(l_w / 2, Greatest(along_line, end)) - Max(-l_w / 2, Least(along_line, end))
