type: my_bracket
title: A plate on a bolt group, loaded in its plane
note: >
  x points right, y up, and M turns anticlockwise. The load acts on the plate, at x and y from the centroid of the
  bolts. A grid is numbered row by row from the top left, and a list in its own order.
document: Statics
evidence: derived

axes:
  bolt: {title: bolt, count: n_columns * n_rows}

inputs:
  bolt: {like: bolt, without: dw}
  layout:
    title: A grid of bolts, or a list of their positions
    keys:
      columns: {title: Columns of bolts, symbol: n_columns, type: count, needed_when: not Given(x_0)}
      rows: {title: Rows of bolts, symbol: n_rows, type: count, needed_when: not Given(x_0), stock: [2, 3, 4, 5, 6, 7, 8]}
      px: {title: Spacing of the columns, symbol: p_x, unit: mm, needed_when: n_columns > 1}
      py: {title: Spacing of the rows, symbol: p_y, unit: mm, needed_when: n_rows > 1}
      bolts: {title: "Position of each bolt, from any origin", over: bolt, columns: [x_0, y_0], unit: mm, sign: any, optional: true}
  plate: {like: edged_plate, at: {ply: plate}}
  support: {like: edged_plate, title: The ply that the plate is bolted to, symbol: has_support, optional: true, at: {ply: support}}
  shear_planes: {title: Shear planes, symbol: n_planes, type: count, default: "1"}
  packing: {title: Thickness of the packing, symbol: t_pack, unit: mm, sign: not_negative, default: "0"}
  method: {title: Distribution of the forces; icr is the instantaneous centre, choices: [elastic, icr], default: elastic}
  loading: {title: Nature of the load; wind counts as static, choices: [static, impact, vibration, reversal], default: static}
  exposure: {like: exposure}

loads_like: in_plane_load
loads:
  Vx_ser: {title: "Vx in service, for category B", symbol: V_x_ser, unit: kN, optional: true}
  Vy_ser: {title: "Vy in service, for category B", symbol: V_y_ser, unit: kN, optional: true}
  M_ser: {title: "M in service, for category B", unit: kNm, optional: true}

uses:
  grid:
    with: {n_2: n_columns}
  ser:
    title: in service
    with: {V_x: V_x_ser, V_y: V_y_ser, M: M_ser}
  plate:
    with: {h_p: h_cut, D_p: D_cut, V_Ed: V_cut, V_pl_Rd: plate.V_gross_Rd}
  group:
    with: {e_1: e_least, e_2: e_least, p_1: p_least, p_2: p_least_beside, has_p_1: n_b > 1, has_p_2: loaded_across}
    equivalent: {1 → 1.1: A count is a whole number.}

checks:
  - bolt_shear
  - slip_checks
  - bearing
  - block_tearing
  - block_tearing_both_ways
  - plate_shear
  - plate_bending
  - force_distribution
  - group_is_stable
  - bolt_limits
  - countersink_too_deep
  - steel_limits
  - least_edge
  - least_spacing
  - least_spacing_across
  - greatest_spacings
  - single_lap_washers
  - static_load_assumed
reports: [C_icr, x_icr, y_icr, icr_gain, F_t_Rd, f_yb]
results: {C_icr: plastic_distribution, icr_gain: plastic_distribution, x_icr: plastic_distribution, y_icr: plastic_distribution}
load: [V_res, M_0]
weight: volume

