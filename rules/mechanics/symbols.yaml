title: What a part tells the clauses
note: >
  A rule with no body is one that each part supplies, as a need or as a rule of its own.
  Index 1 means along the force and index 2 across it, as in the standard.
document: Geometry
evidence: derived

axes:
  bolt: {title: bolt}
  ply: {title: ply}
  direction: {title: direction, labels: [x, y], wording: {x: horizontal, y: vertical}, subscripts: {x: hor, y: ver}}

rules:
  t: {title: Thickness, unit: mm}
  b: {title: Width, unit: mm}
  n_b: {title: Number of bolts, printed: n, routine: true}
  n_1: {title: Rows of bolts along the force}
  n_2: {title: Lines of bolts across the force}
  e_1: {title: End distance, unit: mm}
  e_2: {title: Edge distance, unit: mm}
  p_1: {title: Spacing along the force, unit: mm}
  p_2: {title: Spacing across the force, unit: mm}
  N_Ed: {title: "Axial force on one ply, tension positive", unit: kN}
  V_Ed: {title: Shear force, unit: kN}
  M_Ed: {title: Bending moment, unit: kNm}

  n_planes: {title: Shear planes, default: "1"}
  n_ply:
    title: Equal plies that share the force
    default: "1"
    equivalent: {1 → 1.1: Every shipped type gives its own count. Only users' types fall back on this.}
  in_compression: {title: The ply is in compression, gives: condition, default: "false"}
  stagger: {title: Shift of every second line along the force, unit: mm, default: 0*mm}

  s:
    title: Least shift between holes of neighbouring lines
    unit: mm
    cases:
      has_p_1: Min(stagger, p_1 - stagger)
      otherwise: stagger
  L:
    title: Distance between centres in neighbouring lines
    unit: mm
    cases:
      staggered: sqrt(p_2**2 + s**2)
      otherwise: p_2

private:
  # These are on the safe side, so they hold unless a part knows better.
  outer_ply: {title: The ply lies under a head or a nut, formula: "true"}
  has_ply: {title: The connected ply is described, formula: "true"}
  has_p_1:
    title: There is more than one row
    formula: n_1 > 1
    equivalent: &whole {1 → 1.1: A count is a whole number.}
  has_p_2:
    title: There is more than one line
    formula: n_2 > 1
    equivalent: *whole
  row_of_bolt: {title: Row of the bolt, formula: ceiling(bolt / n_2), routine: true}
  line_of_bolt: {title: Line of the bolt, formula: bolt - (row_of_bolt - 1) * n_2, routine: true}
  L_1:
    title: Distance from the first row to the last
    routine: true
    unit: mm
    cases:
      has_p_1: (n_1 - 1) * p_1
      otherwise: 0*mm
  L_2:
    title: Distance between the outer lines
    routine: true
    unit: mm
    cases:
      has_p_2: (n_2 - 1) * p_2
      otherwise: 0*mm
  D_1:
    title: Length of the holes in one line
    routine: true
    unit: mm
    formula: n_1 * d_net_1
  D_2:
    title: Width of the holes in one row
    routine: true
    unit: mm
    formula: n_2 * d_net_2
  staggered:
    title: The lines are staggered
    formula: stagger > 0
