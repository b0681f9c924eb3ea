type: pin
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

parts:
  pin: {is: round_bar, title: Pin}
  shaft:
    is: pin_in_shear
    main: true
    with:
      f_yp: pin.f_y
      f_up: pin.f_u
      replaceable: pin.replaceable
      t_inner: Pick(t, ply, where=ply == 'inner')
      t_outer: Pick(t, ply, where=ply == 'outer')
      F_pin_Ed: Abs(N)
      F_pin_Ed_ser: Abs(N_ser)
  lugs:
    is: lugs
    main: true
    with: {d_0: pin.d_hole if Given(pin.d_hole) else d + 1*mm, n_ply: 2 if ply == 'outer' else 1}

load: F_pin_Ed
weight: volume

rules:
  d: {replaces: true, title: Diameter of the pin, formula: pin.d}
  N_ser: {title: Force in service, unit: kN, applies: N == 0, formula: 0*kN}

  hole_assumed:
    warn: The holes are taken as {d_0}, 1 mm wider than the pin.
    fix: Give pin.d0 if they are not.
    when: not Given(pin.d_hole)
  pin_is_loose:
    warn: A pin of {d} is loose in a hole of {d_0}. The bearing resistance of Table 3.10 does not allow for that.
    fix: Check pin.d0.
    when: d_0 - d > Max(3*mm, d / 10)
  pin_does_not_fit:
    refuse: A pin of {d} does not go into a hole of {d_0}.
    when: d_0 < d
    key: pin.d0
    fix: Give the diameter of the hole.
  shape_of_lug:
    not_checked: That each lug has the outline of type B in Table 3.9. The steel beyond and beside a hole is checked only where it is given.
    fix: Give plate.end, plate.side, fork.end and fork.side.
    when: lug == 'B'
  beyond_the_joint:
    not_checked: The plates away from the hole, their welds and their buckling, the pin's retainers, and fatigue.

private:
  volume:
    title: Steel in the pin and around it
    unit: mm3
    formula: Sum(n_ply * t, ply) * (3 * d_0)**2

starter:
  name: Hanger pin
  pin: {d: 40, d0: 41, grade: S355}
  plate: {t: 20, grade: S355, end: 60, side: 45}
  fork: {t: 15, grade: S355, end: 60, side: 45}
  gap: 2
  loads: [{name: ULS 1, N: 250}]
