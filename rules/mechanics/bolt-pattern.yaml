title: Distances in any pattern of bolts
note: >
  In a grid these are the usual e and p. In any other pattern a bolt's spacing is its distance to the nearest bolt
  that lies at all to that side, which is safe. A side with no bolt, or no edge, is infinitely far.
document: Geometry
evidence: derived

input_groups:
  edged_plate:
    title: The plate
    like: plate
    keys:
      edges:
        title: From the outermost bolts to each edge
        keys:
          top: {title: Distance to the top edge, symbol: e_top, unit: mm, words: {continuous: inf}}
          bottom: {title: Distance to the bottom edge, symbol: e_bottom, unit: mm, words: {continuous: inf}}
          left: {title: Distance to the left edge, symbol: e_left, unit: mm, words: {continuous: inf}}
          right: {title: Distance to the right edge, symbol: e_right, unit: mm, words: {continuous: inf}}
      count: {title: Equal plies that share the force, symbol: n_ply, type: count, default: "1"}

rules:
  d_projected:
    title: Size of a hole in a net section
    note: A countersink counts in every ply as it does in the thinnest.
    routine: true
    unit: mm
    formula: Greatest(d_net_1, ply)

private:
  x_min: {title: Leftmost bolt, unit: mm, formula: "Least(x_b, bolt)", routine: true}
  x_max: {title: Rightmost bolt, unit: mm, formula: "Greatest(x_b, bolt)", routine: true}
  y_min: {title: Lowest bolt, unit: mm, formula: "Least(y_b, bolt)", routine: true}
  y_max: {title: Highest bolt, unit: mm, formula: "Greatest(y_b, bolt)", routine: true}
  p_left: {title: Distance to a bolt on the left, unit: mm, formula: "nearest_bolts(x_b, y_b).left"}
  p_right: {title: Distance to a bolt on the right, unit: mm, formula: "nearest_bolts(x_b, y_b).right"}
  p_above: {title: Distance to a bolt above, unit: mm, formula: "nearest_bolts(x_b, y_b).above"}
  p_below: {title: Distance to a bolt below, unit: mm, formula: "nearest_bolts(x_b, y_b).below"}
  p_nearest: {title: Distance to the nearest bolt, unit: mm, formula: "nearest_bolts(x_b, y_b).any"}
  # Along each direction, "ahead" is to the right or up.
  e_ahead:
    title: Distance from a bolt to the right or top edge
    unit: mm
    cases:
      direction == 'x': e_right + x_max - x_b
      otherwise: e_top + y_max - y_b
  e_behind:
    title: Distance from a bolt to the left or bottom edge
    unit: mm
    cases:
      direction == 'x': e_left + x_b - x_min
      otherwise: e_bottom + y_b - y_min
  p_ahead:
    title: Distance to a bolt on the right or above
    unit: mm
    formula: p_right if direction == 'x' else p_above
  p_behind:
    title: Distance to a bolt on the left or below
    unit: mm
    formula: p_left if direction == 'x' else p_below
  e_beside:
    title: Distance from a bolt to the nearer edge beside it
    unit: mm
    cases:
      direction == 'x': Min(e_top + y_max - y_b, e_bottom + y_b - y_min)
      otherwise: Min(e_right + x_max - x_b, e_left + x_b - x_min)
  p_beside:
    title: Distance to the nearest bolt beside it
    unit: mm
    cases:
      direction == 'x': Min(p_above, p_below)
      otherwise: Min(p_left, p_right)
  p_widest:
    title: Widest spacing across a direction
    routine: true
    unit: mm
    cases:
      direction == 'x': Greatest(Max(p_above if p_above < inf else 0, p_below if p_below < inf else 0), bolt)
      otherwise: Greatest(Max(p_left if p_left < inf else 0, p_right if p_right < inf else 0), bolt)
  D_x:
    title: Width of all the holes, projected on to a horizontal line
    routine: true
    unit: mm
    formula: projected_holes(x_b, d_projected).length
  D_y:
    title: Height of all the holes, projected on to a vertical line
    routine: true
    unit: mm
    formula: projected_holes(y_b, d_projected).length
