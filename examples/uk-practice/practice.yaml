document: UK practice
applies_to: [splice, bracket]

rules:
  preferred_size:
    title: Preferred bolt size
    clause: "1"
    kind: advice
    check: size in ('M16', 'M20', 'M24')
    message: Fabricators stock M16, M20 and M24, not {size}.

  p_closest:
    title: Distance between the closest bolts
    unit: mm
    formula: Min(p_1 if has_p_1 else inf, L if has_p_2 else inf)
  room_for_wrench:
    title: Room for the wrench
    clause: "2"
    kind: advice
    applies: size == 'M20' and p_closest < inf
    check: 55*mm <= p_closest
    message: M20 bolts {p_closest} apart are hard to tighten. Allow 55 mm.
    examples:
      - {given: {size: M20, p_closest: 54}, expect: fail}
      - {given: {size: M20, p_closest: 55}, expect: pass}
      - {given: {size: M16, p_closest: 45}, expect: not_applicable}

  modest_eccentricity:
    title: Eccentricity of the load
    clause: "3"
    kind: advice
    applies_to: bracket
    applies: V_res > 0
    check: Abs(M_0) / V_res <= 3 * (y_max - y_min)
    message: The load acts more than three times the group's depth from its centroid.
