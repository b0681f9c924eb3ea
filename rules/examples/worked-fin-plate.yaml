title: Worked designs of the type fin_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: fin_plate

examples:
  - title: Design 1
    design:
      type: fin_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, e1: 104, e2: 43, gap: 10}
      weld: {a: 4}
      loads: [{V: -419}]
      exposure: exposed
      support: {t: 9, grade: S275, depth: 300}
      layout: {n1: 3, n2: 2, e1: 55, e2: 36, p1: 78, p2: 86}
      plate: {t: 12, grade: S460}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_gross_shear: 0.70303, plate_net_shear: 0.69997, plate_block_tearing: 0.62112, plate_bending: 0.69207, plate_buckling: 0.43028, web_gross_shear: 1.2546, web_net_shear: 1.0794, web_block_tearing: 1.5305, web_bending: 3.7329, notch_bending: not_applicable, support_shear: 0.61731, support_tying: not_applicable, weld.full_strength_weld: 2.1528, weld.thinnest_welded_part: 0.44444, plate_depth: 0.89774, clear_edges: 1.1111, plate_fits_web: pass, F_joint: 419.00, volume: 8.0105e+05}
  - title: Design 4
    design:
      type: fin_plate
      bolt: {size: M16, class: 6.8}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 121, depth: 29}, e1: 24, e2: 31, gap: 20}
      weld: {a: 6}
      loads: [{V: 542, tie: 120, V_other: -51}]
      support: {t: 14, grade: S235}
      layout: {n1: 2, n2: 2, e1: 32, e2: 45, p1: 61, p2: 77}
      plate: {t: 10, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bearing: 4.9860, web_bending: not_applicable, tie_web_bearing: 0.34809, support_shear: 1.3986, plate_fits_web: fail}
  - title: Design 8
    design:
      type: fin_plate
      bolt: {size: M20, class: 4.6}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S355, notch: {length: 59, depth: 56, bottom: 27}, e1: 34, e2: 64, gap: 20}
      weld: {a: 6}
      loads: [{V: 585, tie: 205, V_other: 55}]
      support: {t: 14, grade: S355, depth: 200}
      layout: {n1: 2, n2: 1, e1: 52, e2: 46, p1: 53, p2: 77}
      plate: {t: 20, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: 2.4358}
  - title: Design 9
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275, notch: {length: 62, depth: 64}, e1: 33, e2: 41, gap: 20}
      weld: {a: 4}
      loads: [{V: -342, tie: 262}]
      layout: {n1: 3, n2: 2, e1: 40, e2: 51, p1: 75, p2: 92}
      plate: {t: 20, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_fits_web: fail}
  - title: Design 10
    design:
      type: fin_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 350, b: 170, tw: 6.9, tf: 9, r: 10, fy: 300, fu: 450, notch: {length: 141, depth: 23}, e1: 73, e2: 44, gap: 10}
      weld: {a: 6}
      loads: [{V: 159}]
      exposure: weathering
      support: {t: 9, grade: S275, depth: 300}
      layout: {n1: 2, n2: 1, e1: 76, e2: 34, p1: 58, p2: 92}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {notch_length: 0.47799}
  - title: Design 11
    design:
      type: fin_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355, e1: 130, e2: 78, gap: 10}
      weld: {a: 4}
      loads: [{V: 199, tie: 201}]
      support: {t: 6, grade: S355, depth: 200}
      layout: {n1: 2, n2: 1, e1: 70, e2: 48, p1: 67, p2: 85}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_fits_web: fail}
  - title: Design 17
    design:
      type: fin_plate
      bolt: {size: M24, class: 5.6}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S275, notch: {length: 251, depth: 36}, e1: 73, e2: 55, gap: 20}
      weld: {a: 4}
      loads: [{V: -578, tie: 178}]
      layout: {n1: 3, n2: 1, e1: 62, e2: 62, p1: 82, p2: 93}
      plate: {t: 12, fy: 300, fu: 450}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: not_applicable, plate_buckling: not_applicable, web_gross_shear: 0.73307, web_block_tearing: 0.87634, web_bending: not_applicable, notch_bending: 1.0777, notch_depth: 0.11250, notch_length: 0.88143, tie_bolt_shear: 0.61630, tie_plate_bearing: 0.25342, tie_plate_net_section: 0.19185, tie_web_net_section: 0.26769, support_shear: not_applicable, bolt_assembly: fail}
  - title: Design 20
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S275, notch: {length: 90, depth: 53}, e1: 33, e2: 58, gap: 20}
      weld: {a: 6}
      loads: [{V: -496, tie: 398, V_other: 191}]
      exposure: weathering
      support: {t: 9, grade: S275}
      layout: {n1: 3, n2: 1, e1: 74, e2: 33, p1: 66, p2: 89}
      plate: {t: 12, grade: S460}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {notch_length: 0.16245, bolt_assembly: pass}
  - title: Design 22
    design:
      type: fin_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, e1: 78, e2: 43, gap: 10}
      weld: {a: 6}
      loads: [{V: 213}]
      exposure: weathering
      support: {t: 6, grade: S355, depth: 300}
      layout: {n1: 2, n2: 2, e1: 34, e2: 41, p1: 43, p2: 66}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 2.6034}
  - title: Design 29
    design:
      type: fin_plate
      bolt: {size: M24, class: 5.8}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S355, notch: {length: 224, depth: 36, bottom: 52}, e1: 72, e2: 60, gap: 10}
      weld: {a: 6}
      loads: [{V: 394, tie: 200}]
      support: {t: 9, grade: S355, depth: 200}
      layout: {n1: 4, n2: 2, e1: 62, e2: 58, p1: 81, p2: 92}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {notch_bending: 0.63640, support_tying: 0.74229}
  - title: Design 34
    design:
      type: fin_plate
      bolt: {size: M16, class: 4.6}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S235, e1: 28, e2: 36, gap: 20}
      weld: {a: 4}
      loads: [{V: 794, tie: 74}]
      support: {t: 6, grade: S275, depth: 120}
      layout: {n1: 3, n2: 2, e1: 44, e2: 26, p1: 57, p2: 46}
      plate: {t: 10, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 8.6314}
  - title: Design 38
    design:
      type: fin_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S460, notch: {length: 53, depth: 40, bottom: 49}, e1: 54, e2: 35, gap: 20}
      weld: {a: 4}
      loads: [{V: 454, tie: 296}]
      exposure: exposed
      support: {t: 14, grade: S355, depth: 120}
      layout: {n1: 2, n2: 1, e1: 60, e2: 22, p1: 44, p2: 52}
      plate: {t: 20, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: not_applicable}
  - title: Design 45
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8, hole: oversized}
      beam: {h: 533, b: 209, tw: 10.1, tf: 15.6, r: 12.7, grade: S275, notch: {length: 49, depth: 38, bottom: 26}, e1: 80, e2: 27, gap: 20}
      weld: {a: 4}
      loads: [{V: -246}]
      exposure: exposed
      support: {t: 9, grade: S235, depth: 120}
      layout: {n1: 4, n2: 2, e1: 57, e2: 26, p1: 59, p2: 93}
      plate: {t: 12, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_block_tearing: 0.42223, bolt_assembly: fail}
  - title: Design 82
    design:
      type: fin_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, notch: {length: 97, depth: 62, bottom: 32}, e1: 46, e2: 27, gap: 10}
      weld: {a: 4}
      loads: [{V: 173, tie: 210}]
      exposure: exposed
      layout: {n1: 3, n2: 2, e1: 26, e2: 34, p1: 58, p2: 95}
      plate: {t: 12, grade: S355}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_buckling: 0.45521}
  - title: Design 85
    design:
      type: fin_plate
      bolt: {size: M24, class: 4.8, hole: oversized}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S235, e1: 38, e2: 71, gap: 20}
      weld: {a: 6}
      loads: [{V: 504, tie: 176}]
      layout: {n1: 3, n2: 1, e1: 29, e2: 51, p1: 77, p2: 110}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 2.2653, tie_web_block_tearing: 0.42235}
  - title: Design 107
    design:
      type: fin_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460, notch: {length: 181, depth: 45, bottom: 40}, e1: 97, e2: 55, gap: 20}
      weld: {a: 6}
      loads: [{V: 584, V_other: 70}]
      exposure: exposed
      support: {t: 6, grade: S275, depth: 120}
      layout: {n1: 4, n2: 1, e1: 58, e2: 37, p1: 72, p2: 64}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_fits_web: pass}
  - title: Design 156
    design:
      type: fin_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S460, notch: {length: 87, depth: 39, bottom: 35}, e1: 114, e2: 51, gap: 10}
      weld: {a: 6}
      loads: [{V: -349, tie: 175, V_other: 44}]
      exposure: exposed
      support: {t: 9, grade: S355, depth: 120}
      layout: {n1: 2, n2: 1, e1: 80, e2: 46, p1: 73, p2: 79}
      plate: {t: 8, grade: S235}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_fits_web: fail}
  - title: Design 197
    design:
      type: fin_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, fy: 300, fu: 450, notch: {length: 68, depth: 55, bottom: 56}, e1: 117, e2: 48, gap: 20}
      weld: {a: 6}
      loads: [{V: -446, tie: 249}]
      support: {t: 9, grade: S460, depth: 120}
      layout: {n1: 5, n2: 2, e1: 46, e2: 60, p1: 87, p2: 97}
      plate: {t: 12, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 0.62544}
  - title: Design 213
    design:
      type: fin_plate
      bolt: {size: M20, class: 4.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S275, notch: {length: 35, depth: 42, bottom: 52}, e1: 40, e2: 51, gap: 10}
      weld: {a: 4}
      loads: [{V: 214, tie: 161}]
      support: {t: 14, grade: S235, depth: 300}
      layout: {n1: 3, n2: 1, e1: 62, e2: 56, p1: 51, p2: 79}
      plate: {t: 8, grade: S275}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_bending: 1.9591}