rules:
  # Where the bolts are
  x_0:
    title: Position of a bolt
    unit: mm
    formula: 0*mm if n_columns == 1 else (grid.line_of_bolt - 1) * p_x
  y_0:
    title: Position of a bolt
    unit: mm
    formula: 0*mm if n_rows == 1 else (1 - grid.row_of_bolt) * p_y
  n_b: {formula: "Count(true, bolt) if Given(x_0) else n_columns * n_rows"}
  x_b: {formula: "x_0 - Sum(x_0, bolt) / n_b"}
  y_b: {formula: "y_0 - Sum(y_0, bolt) / n_b"}
  slot_along:
    replaces: true
    note: The bolts of a bracket push every way, so a slot is taken to lie both along and across the force.
    formula: slotted
  slot_across: {replaces: true, formula: slotted}
  slotted: {replaces: true, formula: "hole not in ('normal', 'oversized')"}

  # Their forces
  V_x_ser: {title: Vx in service, unit: kN, applies: V_x == 0, formula: 0*kN}
  V_y_ser: {title: Vy in service, unit: kN, applies: V_y == 0, formula: 0*kN}
  M_ser: {title: M in service, unit: kNm, applies: M == 0, formula: 0*kNm}
  plastic_distribution: {formula: method == 'icr'}
  by_centre:
    title: The forces are those of the instantaneous centre
    formula: plastic_distribution and R_icr < F_v_el_max
  F_x: {title: "Force on a bolt, to the right", unit: kN, formula: F_x_icr if by_centre else F_x_el}
  F_y: {title: "Force on a bolt, upwards", unit: kN, formula: F_y_icr if by_centre else F_y_el}
  F_v_Ed: {formula: sqrt(F_x**2 + F_y**2)}
  F_v_Ed_ser: {formula: ser.F_v_el}
  V_dir: {title: Load in this direction, unit: kN, formula: V_x if direction == 'x' else V_y}
  L_j:
    replaces: true
    note: A load from a side that runs on enters evenly along the joint, and needs no reduction (3.8(2), recalled).
    formula: >
      Greatest(L_1 if V_dir != 0 and Pick(Max(e_side_1, e_side_2), ply, where=ply == 'plate') < inf else 0*mm, direction)
  bolt_shear:
    replaces: true
    document: EN 1993-1-8:2005
    clause: Table 3.4
    evidence: confirmed
    applies: category != 'C' or plastic_distribution
    check: (F_v_Ed_icr if plastic_distribution else F_v_Ed) <= F_v_bolt_Rd

  # Bearing, for each bolt, ply and direction
  F_push:
    title: Force of a bolt on a ply, to the right or up
    unit: kN
    formula: (F_x if direction == 'x' else F_y) / (-n_ply if ply == 'plate' else n_ply)
  F_b_Ed: {formula: Abs(F_push)}
  F_nil:
    title: A force that is only the rounding of zero
    unit: kN
    routine: true
    formula: 1e-9*kN
    equivalent: {1e-9*kN → 1.1e-09*kN: Any force so small will do.}
  pushes_ahead: {title: The bolt pushes the ply to the right or up, formula: F_push > F_nil, routine: true}
  pushes_behind: {title: The bolt pushes the ply to the left or down, formula: F_push < -F_nil, routine: true}
  e_1:
    routine: true
    note: A bolt is an end bolt only for the edge that it pushes towards.
    cases:
      pushes_ahead: e_ahead
      pushes_behind: e_behind
      otherwise: inf
  p_1:
    routine: true
    cases:
      pushes_ahead: p_ahead
      pushes_behind: p_behind
      otherwise: inf
  e_2: {formula: e_beside, routine: true}
  p_2: {formula: p_beside, routine: true}
  has_p_1: {replaces: true, formula: p_1 < inf}
  has_p_2: {replaces: true, formula: p_2 < inf}
  L: {replaces: true, formula: p_2, routine: true}
  end_bolt: {replaces: true, formula: e_1 < p_1}
  single_lap_row: {replaces: true, formula: n_planes == 1 and L_1 == 0 and V_dir != 0}
  bearing: {title: Bearing, check: bearing_both_ways}

  # Block tearing, for each ply and direction
  eccentric: {formula: "true"}
  V_eff_Ed: {formula: Abs(V_dir) / n_ply}
  tears_ahead:
    title: A block would leave the ply to the right or up
    routine: true
    formula: (V_dir < 0 and ply == 'plate') or (V_dir > 0 and ply != 'plate')
  e_end:
    routine: true
    replaces: true
    cases:
      tears_ahead: e_right if direction == 'x' else e_top
      otherwise: e_left if direction == 'x' else e_bottom
  e_side_1: {replaces: true, formula: e_bottom if direction == 'x' else e_left, routine: true}
  e_side_2: {replaces: true, formula: e_top if direction == 'x' else e_right, routine: true}
  L_1: {replaces: true, formula: x_max - x_min if direction == 'x' else y_max - y_min}
  L_2: {replaces: true, formula: y_max - y_min if direction == 'x' else x_max - x_min}
  D_1: {replaces: true, formula: D_x if direction == 'x' else D_y}
  D_2: {replaces: true, formula: D_y if direction == 'x' else D_x}
  p_strip: {replaces: true, formula: p_widest}

  # The plate's section
  in_compression: {replaces: true, formula: "Any(is_cut and N_cut < 0, side, ply)"}
  plate_shear:
    title: Plate in shear
    document: EN 1993-1-1:2005
    clause: 6.2.6
    note: The gross and net sections are checked as for a fin plate.
    applies: is_cut
    check: V_cut <= Min(plate.V_gross_Rd, plate.V_net_Rd)
  plate_bending:
    title: Plate in bending
    document: EN 1993-1-1:2005
    clause: 6.2.1, 6.2.8
    note: The stress is elastic. High shear is measured against the gross shear resistance of a fin plate.
    applies: is_cut
    check: sigma_cut <= (f_net_d if cut == 'net' else plate.f_y_V_d)

  # Distances
  e_least: {title: Least distance to an edge, unit: mm, formula: "Min(e_top, e_bottom, e_left, e_right)"}
  p_least: {title: Least spacing, unit: mm, formula: "Least(p_nearest, bolt)", routine: true}
  p_least_beside: {title: Least spacing across a direction, unit: mm, formula: "Least(p_beside, bolt)", routine: true}
  loaded_across:
    title: Bolts stand side by side, and push in this direction
    formula: p_least_beside < inf and (V_dir != 0 or M_0 != 0)
  e_far:
    replaces: true
    formula: Greatest(e_beyond, side, where=e_beyond < inf)
  p_far: {replaces: true, formula: "Greatest(p_widest, direction)"}
  least_edge: {title: Least edge distance, check: group.least_edge_distance}
  least_spacing: {title: Least spacing, check: group.least_pitch}
  least_spacing_across: {title: Least spacing across the force, check: group.least_gauge}
  volume:
    title: Steel around the bolts
    unit: mm3
    formula: Sum(n_ply * t, ply) * (x_max - x_min + 4 * d) * (y_max - y_min + 4 * d) + n_b * V_bolt

  grid_and_list:
    refuse: The layout has both a grid and a list of bolts.
    when: Given(x_0) and (Given(n_columns) or Given(n_rows) or Given(p_x) or Given(p_y))
    key: layout.bolts
    fix: Keep either columns, rows, px and py, or bolts.
  holes_overlap:
    refuse: Holes of {d_0_1} overlap at a spacing of {p_least}.
    when: p_least <= d_0_1
    key: layout
    fix: Give the distances between centres, in mm.
  hole_breaks_out:
    refuse: At {e_beyond} from the {side} edge of the {ply}, a hole of {d_0_1} breaks out.
    when: e_beyond <= d_0_1 / 2
    key: e_{side}
    fix: Measure to the centre of the hole. Table 3.3 asks for {e_allowed_min}.
  too_many_plies:
    refuse: "{n_ply} plies that share the force need as many shear planes, but there are {n_planes}."
    when: n_ply > n_planes
    key: n_ply
    fix: Set shear_planes, or leave count out.
  no_support:
    not_checked: The supporting ply, in bearing and block tearing. Describe it under `support`.
    when: not has_support
  no_section:
    not_checked: The plate in shear and bending. That needs one continuous side between two free edges.
    when: not Any(is_cut, side, ply)
  tearing_by_moment:
    not_checked: Tearing of a block by a moment that comes with no force.
    when: V_res == 0 and M_0 != 0
  diagonal_tearing:
    not_checked: Tear paths that run diagonally between the bolts. The paths tried go round the whole group.
    when: Given(x_0)
  beyond_the_joint:
    not_checked: Buckling of the plate, the plate away from the bolts, the supporting member, and fatigue.

