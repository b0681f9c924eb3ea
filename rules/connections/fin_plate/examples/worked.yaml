title: Worked designs of the type fin_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: fin_plate

examples:
  - title: Design 1
    design:
      type: fin_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, notch: {length: 89, depth: 46}, e1: 37, e2: 51, gap: 20}
      weld: {a: 4}
      loads: [{V: -419}]
      support: {t: 9, grade: S355, depth: 300}
      layout: {n1: 2, n2: 2, e1: 77, e2: 55, p1: 77, p2: 93}
      plate: {t: 20, grade: S460}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_net_shear: 0.44918, plate_block_tearing: 0.39135, plate_gross_shear: 0.48573, plate_bending: 0.67392, plate_buckling: not_applicable, web_net_shear: 1.2405, web_block_tearing: 1.3056, web_gross_shear: 1.4954, web_bending: not_applicable, notch_bending: inf, support_shear: 0.55066, support_tying: not_applicable, greatest_spacing: not_applicable, clear_edges: 0.72727, web_edges: 1.0811, notch_depth: 0.23116, notch_length: 0.33612, plate_depth: 1.0338, weld.full_strength_weld: 3.3613, end_gap: 0.50000, support_punching: 1.5691, plate_thickness: 0.64000, beam_clears_weld: 0.28284, F_joint: 419.00, volume: 1.1734e+06}
  - title: Design 4
    design:
      type: fin_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 121, depth: 29}, restrained: true, e1: 78, e2: 23, gap: 10}
      weld: {a: 6}
      loads: [{V: 542, tie: 120, V_other: -51}]
      support: {t: 9, grade: S355}
      layout: {n1: 4, n2: 1, e1: 38, e2: 36, p1: 47, p2: 47}
      plate: {t: 20, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bearing: 2.7668, support_shear: 0.82961, long_plate_restraint: not_applicable, bolt_assembly: fail}
  - title: Design 11
    design:
      type: fin_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355, notch: {length: 134, depth: 63}, e1: 123, e2: 35, gap: 20}
      weld: {a: 4}
      loads: [{V: 199, tie: 201}]
      exposure: exposed
      support: {t: 9, grade: S275}
      layout: {n1: 2, n2: 2, e1: 29, e2: 32, p1: 77, p2: 82}
      plate: {t: 8, grade: S235}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {tie_web_block_tearing: 0.54702}
  - title: Design 17
    design:
      type: fin_plate
      bolt: {size: M24, class: 5.6, countersink: 4}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S275, restrained: false, e1: 106, e2: 48, gap: 20}
      weld: {a: 4}
      loads: [{V: -578, tie: 178}]
      support: {t: 14, grade: S235}
      layout: {n1: 5, n2: 2, e1: 81, e2: 64, p1: 59, p2: 80}
      plate: {t: 20, fy: 300, fu: 450}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {end_gap: 1.0000, deep_bolt_group: 0.44528}
  - title: Design 20
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8, countersink: 4}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S275, notch: {length: 90, depth: 53}, e1: 81, e2: 38, gap: 10}
      weld: {a: 4}
      loads: [{V: -496, tie: 398, V_other: 191}]
      exposure: exposed
      layout: {n1: 5, n2: 2, e1: 63, e2: 53, p1: 49, p2: 62}
      plate: {t: 12, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {tie_bolt_shear: 0.37228, tie_plate_bearing: 0.52069, tie_plate_net_section: 0.45912, plate_bending: not_applicable, tie_web_net_section: 0.50234, notch_bending: 0.22937, support_shear: not_applicable, web.greatest_edge_distance: 0.96429, notch_length: 0.16245, bolt_assembly: pass, plate_fits_web: pass}
  - title: Design 21
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, e1: 67, e2: 59, gap: 10, span: 6000}
      weld: {a: 4}
      loads: [{V: 428, tie: 125}]
      support: {t: 6, grade: S235}
      layout: {n1: 4, n2: 2, e1: 33, e2: 48, p1: 69, p2: 58}
      plate: {t: 8, grade: S460}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 1.5302}
  - title: Design 25
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 612, b: 229, tw: 11.9, tf: 19.6, r: 12.7, grade: S235, notch: {length: 79, depth: 64, bottom: 59}, e1: 65, e2: 58, gap: 20, span: 15000}
      weld: {a: 6}
      loads: [{V: 762, tie: 193}]
      exposure: weathering
      support: {t: 14, grade: S355, depth: 120}
      layout: {n1: 5, n2: 1, e1: 54, e2: 27, p1: 75, p2: 86}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_buckling: 0.60717, web_bending: not_applicable, support_tying: 0.18151, web.greatest_edge_distance: 0.99200, notch_length: 0.12908, deep_beam_span: not_applicable, plate_fits_web: pass}
  - title: Design 32
    design:
      type: fin_plate
      bolt: {size: M20, class: 10.9, hole: oversized}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S275, e1: 89, e2: 49, gap: 10}
      weld: {a: 4}
      loads: [{V: 74}]
      exposure: weathering
      layout: {n1: 2, n2: 1, e1: 33, e2: 34, p1: 73, p2: 58}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_assembly: fail}
  - title: Design 33
    design:
      type: fin_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 350, b: 170, tw: 6.9, tf: 9, r: 10, grade: S275, e1: 60, e2: 34, gap: 10, span: 6000}
      weld: {a: 6}
      loads: [{V: -418}]
      support: {t: 9, fy: 300, fu: 450}
      layout: {n1: 2, n2: 2, e1: 54, e2: 34, p1: 56, p2: 55}
      plate: {t: 8, grade: S460}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 7.2703, plate_buckling: 1.2874, web_bending: 8.6973, support_punching: 1.1358}
  - title: Design 48
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8, countersink: 4}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S355, notch: {length: 194, depth: 37, bottom: 76}, e1: 98, e2: 50, gap: 10, span: 15000}
      weld: {a: 4}
      loads: [{V: 0}]
      layout: {n1: 4, n2: 2, e1: 59, e2: 36, p1: 73, p2: 60}
      plate: {t: 20, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {deep_beam_span: 1.1719}
  - title: Design 52
    design:
      type: fin_plate
      bolt: {size: M16, class: 5.8, hole: oversized}
      beam: {h: 533, b: 209, tw: 10.1, tf: 15.6, r: 12.7, fy: 300, fu: 450, notch: {length: 197, depth: 45}, e1: 76, e2: 35, gap: 20, span: 6000}
      weld: {a: 6}
      loads: [{V: 0, tie: 189}]
      exposure: weathering
      layout: {n1: 4, n2: 1, e1: 38, e2: 38, p1: 48, p2: 52}
      plate: {t: 20, grade: S460}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {notch_length: 0.49381}
  - title: Design 67
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S355, notch: {length: 254, depth: 42}, e1: 42, e2: 36, gap: 20, span: 6000}
      weld: {a: 6}
      loads: [{V: 257, tie: 54, V_other: -99}]
      layout: {n1: 2, n2: 1, e1: 57, e2: 39, p1: 48, p2: 57}
      plate: {t: 20, fy: 300, fu: 450}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: not_applicable}
  - title: Design 102
    design:
      type: fin_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S275, e1: 48, e2: 38, gap: 10}
      weld: {a: 4}
      loads: [{V: 339, tie: 231}]
      support: {t: 6, grade: S355, depth: 200}
      layout: {n1: 3, n2: 2, e1: 70, e2: 29, p1: 51, p2: 67}
      plate: {t: 12, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 3.2326}
