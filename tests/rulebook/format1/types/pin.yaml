type: my_pin
title: A pin through one inner plate and two outer plates
note: The distances of a lug run from the edge of its hole. A force of either sign is taken to pull on the lugs.
document: Statics
evidence: derived

inputs:
  pin:
    like: steel
    title: The pin
    scope: pin
    keys:
      d: {title: Diameter of the pin, unit: mm, stock: [20, 25, 30, 35, 40, 45, 50, 60, 70, 80]}
      d0: {title: Diameter of the holes (default 1 mm more), symbol: d_hole, unit: mm, needed_when: replaceable}
      replaceable: {title: The pin is to be replaceable, type: flag, default: "false"}
  plate:
    like: plate
    title: The inner plate
    at: {ply: inner}
    keys: &lug
      end: {title: Steel beyond the edge of the hole, symbol: a_lug, unit: mm, needed_when: lug == 'A'}
      side: {title: Steel beside the edge of the hole, symbol: c_lug, unit: mm, needed_when: lug == 'A'}
  fork:
    like: plate
    title: Each of the two outer plates
    at: {ply: outer}
    keys: *lug
  gap: {title: Gap between the plates on each side, symbol: c_gap, unit: mm, sign: not_negative}
  lug: {title: Type of lug in Table 3.9, choices: [A, B], default: A}

loads:
  N: {title: Force on the pin, unit: kN, default: "0"}
  N_ser: {title: "Force in service, for a replaceable pin", unit: kN, optional: true}

uses:
  pin:
    title: pin
    with: {t: pin.d}

checks:
  - pin_shear
  - pin_bending
  - pin_shear_and_bending
  - pin_bearing
  - lug_end
  - lug_side
  - lug_thickness
  - pin_bearing_in_service
  - pin_bending_in_service
  - pin_contact
  - lug_hole
  - steel_limits
  - pin.strengths_swapped
load: F_pin_Ed
weight: volume

rules:
  d: {replaces: true, title: Diameter of the pin, formula: pin.d}
  d_0: {replaces: true, formula: pin.d_hole if Given(pin.d_hole) else d + 1*mm}
  f_yp: {formula: pin.f_y}
  f_up: {formula: pin.f_u}
  replaceable: {formula: pin.replaceable}
  t_inner: {formula: "Pick(t, ply, where=ply == 'inner')"}
  t_outer: {formula: "Pick(t, ply, where=ply == 'outer')"}
  n_ply: {replaces: true, formula: 2 if ply == 'outer' else 1}
  N_ser: {title: Force in service, unit: kN, applies: N == 0, formula: 0*kN}
  F_pin_Ed: {formula: Abs(N)}
  F_pin_Ed_ser: {formula: Abs(N_ser)}
  volume:
    title: Steel in the pin and around it
    unit: mm3
    formula: Sum(n_ply * t, ply) * (3 * d_0)**2

  hole_assumed:
    warn: The holes are taken as {d_0}, 1 mm wider than the pin. Give pin.d0 if they are not.
    when: not Given(pin.d_hole)
  pin_does_not_fit:
    refuse: A pin of {d} does not go into a hole of {d_0}.
    when: d_0 < d
    key: pin.d0
    fix: Give the diameter of the hole.
  shape_of_lug:
    not_checked: That each lug has the outline of type B in Table 3.9.
    when: lug == 'B'
  beyond_the_joint:
    not_checked: The plates away from the hole, their welds and their buckling, the pin's retainers, and fatigue.

starter:
  name: Hanger pin
  pin: {d: 40, d0: 41, grade: S355}
  plate: {t: 20, grade: S355, end: 60, side: 45}
  fork: {t: 15, grade: S355, end: 60, side: 45}
  gap: 2
  loads: [{name: ULS 1, N: 250}]

sketch_names:
  half: d_0 / 2 + (c_lug if Given(c_lug) else 0.75 * d_0)
  tip: d_0 / 2 + (a_lug if Given(a_lug) else 1.1 * d_0)
  is_inner: ply == 'inner'
  y_fork: t_inner / 2 + c_gap
sketch:
  - {draw: box, at: [-2.5 * d_0, -half, tip, half], style: behind, when: not is_inner, view: &side Side}
  - {draw: box, at: [-tip, -half, 2.5 * d_0, half], when: is_inner, view: *side}
  - {draw: circle, at: [0, 0, d_0], label: "{d}", view: *side}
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
