title: Published examples of moment end plates
applies_to: moment_end_plate

examples:
  - title: A two-sided joint with three rows
    source: P398, example C.1
    note: Row 3 is what the compression zone has left, so it collects the source's rounding.
    design: &two_sided
      annex: UK
      bolt: {size: M24, class: 8.8}
      beam: {section: 533x210x92 UKB, grade: S275}
      column: {section: 254x254x107 UKC, grade: S275}
      plate: {t: 25, b: 250, grade: S275, above: 90, below: 40}
      layout: {gauge: 100, rows: [-40, 60, 150]}
      welds: {flange: 8.485, web: 5.657, compression: 5.657}
      beta: 0
      t_stub_method: 2
      loads: [{M: 400}]
    within: 0.5%
    expect:
      flange.m: 33.4
      m_x: 30.4
      beam.M_c_Rd: 649
      flange.F_T_Rd[first=1, row=2]: 697
      flange.F_T_Rd[first=1, row=3]: 988
      flange.F_T_Rd[first=2, row=3]: 691
      b_eff_c: 248
      F_c_wc_Rd: 841
      F_tr_Rd[row=1]: 377
      F_tr_Rd[row=2]: 320
      F_tr_Rd[row=3]: 144 within 2%
      M_j_Rd: 416
  - title: Its column's web in tension
    source: P398, example C.1
    note: It takes the effective length of the mode that governs. We take that of mode 1, which is 10 % safer here.
    design: *two_sided
    expect: {"F_t_wc_Rd[first=1, row=1]": 790 within 10%}
  - title: A one-sided joint, limited by its web panel
    source: SCIA
    note: It rounds the column's area to 4300 mm².
    design: {layout: {gauge: 80, rows: [-30, 40, 180]}, loads: [{M: 30}]}
    within: 1%
    expect:
      b_eff_c: 163.27
      V_wp_Rd: 160.2
      F_tr_Rd[row=1]: 97.31
      F_tr_Rd[row=2]: 62.9
      M_j_Rd: 34.91
      k_crush: 8.7
      k_3[row=1]: 5.73
      k_3[row=2]: 5.59
      flange.k_bend[row=1]: 8.59
      flange.k_bend[row=2]: 8.39
      plate.k_bend[row=1]: 7.55
      z_eq: 216.4
  - title: Its stiffness
    source: SCIA
    note: Its bolt is 38.8 mm long. Ours has two washers and is 42.4 mm long, and our α is from the fitted curves.
    design: {layout: {gauge: 80, rows: [-30, 40, 180]}}
    within: 3%
    expect: {"plate.k_bend[row=2]": 7.57 within 5%, k_eq: 3.35 within 4%, S_j_ini: 11596}
