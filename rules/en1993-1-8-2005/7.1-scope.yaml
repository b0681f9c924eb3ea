title: Scope and field of application of section 7
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  round_chord: {title: The chord is circular, gives: condition}
  h_0: {title: Depth of the chord, unit: mm}
  b_0: {title: Width of the chord, unit: mm}
  t_0: {title: Wall of the chord, unit: mm}
  A_0: {title: Area of the chord, unit: mm2}
  f_y0: {title: Yield strength of the chord, unit: MPa}
  epsilon_0: {title: Strength factor of the chord}
  epsilon_i: {title: Strength factor of the brace}
  f_y_max: {title: Greatest yield strength in the joint, unit: MPa}
  hidden_toe_welded: {title: The hidden toe of an overlapped brace is welded, gives: condition}

  k_y:
    title: Factor for steel above S355
    clause: 7.1.1(4)
    note: It is applied if any member of the joint is above S355.
    jumps: The clause has one factor up to 355 MPa and another above.
    cases:
      f_y_max > 355*MPa: "0.9"
      otherwise: "1"
  gamma: {title: Half the chord's width over its wall, clause: 1.5(6), formula: b_0 / (2 * t_0)}
  beta_i: {title: Width of the brace over that of the chord, clause: 1.5(6), formula: b_i / b_0}
  eta_i: {title: Depth of the brace over the width of the chord, clause: 1.5(6), formula: h_i / b_0}

  c_t_0:
    title: Slenderness of the chord's wall, c/t or d/t
    <<: &classes {document: "EN 1993-1-1:2005", clause: Table 5.2}
    cases:
      round_chord: b_0 / t_0
      otherwise: (Max(h_0, b_0) - 3 * t_0) / t_0
  c_t_0_lim:
    title: Its limit for class 2
    <<: *classes
    cases:
      round_chord: 70 * epsilon_0**2
      otherwise: 38 * epsilon_0
  c_t_i:
    title: Slenderness of the brace's wall, c/t or d/t
    <<: *classes
    cases:
      round_brace: b_i / t_i
      otherwise: (Max(h_i, b_i) - 3 * t_i) / t_i
  c_t_i_lim:
    title: Its limit for the class that a compressed brace must have
    <<: *classes
    evidence: recalled
    note: On a rectangular chord, circular braces and those that overlap are of class 1. Others are of class 1 or 2.
    cases:
      round_brace and not round_chord: 50 * epsilon_i**2
      round_brace: 70 * epsilon_i**2
      overlaps: 33 * epsilon_i
      otherwise: 38 * epsilon_i

  chord_in_scope:
    title: The steel and the chord are within the scope of section 7
    clause: 7.1.1, 7.1.2(2)
    note: A rectangular chord is held to class 2 in tension too, as Table 7.8 prints it.
    requires:
      f_y_max <= 460*MPa: A yield strength of {f_y_max} is above the 460 MPa at which section 7 ends (7.1.1).
      c_t_0 <= c_t_0_lim or (round_chord and sigma_0 <= 0): >-
        The chord is not of class 1 or 2 (7.1.2): its wall's slenderness is {c_t_0}, and the limit is {c_t_0_lim}. Use a thicker wall.
      t_0 >= 2.5*mm: The chord's wall of {t_0} is thinner than the 2.5 mm at which section 7 starts (7.1.1).
      n_0 <= 1: The chord's stress of {sigma_0} is above its design strength, where the stress functions of 7.2.1 end.
    formula: "true"
  brace_in_scope:
    title: The brace is within the field of application
    clause: 7.1.2
    requires:
      theta_deg >= 30: Brace {brace} meets the chord at an angle of {theta_deg}°, and section 7 needs at least 30° (7.1.2).
      not side_by_side or theta_between >= 30: >-
        The angle between brace {brace} and the next is {theta_between}°, and section 7 needs at least 30° (7.1.2).
      t_i >= 2.5*mm: Brace {brace} has a wall of {t_i}, and section 7 starts at 2.5 mm (7.1.1).
      beta_i <= 1: Brace {brace} is {b_i} wide, and section 7 needs it to be no wider than the chord's {b_0}.
      c_t_i <= c_t_i_lim or (N_i >= 0 and not has_moment): >-
        Brace {brace} is compressed and not of the class that section 7 needs (7.1.2): its wall's slenderness is {c_t_i},
        and the limit is {c_t_i_lim}. Use a thicker wall.
      not side_by_side or g_i < 0 or g_i >= t_beside: >-
        The gap of {g_i} is less than the two walls beside it, {t_beside} (7.1.2). Widen it, or overlap by at least 25 %.
      not side_by_side or g_i >= 0 or lambda_ov >= 25: >-
        The overlap is {lambda_ov} %, and section 7 needs at least 25 % (7.1.2). Overlap further, or leave a gap.
      not overlaps or (lambda_ov <= 100 and (form != 'KT' or g_12 >= 0)): >-
        The overlap is more than the whole footprint of the overlapping brace, which section 7 does not cover.
    formula: "true"

  lambda_ov_lim:
    title: "Overlap beyond which the shear to the chord must be checked, in per cent"
    clause: 7.1.2(6)
    cases:
      hidden_toe_welded: "80"
      otherwise: "60"
  overlap_shear:
    title: Shear between overlapping braces and the chord
    clause: 7.1.2(6)
    applies: overlaps and (lambda_ov > lambda_ov_lim or h_i < b_i)
    requires:
      lambda_ov <= lambda_ov_lim: >-
        The overlap of {lambda_ov} % is above {lambda_ov_lim} %, so the shear between the braces and the chord must be
        checked, and the standard gives no rule for it. The limit is 80 % with hidden_weld: true, and 60 % without.
      h_i >= b_i: >-
        Brace {brace} is wider than it is deep, so the shear between the overlapping braces and the chord must be
        checked, and the standard gives no rule for it.
    check: "true"
    equivalent: {true → false: "Wherever it applies, it is incomplete."}
  overlap_order:
    title: The narrower and weaker brace lies on top
    clause: 7.1.2
    kind: detailing
    applies: overlaps and g_i < 0
    requires:
      Pick(b_i, brace, where=lies_on_top) <= b_i: >-
        The overlapping brace is wider than brace {brace} beneath it, and section 7 needs the narrower on top (7.1.2).
      Pick(t_i * f_yi, brace, where=lies_on_top) <= t_i * f_yi: >-
        The overlapping brace has a greater t·fy than brace {brace} beneath it, and section 7 needs the weaker on top (7.1.2).
    check: "true"
  thick_chord:
    warn: The chord's wall of {t_0} is over 25 mm, so its steel needs assured through-thickness properties (7.1.1).
    when: t_0 > 25*mm
