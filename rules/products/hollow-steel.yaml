title: Steel of hollow sections
note: >
  A grade goes without its quality and its H, so S355J2H is S355 and S420MH is S420M. Plain S420 and S460 take the least
  of the grades that their process has. Each band includes its upper limit.
document: EN 1993-1-1:2005
evidence: confirmed

sets:
  grade_limits: [grade_not_hollow, grade_not_hot, grade_not_cold, steel_limits]

rules:
  f_y_hollow_table:
    title: Yield strength of a hollow section by Table 3.1
    clause: Table 3.1
    source: Blueprints
    unit: MPa
    requires: &in_scope
      t >= 2.5*mm: A wall of {t} is thinner than the 2.5 mm that EN 1993-1-8 7.1.1(5) asks of a hollow section.
      t <= 40*mm or not is_cold_formed: A wall of {t} is thicker than the 40 mm at which cold-formed sections end.
    table:
      by: [grade, t]
      up_to: [40 mm, 80 mm]
      rows:
        S235: [235, 215]
        S275: [275, 255]
        S355: [355, 335]
        S420: [420, 390]
        S460: [460, 430]
        S275N: [275, 255]
        S355N: [355, 335]
        S420N: [420, 390]
        S460N: [460, 430]
        S275M: [275, "-"]
        S355M: [355, "-"]
        S420M: [420, "-"]
        S460M: [460, "-"]
  f_u_hot_table:
    title: Ultimate strength of a hot-finished section by Table 3.1
    clause: Table 3.1
    source: Blueprints
    unit: MPa
    note: S355H keeps 510 MPa, although the 2009 correction lowered plates to 490.
    requires: *in_scope
    table:
      by: [grade, t]
      up_to: [40 mm, 80 mm]
      rows:
        S235: [360, 340]
        S275: [430, 410]
        S355: [510, 490]
        S420: [540, 520]
        S460: [560, 550]
        S275N: [390, 370]
        S355N: [490, 470]
        S420N: [540, 520]
        S460N: [560, 550]
  f_u_cold_table:
    title: Ultimate strength of a cold-formed section by Table 3.1
    clause: Table 3.1
    source: Blueprints
    unit: MPa
    requires: *in_scope
    table:
      by: grade
      rows: {S235: 360, S275: 430, S355: 510, S420: 500, S460: 530, S275N: 370, S355N: 470, S460N: 550,
             S275M: 360, S355M: 470, S420M: 500, S460M: 530}

  f_y_hollow_product:
    title: Yield strength of a hollow section by its product standard
    <<: &product {document: EN 10210 and EN 10219, clause: Part 1, evidence: recalled, unit: MPa, requires: *in_scope}
    table:
      by: [grade, t]
      up_to: [16 mm, 40 mm, 63 mm]
      rows:
        S235: [235, 225, 215]
        S275: [275, 265, 255]
        S355: [355, 345, 335]
        S420: [420, 400, 390]
        S460: [460, 440, 430]
        S275N: [275, 265, 255]
        S355N: [355, 345, 335]
        S420N: [420, 400, 390]
        S460N: [460, 440, 430]
        S275M: [275, 265, "-"]
        S355M: [355, 345, "-"]
        S420M: [420, 400, "-"]
        S460M: [460, 440, "-"]
  f_u_hot_product:
    title: Ultimate strength of a hot-finished section by its product standard
    <<: *product
    table:
      by: [grade, t]
      up_to: [63 mm]
      rows: {S235: 360, S275: 410, S355: 470, S420: 520, S460: 540, S275N: 370, S355N: 470, S420N: 520, S460N: 540}
  f_u_cold_product:
    title: Ultimate strength of a cold-formed section by its product standard
    <<: *product
    table:
      by: grade
      rows: {S235: 360, S275: 410, S355: 470, S420: 500, S460: 530, S275N: 370, S355N: 470, S460N: 540,
             S275M: 360, S355M: 450, S420M: 500, S460M: 530}

  grade_not_hollow:
    refuse: Table 3.1 has no hollow section in {grade}.
    when: Given(grade) and not (Given(f_y) and Given(f_u)) and grade in ('S450', 'S235W', 'S355W', 'S460Q')
    key: grade
    fix: Give a grade such as S355J2H, or both fy and fu.
  grade_not_hot:
    refuse: Table 3.1 has {grade}H only as a cold-formed section, and this one is taken as hot-finished.
    when: Given(grade) and not is_cold_formed and not Given(f_u) and grade in ('S275M', 'S355M', 'S420M', 'S460M')
    key: grade
    fix: "Give process: cold, or another grade, or fu."
  grade_not_cold:
    refuse: Table 3.1 has {grade}H only as a hot-finished section, and this one is cold-formed.
    when: Given(grade) and is_cold_formed and not Given(f_u) and grade == 'S420N'
    key: grade
    fix: Give S420MH, or fu.
