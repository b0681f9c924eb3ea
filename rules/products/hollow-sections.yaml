title: Hollow sections, circular, square and rectangular
note: >
  The first figure of a name is the depth h, so RHS 100x200x8 is an RHS 200x100x8 that lies flat. A name may begin with
  HF or CF, for hot-finished or cold-formed. The y axis is the one about which the depth h bends.
document: Geometry
evidence: derived

input_groups:
  hollow_section:
    title: A hollow section, by name
    like: steel
    keys:
      section: {like: section_name, symbol: section, title: "Name of the section, such as CHS 168.3x8 or RHS 200x100x8", choices_from: h_H}
      process: {title: Hot-finished or cold-formed, choices: [hot, cold], spelling: {'FINISHED|FORMED|ROLLED': ""}, default: hot}

sets:
  hollow_limits: [wall_too_thick, process_contradicted, size_not_listed, unlisted_process, thickness_left_out,
                  listed_as_cold_only, grade_limits]

rules:
  h_H:
    title: Depth, or diameter
    <<: &listed {document: Section tables, evidence: confirmed}
    unit: mm
    table: {by: section, file: hollow-sections.csv, column: h, unlisted: {'(?:[CH]F)?[CRS]HS #x.*': '\1'}}
  b_H:
    title: Width, or diameter
    <<: *listed
    unit: mm
    table: {by: section, file: hollow-sections.csv, column: b, unlisted: {'(?:[CH]F)?[CRS]HS (?:.*x)?#x#': '\1'}}
  t_H:
    title: Wall thickness
    <<: *listed
    unit: mm
    table: {by: section, file: hollow-sections.csv, column: t, unlisted: {'(?:[CH]F)?[CRS]HS .*x#': '\1'}}
  is_circular: {title: The section is circular, formula: named_circular > 0}
  is_cold_formed: {title: The section is cold-formed, formula: named_cold > 0 or process == 'cold'}

  r_o:
    title: Outer radius of a corner
    <<: &corners {document: EN 10210 and EN 10219, clause: Part 2, evidence: confirmed, source: Blueprints}
    unit: mm
    applies: not is_circular
    jumps: The product standard gives one radius for each band of thickness.
    cases:
      not has_wide_corners: 1.5 * t_H
      t_H <= 6*mm: 2 * t_H
      t_H <= 10*mm: 2.5 * t_H
      otherwise: 3 * t_H
  r_i:
    title: Inner radius of a corner
    <<: *corners
    unit: mm
    applies: not is_circular
    cases:
      has_wide_corners: r_o - t_H
      otherwise: t_H

  A_H:
    title: Area of the section
    unit: mm2
    cases:
      is_circular: pi * t_H * (h_H - t_H)
      otherwise: 2 * t_H * (h_H + b_H - 2 * t_H) - (4 - pi) * (r_o**2 - r_i**2)
  I_H_y:
    title: Second moment of area
    unit: mm4
    cases:
      is_circular: pi * (h_H**4 - h_inside**4) / 64
      otherwise: (b_H * h_H**3 - b_inside * h_inside**3) / 12 - I_corners_y
  I_H_z:
    title: Second moment of area about the other axis
    unit: mm4
    cases:
      is_circular: I_H_y
      otherwise: (h_H * b_H**3 - h_inside * b_inside**3) / 12 - I_corners_z
  W_el_H_y: {title: Elastic modulus, unit: mm3, formula: 2 * I_H_y / h_H}
  W_el_H_z: {title: Elastic modulus about the other axis, unit: mm3, formula: 2 * I_H_z / b_H}
  W_pl_H_y:
    title: Plastic modulus
    unit: mm3
    cases:
      is_circular: (h_H**3 - h_inside**3) / 6
      otherwise: (b_H * h_H**2 - b_inside * h_inside**2) / 4 - W_corners_y
  W_pl_H_z:
    title: Plastic modulus about the other axis
    unit: mm3
    cases:
      is_circular: W_pl_H_y
      otherwise: (h_H * b_H**2 - h_inside * b_inside**2) / 4 - W_corners_z

  wall_too_thick:
    refuse: "{section} cannot be made: its wall of {t_H} leaves no hollow, or no room for its corners."
    when: t_H <= 0 or Min(h_H, b_H) <= 2 * t_H or (not is_circular and Min(h_H, b_H) < 2 * Max(r_o, t_H + r_i))
    key: section
    fix: Give the outside dimensions and then the thickness, in mm.
  process_contradicted:
    refuse: The name {section} and the process {process} contradict each other.
    when: Given(process) and (named_cold if process == 'hot' else named_hot) > 0
    key: process
    fix: Leave out process, or change the name.
  size_not_listed:
    warn: >-
      {section} is in no list of sizes, so its dimensions are taken from its name. Check that it is made.
    when: not is_listed
  unlisted_process:
    warn: >-
      {section} is taken as hot-finished, though with the wider corners of a cold-formed section if it has any.
      If it is cold-formed, give process: cold, which may lower its resistance.
    when: not (is_listed or is_process_known)
  thickness_left_out:
    refuse: "{section} is in no list, and a wall of {t_H} is not likely. The name may lack its thickness."
    when: not (is_listed or is_circular) and t_H > Max(h_H, b_H) / 6
    key: section
    fix: Give the depth, the width and the thickness, as in RHS 200x100x8.
  listed_as_cold_only:
    warn: "{section} is taken as hot-finished, but it is listed only as cold-formed."
    fix: "If it is, give process: cold."
    when: is_listed and listed_hot == 0 and not is_cold_formed and not is_process_known

