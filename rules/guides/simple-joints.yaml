title: What fin plates and partial-depth end plates share
note: >
  Design guidance, not part of the standard. Tying is an accidental case of its own. It is never combined with
  shear, and it uses ultimate strengths with γMu.
document: MSB5 guide
evidence: confirmed

input_groups:
  beam_end_load:
    keys:
      V: {title: "End reaction, downwards", symbol: V_Ed, unit: kN, default: "0"}
      tie: {title: "Tying force, checked apart from the shear", symbol: F_tie, unit: kN, default: "0"}
      V_other: {title: Reaction of a beam on the other side of the support, unit: kN, default: "0"}
  support:
    like: plate
    title: The web or flange that carries the joint
    scope: support
    symbol: has_support
    optional: true
    keys:
      t: {title: Thickness, unit: mm}
      depth: {title: "Of a column's web: its clear depth, for tying", symbol: d_clear, unit: mm, optional: true}

sets:
  support_checks: [support_shear, support_tying, support.steel_limits, support_left_out, support_tying_left_out, other_beam_unused]
  simple_joint_limits: [plate_depth, pushing_tie, shear_with_tie, beam.shear_buckling, beyond_simple_joint]

rules:
  gamma_Mu: {title: Partial factor for tying, clause: tying, national: true}
  b_pull: {title: Width over which the tie pulls on the web, unit: mm}
  h_pull: {title: Height over which the tie pulls on the web, unit: mm}
  d_pull: {title: Diameter of the holes in the web, unit: mm}
  a_rotation: {title: Least throat that lets the joint rotate, clause: welds, unit: mm, formula: a_full}

  F_joint: {title: Greater of the shear and the tie, document: Statics, unit: kN, formula: "Max(Abs(V_Ed), F_tie)"}
  V_support: {title: Shear from both sides, document: Statics, unit: kN, formula: Abs(V_Ed) + Abs(V_other)}
  F_web_u_Rd:
    title: Tying resistance of a column's web in bending
    document: P358 guide
    clause: tying
    unit: kN
    note: A published figure confirms it for a fin plate. The term for holes is recalled.
    requires:
      b_pull < support.d_clear: The joint is wider than the column's web.
    formula: >
      2 * support.f_u * support.t**2 / (gamma_Mu * (1 - b_pull / support.d_clear))
      * (h_pull / support.d_clear + 1.5 * sqrt((1 - b_pull / support.d_clear) * (1 - d_pull / support.d_clear)))

  support_shear:
    title: Local shear in the support
    clause: support
    evidence: recalled
    applies: has_support and V_support > 0
    check: V_support / 2 <= Min(support.V_pl_Rd, support.V_net_Rd)
  support_tying:
    title: Column's web in bending, tying
    document: P358 guide
    clause: tying
    applies: F_tie > 0 and Given(support.d_clear)
    check: F_tie <= F_web_u_Rd
  full_strength_weld:
    title: The welds outlast the steel that they join
    clause: welds
    kind: detailing
    check: a_rotation <= a
    message: A throat of {a} could break before the steel yields and lets the joint rotate. Increase weld.a to {a_rotation}.
  plate_depth:
    title: Depth of the plate, to hold the beam against twisting
    clause: detailing
    kind: detailing
    check: 0.6 * beam.h <= h_p

  pushing_tie:
    refuse: A tying force of {F_tie} pushes. The guide's checks are for a pull.
    when: F_tie < 0
    key: loads.tie
    fix: Give it as a positive force.
  shear_with_tie:
    warn: >
      One load case has both V and tie, and they are checked apart. A tie is an accidental force that acts alone, on
      ultimate strengths. An axial force that acts together with the shear is not covered by it.
    when: V_Ed != 0 and F_tie > 0
  other_beam_unused:
    warn: V_other is not used, because it loads only the support. Describe that under `support`.
    when: V_other != 0 and not has_support
  support_left_out:
    not_checked: The supporting web or flange. Describe it under `support`.
    when: not has_support
  support_tying_left_out:
    not_checked: The support under the tying force. For a column's web, give support.depth.
    when: F_tie > 0 and not Given(support.d_clear)
  beyond_simple_joint:
    not_checked: The members away from the joint, and any axial force, torsion or minor-axis shear in the beam.
