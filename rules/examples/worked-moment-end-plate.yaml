title: Worked designs of the type moment_end_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: moment_end_plate

examples:
  - title: Design 0
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 8.8, hole: oversized}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275, span: 500}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S275}
      loads: [{M: 82}]
      plate: {t: 12, grade: S275, b: 279, above: 88, below: 125}
      layout: {gauge: 91, rows: [-53, 230, 75], shear_rows: [325]}
      welds: {flange: 5, web: 3, compression: 4}
      frame: braced
    within: 0.02%
    expect: {moment: 0.79869, flange_under_high_shear: not_applicable, flange_weld_strength: 0.80434, web_weld_strength: 0.65379, bolts_do_not_punch: 0.69175, bolts_clear_welds: 0.67392, bolts_clear_column_root: 2.4719, plate_covers_flange: 1.0753, least_end_distance: 1.0286, least_pitch: 0.69474, "F_r_wc[row=1]": 474.60, "F_r_wc[row=2]": 474.60, S_j_ini: 35648, M_full_Rd: 317.19, N_j_limit: 130.68, F_c_wc_Rd: 1540.3, F_c_fb_Rd: 1035.9, strength_class: partial-strength, stiffness_class: semi-rigid, volume: 2.2418e+06}
  - title: Design 1
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 533, b: 209, tw: 10.1, tf: 15.6, r: 12.7, grade: S355, span: 500}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S275}
      loads: [{M: 504}]
      plate: {t: 8, grade: S275, b: 267, above: 61, below: 125}
      layout: {gauge: 106, rows: [183, 296, 83, -34, 403], shear_rows: [568]}
      welds: {flange: 8, web: 8, compression: 4}
    within: 0.02%
    expect: {moment: 3.8027, bolts_clear_welds: 0.72621, stiffness_class: nominally pinned}
  - title: Design 3
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 350, b: 170, tw: 6.9, tf: 9, r: 10, grade: S355, span: 500}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S355, above: 96}
      loads: [{M: 261}]
      plate: {t: 20, grade: S275, b: 311, above: 87, below: 75}
      layout: {gauge: 145, rows: [84, 179, 274, -42], shear_rows: [385]}
      welds: {flange: 8, web: 5}
      beta: 1.05
    within: 0.02%
    expect: {moment: 1.9227, least_end_distance: 0.66000, least_pitch: 0.50947, flange.least_end_distance: 0.48889, "row_limit[row=1]": column flange in bending, "F_r_wc[row=1]": 451.82, "F_r_wc[row=2]": 385.42, "row_limit[row=3]": column web panel in shear, M_full_Rd: 228.10, F_c_wc_Rd: 515.35, F_c_fb_Rd: 755.73}
  - title: Design 4
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 6.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S275}
      loads: [{M: 103, V: 599}]
      plate: {t: 20, grade: S355, b: 277, above: 36, below: 25}
      layout: {gauge: 137, rows: [47, 185, 120]}
      welds: {flange: 8, web: 5, compression: 4}
      t_stub_method: 2
      frame: braced
    within: 0.02%
    expect: {moment: 0.78494, bolts_clear_welds: 0.60824, "row_limit[row=2]": triangular limit, "row_limit[row=3]": beam flange in compression, F_c_wc_Rd: 1566.2}
  - title: Design 5
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S235}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S275, above: 67, stress: 216}
      loads: [{M: 147, V: 288}]
      plate: {t: 8, grade: S275, b: 215, above: 63, below: 10}
      layout: {gauge: 110, rows: [47, 309, 250, 168], shear_rows: [449, 357]}
      welds: {flange: 5, web: 3, compression: 9}
    within: 0.02%
    expect: {moment: 1.9345, vertical_shear: 0.60285, beam_shear: incomplete, bolts_clear_welds: 0.67876, F_c_wc_Rd: 1795.8}
  - title: Design 7
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 5.6, category: E}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S355, span: 500}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275, above: 62, stress: 181}
      loads: [{M: 305, V: 619, N: -92}]
      plate: {t: 30, grade: S355, b: 238, above: 61, below: 60}
      layout: {gauge: 123, rows: [-32, 43]}
      welds: {flange: 8, web: 5, compression: 9}
      frame: braced
    within: 0.02%
    expect: {F_c_fb_Rd: 852.00}
  - title: Design 9
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9, category: E}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, fy: 300, fu: 450}
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S355, stress: 202}
      loads: [{M: 181, V: -384}]
      plate: {t: 20, fy: 300, fu: 450, b: 168, above: 68, below: 75}
      layout: {gauge: 96, rows: [71, -34], shear_rows: [535]}
      welds: {flange: 8, web: 5, compression: 4}
    within: 0.02%
    expect: {flange_under_high_shear: 0.38964}
  - title: Design 12
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 6.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S275, span: 500}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S355, above: 140}
      loads: [{M: 72, V: 128, N: 57}]
      plate: {t: 20, grade: S235, b: 285, above: 139, below: 125}
      layout: {gauge: 118, rows: [217, -61, 63], shear_rows: [344, 433]}
      welds: {flange: 8, web: 5}
    within: 0.02%
    expect: {least_pitch: 0.64270}
  - title: Design 14
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S275, span: 8000}
      column: {h: 300, b: 300, tw: 11, tf: 19, r: 27, grade: S460, above: 82, stress: 129}
      loads: [{M: 0}]
      plate: {t: 30, grade: S355, b: 249, above: 78, below: 60}
      layout: {gauge: 126, rows: [226, 282, -50, 84, 177], shear_rows: [382]}
      welds: {flange: 8, web: 5, compression: 4}
      beta: 0.53
      t_stub_method: 2
    within: 0.02%
    expect: {"F_r_wc[row=1]": 796.65, stiffness_class: semi-rigid}
  - title: Design 19
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 590, b: 220, tw: 12, tf: 19, r: 24, grade: S275, span: 20000}
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S275, above: 87, stress: 131}
      loads: [{M: 367, V: 468}]
      plate: {t: 8, grade: S460, b: 283, above: 61, below: 25}
      layout: {gauge: 145, rows: [-35, 92], shear_rows: [526]}
      welds: {flange: 8, web: 3, compression: 4}
      beta: 0.8
      frame: braced
    within: 0.02%
    expect: {moment: 2.1469, beam_shear: 0.35692, "row_limit[row=1]": end plate in bending, "F_r_wc[row=1]": 402.02, strength_class: partial-strength}
  - title: Design 23
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 4.8, hole: oversized}
      beam: {h: 612, b: 229, tw: 11.9, tf: 19.6, r: 12.7, grade: S275, span: 20000}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S355}
      loads: [{M: 480, V: 680}]
      plate: {t: 30, grade: S275, b: 208, above: 60, below: 10}
      layout: {gauge: 108, rows: [-31, 90], shear_rows: [565]}
      welds: {flange: 5, web: 8, compression: 4}
      beta: 0.8
      t_stub_method: 2
    within: 0.02%
    expect: {vertical_shear: incomplete, M_full_Rd: 528.68}
  - title: Design 29
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 8.8}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S275}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S235}
      loads: [{M: 242, V: 375}]
      plate: {t: 15, grade: S275, b: 210, above: 65, below: 90}
      layout: {gauge: 149, rows: [-35, 172, 97, 50], shear_rows: [335]}
      welds: {flange: 8, web: 3, compression: 9}
      beta: 1.6
    within: 0.02%
    expect: {moment: 2.0958, flange_under_high_shear: 1.9602}
  - title: Design 43
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 6.8, category: E}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S460}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S355}
      loads: [{M: 161}]
      plate: {t: 8, grade: S460, b: 146, above: 79, below: 75}
      layout: {gauge: 92, rows: [59, 142, -52], shear_rows: [223, 325]}
      welds: {flange: 8, web: 8, compression: 9}
      t_stub_method: 2
    within: 0.02%
    expect: {moment: incomplete}
  - title: Design 59
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 4.8}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S275, span: 8000}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, fy: 300, fu: 450, above: 81, stress: 155}
      loads: [{M: -60, V: -63}]
      plate: {t: 8, grade: S235, b: 266, above: 70, below: 10}
      layout: {gauge: 148, rows: [154, 60]}
      welds: {flange: 5, web: 5}
      beta: 1.05
      frame: braced
    within: 0.02%
    expect: {vertical_shear: 1.4062, beam_shear: 0.24985, least_end_distance: 0.34737}
  - title: Design 73
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 4.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S235, span: 3000}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S355}
      loads: [{M: 120}]
      plate: {t: 8, grade: S355, b: 154, above: 78, below: 125}
      layout: {gauge: 89, rows: [51, -39], shear_rows: [235, 325]}
      welds: {flange: 5, web: 8, compression: 4}
      beta: 0.4
    within: 0.02%
    expect: {bolts_clear_welds: 0.56935, F_c_fb_Rd: 885.20}
  - title: Design 85
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S275, span: 20000}
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S355, above: 48, stress: 162}
      loads: [{M: 380, V: 683, N: -135}]
      plate: {t: 30, grade: S355, b: 280, above: 37, below: 10}
      layout: {gauge: 116, rows: [214, 54, 320, 154]}
      welds: {flange: 5, web: 3}
      t_stub_method: 2
      frame: braced
    within: 0.02%
    expect: {stiffness_class: rigid}
  - title: Design 97
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S355}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, fy: 300, fu: 450, above: 51}
      loads: [{M: 47, V: 327, N: -123}]
      plate: {t: 30, grade: S235, b: 219, above: 35, below: 90}
      layout: {gauge: 144, rows: [54], shear_rows: [159, 255]}
      welds: {flange: 5, web: 5}
      beta: 0.4
      frame: braced
    within: 0.02%
    expect: {moment: incomplete}
  - title: Design 119
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S355}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S235}
      loads: [{M: 377, V: -113}]
      plate: {t: 8, fy: 300, fu: 450, b: 308, above: 133, below: 125}
      layout: {gauge: 113, rows: [-71, 53, 124], shear_rows: [370, 535]}
      welds: {flange: 5, web: 5, compression: 9}
      beta: 1.05
      frame: braced
    within: 0.02%
    expect: {moment: 3.7840, vertical_shear: 0.33631, beam_shear: incomplete, web_weld_shear: 0.12298, F_c_fb_Rd: 1043.1, strength_class: nominally pinned}
  - title: Design 134
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S235, span: 500}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S235}
      loads: [{M: 113}]
      plate: {t: 12, grade: S460, b: 288, above: 109, below: 60}
      layout: {gauge: 105, rows: [-74, 87, 439, 309, 239]}
      welds: {flange: 5, web: 3, compression: 9}
      beta: 0.53
      frame: braced
    within: 0.02%
    expect: {bolts_clear_welds: 0.57700}
  - title: Design 161
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S235, span: 20000}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S460}
      loads: [{M: 144, V: 464}]
      plate: {t: 30, grade: S355, b: 288, above: 137, below: 25}
      layout: {gauge: 143, rows: [-70, 44], shear_rows: [443, 359]}
      welds: {flange: 8, web: 8}
    within: 0.02%
    expect: {moment: 0.44313}