starter:
  name: Bracket B1
  bolt: {size: M20, class: "8.8"}
  layout: {columns: 2, rows: 4, px: 90, py: 75}
  plate: {t: 12, grade: S275, edges: {top: 40, bottom: 40, left: 35, right: continuous}}
  loads: [{name: ULS 1, Vy: -180, x: 250}]

listings:
  - title: Forces on the bolts, by the elastic method
    columns: [x_b, y_b, F_x, F_y, F_v_Ed]
    totals: [F_x, F_y]
    when: not by_centre
    note: A linear distribution is always allowed (3.12).
  - title: Forces on the bolts, by the instantaneous centre
    columns: [x_b, y_b, F_x, F_y, F_v_Ed]
    totals: [F_x, F_y]
    when: by_centre
    note: This distribution is plastic. It is allowed only if the check of 3.12(2) passes.

sketch_axes: true
sketch_names:
  left: Pick(x_min - e_left if e_left < inf else Min(x_min - 3 * d, x_load - d), ply, where=ply == 'plate')
  right: Pick(x_max + e_right if e_right < inf else Max(x_max + 3 * d, x_load + d), ply, where=ply == 'plate')
  low: Pick(y_min - e_bottom if e_bottom < inf else Min(y_min - 3 * d, y_load - d), ply, where=ply == 'plate')
  high: Pick(y_max + e_top if e_top < inf else Max(y_max + 3 * d, y_load + d), ply, where=ply == 'plate')
  is_plate: ply == 'plate'
  # A tear path, with u along the force and v across it
  u_1: x_min if direction == 'x' else y_min
  v_1: y_min if direction == 'x' else x_min
  u_exit: u_1 + L_1 + e_end if V_dir < 0 else u_1 - e_end
  u_last: u_1 if V_dir < 0 else u_1 + L_1
  v_2: v_1 + L_2
  v_cut_1: v_2 - p_strip if path == 'outer' else v_1