private:
  named_circular: {title: The name is a CHS's, table: {by: section, unlisted: {'(?:[CH]F)?CHS .*': "1", '.*': "0"}}}
  named_cold: {title: The name says cold-formed, table: {by: section, unlisted: {'CF.*': "1", '.*': "0"}}}
  named_hot: {title: The name says hot-finished, table: {by: section, unlisted: {'HF.*': "1", '.*': "0"}}}
  listed_hot:
    title: The size is listed as hot-finished
    table:
      by: section
      file: hollow-sections.csv
      column: hot
      unlisted: &same_size {'[CH]F(.*)': '\1', '(?:[CH]F)?RHS #x#x#': 'RHS \2x\1x\3', '.*': "0"}
  listed_cold:
    title: The size is listed as cold-formed
    table: {by: section, file: hollow-sections.csv, column: cold, unlisted: *same_size}
  is_listed: {title: The size is listed, formula: listed_hot + listed_cold > 0}
  is_process_known: {title: The design says how it is made, formula: Given(process) or named_hot + named_cold > 0}
  has_wide_corners:
    title: The corners are those of a cold-formed section
    formula: is_cold_formed or not (is_listed or is_process_known)

  h_inside: {title: Inside depth, unit: mm, formula: h_H - 2 * t_H}
  b_inside: {title: Inside width, unit: mm, formula: b_H - 2 * t_H}
  # Rounding takes four spandrels from the outline, and gives four smaller ones back inside.
  A_spandrels_outer: {title: Area of the outer spandrels, unit: mm2, formula: (4 - pi) * r_o**2}
  A_spandrels_inner: {title: Area of the inner spandrels, unit: mm2, formula: (4 - pi) * r_i**2}
  I_spandrels:
    title: "The spandrels' own second moments, outer less inner"
    unit: mm4
    formula: 4 * (1 / 3 - pi / 16 - 1 / (36 - 9 * pi)) * (r_o**4 - r_i**4)
  z_spandrel_outer: {title: Lever of an outer spandrel in the depth, unit: mm, formula: h_H / 2 - k_spandrel * r_o}
  z_spandrel_inner: {title: Lever of an inner spandrel in the depth, unit: mm, formula: h_inside / 2 - k_spandrel * r_i}
  y_spandrel_outer: {title: Lever of an outer spandrel in the width, unit: mm, formula: b_H / 2 - k_spandrel * r_o}
  y_spandrel_inner: {title: Lever of an inner spandrel in the width, unit: mm, formula: b_inside / 2 - k_spandrel * r_i}
  I_corners_y: {title: Lost at the corners, unit: mm4, formula: I_spandrels + A_spandrels_outer * z_spandrel_outer**2 - A_spandrels_inner * z_spandrel_inner**2}
  I_corners_z: {title: Lost at the corners, unit: mm4, formula: I_spandrels + A_spandrels_outer * y_spandrel_outer**2 - A_spandrels_inner * y_spandrel_inner**2}
  W_corners_y: {title: Lost at the corners, unit: mm3, formula: A_spandrels_outer * z_spandrel_outer - A_spandrels_inner * z_spandrel_inner}
  W_corners_z: {title: Lost at the corners, unit: mm3, formula: A_spandrels_outer * y_spandrel_outer - A_spandrels_inner * y_spandrel_inner}
