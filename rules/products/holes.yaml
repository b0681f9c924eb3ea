title: Holes
document: EN 1090-2
evidence: confirmed

sets:
  hole_limits: [hole_too_small, hole_too_large]

rules:
  d_0:
    title: Hole diameter
    clause: Table 11
    unit: mm
    cases:
      hole == 'oversized': d + c_oversized
      otherwise: d + c_normal

  d_0_1:
    title: Size of the hole along the force
    document: Geometry
    routine: true
    unit: mm
    cases:
      slot_along: d_0 + l_play
      otherwise: d_0
  d_0_2:
    title: Size of the hole across the force
    document: Geometry
    routine: true
    unit: mm
    cases:
      slot_across: d_0 + l_play
      otherwise: d_0

  hole_too_small:
    refuse: A hole of {d_0} is smaller than its bolt of {d}.
    when: d_0 < d
    key: d_0
    fix: Give the diameter of the hole, or leave it out.
  hole_too_large:
    refuse: A hole of {d_0} is wider than EN 1090-2 allows for a bolt of {d}.
    when: d_0 > d_0_max
    key: d_0
    fix: Give at most {d_0_max}.

private:
  c_normal:
    title: Clearance of a normal hole
    clause: Table 11
    unit: mm
    cases:
      d <= 14*mm: 1*mm
      d <= 24*mm: 2*mm
      otherwise: 3*mm
  c_oversized:
    title: Clearance of an oversized hole
    clause: Table 11
    unit: mm
    cases:
      d <= 14*mm: 3*mm
      d <= 22*mm: 4*mm
      d <= 24*mm: 6*mm
      otherwise: 8*mm
  c_slot:
    title: Clearance on the length of a slot
    clause: Table 11
    unit: mm
    evidence: weak
    cases:
      long_slot: 1.5 * d
      d <= 14*mm: 4*mm
      d <= 22*mm: 6*mm
      d <= 24*mm: 8*mm
      otherwise: 10*mm
  slot_along:
    title: The hole is a slot along the force
    formula: hole in ('short_slot_along', 'long_slot_along')
  slot_across:
    title: The hole is a slot across the force
    formula: hole in ('short_slot_across', 'long_slot_across')
  slotted:
    title: The hole is a slot
    formula: slot_along or slot_across
  long_slot:
    title: The hole is a long slot
    formula: hole in ('long_slot_across', 'long_slot_along')
  oversized:
    title: The hole is oversized
    jumps: Tables 3.4 and 3.6 have one factor for a normal hole and another for any wider one.
    note: A hole wider than a normal one is oversized, whatever the design calls it. 3.6.1(5) allows M12 and M14 2 mm.
    formula: hole == 'oversized' or d_0 > d + Max(c_normal, 2*mm)
  l_play:
    title: Distance between the centres of a slot's two ends
    unit: mm
    formula: d + c_slot - d_0
  d_0_max:
    title: Widest hole that the rules cover
    unit: mm
    cases:
      slotted: d + Max(c_normal, 2*mm)
      otherwise: d + c_oversized
