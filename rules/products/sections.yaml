title: Rolled I and H sections, and angles
note: Properties are worked out from the nominal dimensions, root fillets included.
document: Section tables
evidence: confirmed

input_groups:
  i_section:
    title: A rolled I or H section, by name or by its dimensions
    keys:
      section:
        title: Name of the section
        choices_from: h
        spelling:
          '^HE(\d+)(AA|A|B|C|M)$': 'HE\2\1'
          '^IPE(\d+)([AOV])$': 'IPE\2\1'
          '^(\d.*?)(UK?[BC])(\d*)$': '\2\1X\3'
          X$: ""
          ^UK([BC]): 'U\1'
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
        title: Name of the angle
        symbol: angle_section
        choices_from: h_L
        spelling:
          '^(?:UKA|RSA|EA|UA)?([\dX.]+)(?:UKA|RSA|EA|UA|L)?$': 'L\1'
          '^L(\d+)X([\d.]+)$': 'L\1X\1X\2'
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
    document: Geometry
    unit: mm
    formula: h - 2 * t_f
  d_c:
    title: Clear depth between the root fillets
    document: Geometry
    unit: mm
    formula: h_w - 2 * r
  A_root:
    title: Area of the four root fillets
    routine: true
    document: Geometry
    unit: mm2
    formula: (4 - pi) * r**2
  z_root:
    title: Distance from the middle to the centroid of a root fillet
    routine: true
    document: Geometry
    unit: mm
    formula: h_w / 2 - r * (10 - 3 * pi) / (12 - 3 * pi)
  A_I:
    title: Area of the section
    document: Geometry
    unit: mm2
    formula: 2 * b_f * t_f + h_w * t_w + A_root
  I_y:
    title: Second moment of area
    document: Geometry
    unit: mm4
    formula: (b_f * h**3 - (b_f - t_w) * h_w**3) / 12 + A_root * z_root**2
  W_pl:
    title: Plastic modulus
    document: Geometry
    unit: mm3
    formula: b_f * t_f * (h - t_f) + t_w * h_w**2 / 4 + A_root * z_root
  section_impossible:
    refuse: These dimensions leave no web or no flange outstand.
    when: d_c <= 0 or b_f <= t_w + 2 * r
    key: h
    fix: Check h, b, tw, tf and r.

  h_L: {title: Long leg, unit: mm, table: {by: angle_section, file: angles.csv, column: h}}
  b_L: {title: Short leg, unit: mm, table: {by: angle_section, file: angles.csv, column: b}}
  t_L: {title: Thickness of the angle, unit: mm, table: {by: angle_section, file: angles.csv, column: t}}
  r_L: {title: Root radius of the angle, unit: mm, table: {by: angle_section, file: angles.csv, column: r}}
  A_L:
    title: Area of the angle
    document: Geometry
    unit: mm2
    note: The toes are rounded to half the root radius.
    formula: t_L * (h_L + b_L - t_L) + (1 - pi / 4) * r_L**2 / 2