sketch:
  - {draw: box, at: [left, low, right, high], style: open}
  - {draw: line, at: [left, high, right, high], when: is_plate and e_top < inf}
  - {draw: line, at: [left, low, right, low], when: is_plate and e_bottom < inf}
  - {draw: line, at: [left, low, left, high], when: is_plate and e_left < inf}
  - {draw: line, at: [right, low, right, high], when: is_plate and e_right < inf}
  - &tear {draw: line, at: [u_exit, v_2, u_last, v_2], when: is_plate and path != 'side_2', turned: direction == 'y', style: tear,
           critical: block_tearing, only_critical: true}
  - {<<: *tear, at: [u_exit, v_cut_1, u_last, v_cut_1], when: is_plate and path != 'side_1'}
  - {<<: *tear, at: [u_last, v_1, u_last, v_2], when: is_plate and path != 'outer'}
  - {<<: *tear, at: [u_last, v_2, u_last, v_2 + e_side_2], when: "is_plate and path in ('outer', 'side_2')"}
  - {<<: *tear, at: [u_last, v_cut_1, u_last, v_1 - e_side_1], when: "is_plate and path in ('outer', 'side_1')"}
  - {draw: circle, at: [x_b, y_b, d_0], label: "{bolt}", critical: [bolt_shear, bearing, slip]}
  - {draw: cross, at: [0, 0]}
  - {draw: cross, at: [x_icr, y_icr], label: centre, when: by_centre and Abs(x_icr) + Abs(y_icr) < 2 * (right - left + high - low)}
  - {draw: arrow, at: [x_load, y_load, V_x, V_y], style: load, label: "{V_res}"}
  - {draw: turn, at: [x_load, y_load, M], label: "{M}"}
  - {draw: arrow, at: [x_b, y_b, F_x, F_y], style: force, label: "{F_v_Ed}", when: n_b <= 12}
  - {draw: arrow, at: [x_b, y_b, F_x, F_y], style: force, when: n_b > 12}
  - {draw: dimension, at: [x_min - e_left, 0, x_min, 0], key: left, when: is_plate}
  - {draw: dimension, at: [x_b, 0, "x_b + p_x", 0], key: px, when: x_b < x_max}
  - {draw: dimension, at: [x_min, 0, x_max, 0], when: Given(x_0)}
  - {draw: dimension, at: [x_max, 0, x_max + e_right, 0], key: right, when: is_plate}
  - {draw: dimension, at: [0, y_max, 0, y_max + e_top], key: top, side: left, when: is_plate}
  - {draw: dimension, at: [0, y_b, 0, y_b + p_y], key: py, side: left, when: y_b < y_max}
  - {draw: dimension, at: [0, y_min, 0, y_max], side: left, when: Given(x_0)}
  - {draw: dimension, at: [0, y_min - e_bottom, 0, y_min], key: bottom, side: left, when: is_plate}
  - {draw: dimension, at: [0, 0, x_load, 0], key: x, side: above}
  - {draw: dimension, at: [0, 0, 0, y_load], key: y, side: right}
