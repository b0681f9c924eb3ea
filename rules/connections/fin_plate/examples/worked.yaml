title: Worked designs of the type fin_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: fin_plate

examples:
  - title: Design 4
    design:
      type: fin_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 121, depth: 29}, restrained: true, e1: 36, e2: 35, gap: 20, span: 15000}
      weld: {a: 6}
      loads: [{V: 542, tie: 120, V_other: -51}]
      layout: {n1: 4, n2: 2, e1: 20, e2: 28, p1: 59, p2: 53}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_buckling: 1.8150, web_bending: not_applicable, notch_bending: 0.44192, support_shear: not_applicable, support_tying: not_applicable, plate_thickness: 1.0000}
  - title: Design 8
    design:
      type: fin_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S355, notch: {length: 59, depth: 56, bottom: 27}, e1: 44, e2: 64, gap: 20, span: 15000}
      weld: {a: 6}
      loads: [{V: 585, tie: 205, V_other: 55}]
      support: {t: 6, grade: S355, depth: 300}
      layout: {n1: 2, n2: 1, e1: 56, e2: 29, p1: 63, p2: 94}
      plate: {t: 10, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_gross_shear: 1.0296, web_bending: 7.0850, notch_depth: 0.62222, support_shear: 1.6654}
  - title: Design 9
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275, notch: {length: 62, depth: 64}, e1: 63, e2: 62, gap: 10, span: 6000}
      weld: {a: 6}
      loads: [{V: -342, tie: 262}]
      support: {t: 9, grade: S235, depth: 120}
      layout: {n1: 2, n2: 1, e1: 73, e2: 26, p1: 49, p2: 73}
      plate: {t: 12, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: 1.3187, plate_buckling: not_applicable, web_gross_shear: 1.1111, web_block_tearing: 1.4792, web_bending: not_applicable, notch_bending: inf, notch_depth: 0.44138, notch_length: 0.21379, weld.full_strength_weld: 0.96456, plate_fits_web: pass, F_joint: 342.00}
  - title: Design 10
    design:
      type: fin_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 350, b: 170, tw: 6.9, tf: 9, r: 10, fy: 300, fu: 450, notch: {length: 141, depth: 23}, e1: 67, e2: 52, gap: 20}
      weld: {a: 6}
      loads: [{V: 159}]
      exposure: weathering
      support: {t: 9, grade: S355, depth: 120}
      layout: {n1: 2, n2: 2, e1: 54, e2: 50, p1: 62, p2: 81}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {notch_length: 0.47799}
  - title: Design 17
    design:
      type: fin_plate
      bolt: {size: M24, class: 5.6}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S275, notch: {length: 251, depth: 36}, restrained: false, e1: 106, e2: 48, gap: 20}
      weld: {a: 4}
      loads: [{V: -578, tie: 178}]
      support: {t: 14, grade: S235}
      layout: {n1: 5, n2: 2, e1: 81, e2: 64, p1: 59, p2: 80}
      plate: {t: 20, fy: 300, fu: 450}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: not_applicable, notch_bending: 1.0777, support_punching: 0.58643, weld.full_strength_weld: 2.6306, end_gap: 1.0000, deep_bolt_group: 0.44528}
  - title: Design 20
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S275, notch: {length: 90, depth: 53}, e1: 81, e2: 38, gap: 10}
      weld: {a: 4}
      loads: [{V: -496, tie: 398, V_other: 191}]
      exposure: exposed
      layout: {n1: 5, n2: 2, e1: 63, e2: 53, p1: 49, p2: 62}
      plate: {t: 12, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: not_applicable, notch_length: 0.16245, bolt_assembly: pass}
  - title: Design 22
    design:
      type: fin_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, e1: 78, e2: 43, gap: 10, span: 15000}
      weld: {a: 4}
      loads: [{V: 213}]
      support: {t: 6, grade: S355, depth: 300}
      layout: {n1: 2, n2: 2, e1: 34, e2: 41, p1: 43, p2: 66}
      plate: {t: 20, grade: S235}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 2.6034}
  - title: Design 28
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S355, e1: 68, e2: 33, gap: 20}
      weld: {a: 6}
      loads: [{V: 186, tie: 343, V_other: -25}]
      exposure: exposed
      support: {t: 14, grade: S235}
      layout: {n1: 2, n2: 2, e1: 73, e2: 31, p1: 74, p2: 70}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {support_shear: 0.28276, web.greatest_edge_distance: 0.48246}
  - title: Design 29
    design:
      type: fin_plate
      bolt: {size: M24, class: 5.8}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S355, notch: {length: 224, depth: 36, bottom: 52}, e1: 69, e2: 38, gap: 10}
      weld: {a: 4}
      loads: [{V: 394, tie: 200}]
      exposure: weathering
      layout: {n1: 4, n2: 2, e1: 54, e2: 53, p1: 91, p2: 65}
      plate: {t: 20, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web.greatest_edge_distance: 1.6800}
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
  - title: Design 35
    design:
      type: fin_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S275, notch: {length: 202, depth: 64}, e1: 108, e2: 46, gap: 20, span: 15000}
      weld: {a: 4}
      loads: [{V: 508, tie: 375}]
      support: {t: 9, grade: S275, depth: 120}
      layout: {n1: 3, n2: 2, e1: 33, e2: 27, p1: 74, p2: 76}
      plate: {t: 8, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {deep_beam_span: 1.1719}
  - title: Design 38
    design:
      type: fin_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S460, notch: {length: 53, depth: 40, bottom: 49}, restrained: false, e1: 69, e2: 44, gap: 10}
      weld: {a: 6}
      loads: [{V: 454, tie: 296}]
      exposure: exposed
      support: {t: 6, grade: S355}
      layout: {n1: 2, n2: 2, e1: 61, e2: 33, p1: 46, p2: 48}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 8.6661}
  - title: Design 57
    design:
      type: fin_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S355, e1: 124, e2: 34, gap: 20}
      weld: {a: 4}
      loads: [{V: 0, tie: 47}]
      support: {t: 14, grade: S275, depth: 200}
      layout: {n1: 2, n2: 2, e1: 54, e2: 37, p1: 73, p2: 95}
      plate: {t: 20, fy: 300, fu: 450}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {tie_web_block_tearing: 0.19030}
  - title: Design 86
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.8}
      beam: {h: 400, b: 178, tw: 7, tf: 11, r: 10, grade: S355, e1: 84, e2: 51, gap: 20, span: 15000}
      weld: {a: 4}
      loads: [{V: 287}]
      exposure: weathering
      support: {t: 9, grade: S355, depth: 200}
      layout: {n1: 2, n2: 1, e1: 68, e2: 33, p1: 60, p2: 81}
      plate: {t: 20, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: not_applicable}
  - title: Design 106
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S355, notch: {length: 34, depth: 67, bottom: 70}, e1: 41, e2: 32, gap: 10, span: 6000}
      weld: {a: 4}
      loads: [{V: 666, tie: 390}]
      exposure: weathering
      layout: {n1: 5, n2: 2, e1: 49, e2: 42, p1: 61, p2: 74}
      plate: {t: 10, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 1.0375}
  - title: Design 156
    design:
      type: fin_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S460, notch: {length: 87, depth: 39, bottom: 35}, restrained: true, e1: 40, e2: 43, gap: 10, span: 6000}
      weld: {a: 6}
      loads: [{V: -349, tie: 175, V_other: 44}]
      support: {t: 9, grade: S275, depth: 120}
      layout: {n1: 2, n2: 2, e1: 46, e2: 34, p1: 61, p2: 94}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 4.0480}
  - title: Design 180
    design:
      type: fin_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, e1: 39, e2: 45, gap: 20, span: 15000}
      weld: {a: 6}
      loads: [{V: -69, tie: 88}]
      support: {t: 9, grade: S355, depth: 300}
      layout: {n1: 2, n2: 2, e1: 22, e2: 47, p1: 44, p2: 78}
      plate: {t: 12, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bearing: 0.70226, plate_gross_shear: 0.45346, plate_net_shear: 0.48858, plate_block_tearing: 0.22087, plate_bending: 1.4618, plate_buckling: 0.81441, web_gross_shear: 0.20660, web_net_shear: 0.16425, web_block_tearing: 0.19950, web_bending: 2.1315, notch_bending: not_applicable, tie_bolt_shear: 0.51380, tie_plate_bearing: 0.17160, tie_plate_net_section: 0.35176, tie_web_net_section: 0.89773, tie_web_block_tearing: 0.45899, support_shear: 0.23804, support_tying: 0.64086, support_punching: 1.2075, weld.full_strength_weld: 1.0292, least_throat: 0.50000, weld.thinnest_welded_part: 0.44444, plate_depth: 2.7136, plate_thickness: 0.80000, end_gap: 0.50000, deep_beam_span: not_applicable, long_plate_restraint: not_applicable, clear_edges: 1.4545, bolt_assembly: fail, beam_clears_weld: 0.42426, F_joint: 88.000, volume: 2.8412e+05}
