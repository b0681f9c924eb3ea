title: Rolled I and H sections, and angles
note: Properties are worked out from the nominal dimensions, root fillets included.
document: Section tables
evidence: confirmed

input_groups:
  i_section:
    title: A rolled I or H section, by name or by its dimensions
    keys:
      section:
        like: section_name
        symbol: section
        choices_from: h
        needed_when: not (Given(h) and Given(b_f) and Given(t_w) and Given(t_f) and Given(r))
      h: {title: Depth, unit: mm, optional: true}
      b: {title: Flange width, symbol: b_f, unit: mm, optional: true}
      tw: {title: Web thickness, symbol: t_w, unit: mm, optional: true}
      tf: {title: Flange thickness, symbol: t_f, unit: mm, optional: true}
      r: {title: Root radius, unit: mm, sign: not_negative, optional: true}
    like: steel
  angle_section:
    title: A rolled angle, by name or by its dimensions
    keys:
      section:
        like: section_name
        title: Name of the angle
        symbol: angle_section
        choices_from: h_L
        needed_when: not (Given(h_L) and Given(b_L) and Given(t_L))
      h: {title: Long leg, symbol: h_L, unit: mm, optional: true}
      b: {title: Short leg, symbol: b_L, unit: mm, optional: true}
      t: {title: Thickness, symbol: t_L, unit: mm, optional: true}
      r: {title: Root radius, symbol: r_L, unit: mm, sign: not_negative, needed_when: not Given(angle_section)}
    like: steel

sets:
  section_limits: [section_impossible, steel_limits]

rules:
  h: {title: Depth, unit: mm, table: {by: section, file: i-sections.csv, column: h}}
  b_f: {title: Flange width, unit: mm, table: {by: section, file: i-sections.csv, column: b}}
  t_w: {title: Web thickness, unit: mm, table: {by: section, file: i-sections.csv, column: tw}}
  t_f: {title: Flange thickness, unit: mm, table: {by: section, file: i-sections.csv, column: tf}}
  r: {title: Root radius, unit: mm, table: {by: section, file: i-sections.csv, column: r}}

  h_w:
    title: Depth between the flanges
    routine: true
    document: Geometry
    unit: mm
    formula: h - 2 * t_f
  d_c:
    title: Clear depth between the root fillets
    routine: true
    document: Geometry
    unit: mm
    formula: h_w - 2 * r
  A_root:
    title: Area of the four root fillets
    routine: true
    document: Geometry
    unit: mm2
    formula: (4 - pi) * r**2
  k_spandrel:
    title: Distance from a fillet's sides to its centroid, over its radius
    routine: true
    document: Geometry
    formula: (10 - 3 * pi) / (12 - 3 * pi)
  z_root:
    title: Distance from the middle to the centroid of a root fillet
    routine: true
    document: Geometry
    unit: mm
    formula: h_w / 2 - k_spandrel * r
  A_I:
    title: Area of the section
    routine: true
    printed: A
    document: Geometry
    unit: mm2
    formula: 2 * b_f * t_f + h_w * t_w + A_root
  I_y:
    title: Second moment of area
    routine: true
    document: Geometry
    unit: mm4
    formula: (b_f * h**3 - (b_f - t_w) * h_w**3) / 12 + A_root * z_root**2
  W_pl:
    title: Plastic modulus
    routine: true
    document: Geometry
    unit: mm3
    formula: b_f * t_f * (h - t_f) + t_w * h_w**2 / 4 + A_root * z_root
  section_impossible:
    refuse: These dimensions leave no web or no flange outstand.
    when: d_c <= 0 or b_f <= t_w + 2 * r
    key: h
    fix: Check h, b, tw, tf and r.

  # An angle that is not listed may be a listed one with its short leg first. Else its name gives its dimensions.
  h_L:
    title: Long leg
    unit: mm
    table: {by: angle_section, file: angles.csv, column: h, unlisted: {'L #x#x#': ['L \2x\1x\3', '\1']}}
  b_L:
    title: Short leg
    unit: mm
    table: {by: angle_section, file: angles.csv, column: b, unlisted: {'L #x#x#': ['L \2x\1x\3', '\2']}}
  t_L:
    title: Thickness of the angle
    unit: mm
    table: {by: angle_section, file: angles.csv, column: t, unlisted: {'L #x#x#': '\3'}}
  r_L:
    title: Root radius of the angle
    clause: angles.csv
    unit: mm
    note: An angle that is in no list takes a radius that no listed angle with such a leg exceeds, to clear its bolts.
    cases:
      angle_is_listed: r_L_listed
      otherwise: Min(3.5*mm + 0.09 * h_L, 24*mm)
  A_L:
    title: Area of the angle
    routine: true
    printed: A
    document: Geometry
    unit: mm2
    note: The toes are rounded to half the root radius. A root whose radius is not known adds nothing.
    requires:
      not angle_is_unlikely: The name {angle_section} may lack its thickness.
    cases:
      Given(r_L) or angle_is_listed: t_L * (h_L + b_L - t_L) + (1 - pi / 4) * r_L**2 / 2
      otherwise: t_L * (h_L + b_L - t_L)
  angle_thickness_left_out:
    refuse: "{angle_section} is in no list, and a thickness of {t_L} is not likely. The name may lack its thickness."
    when: angle_is_unlikely
    key: angle_section
    fix: Give both legs and the thickness, as in L 100x75x8.
  angle_not_listed:
    warn: >-
      {angle_section} is in no list of sizes, so its dimensions are taken from its name. Check that it is made.
      Unless r is given, its root adds no area, and the bolts must clear a radius of {r_L}.
    when: Given(angle_section) and not angle_is_listed

private:
  r_L_listed:
    title: Root radius in the list
    unit: mm
    table: {by: angle_section, file: angles.csv, column: r, unlisted: {'L #x#x#': ['L \2x\1x\3', "0"]}}
  angle_is_listed: {title: The angle is in the list, formula: r_L_listed > 0}
  angle_is_unlikely:
    title: The thickness in the name is more like a leg
    formula: not (Given(t_L) or angle_is_listed) and t_L > Max(h_L, b_L) / 4
