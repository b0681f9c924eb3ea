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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 0.89454, flange_under_high_shear: not_applicable, flange_weld_strength: 0.71817, web_weld_strength: 0.58374, bolts_do_not_punch: 0.69175, web_weld.thinnest_welded_part: 0.47059, bolts_clear_welds: 0.67392, plate_covers_flange: 1.0753, least_end_distance: 1.0286, least_pitch: 0.69474, "F_r_wc[row=1]": 423.75, "F_r_wc[row=2]": 423.75, S_j_ini: 35648, M_full_Rd: 283.20, N_j_limit: 116.68, F_c_wc_Rd: 1375.3, F_c_fb_Rd: 924.89, strength_class: partial-strength, stiffness_class: semi-rigid, volume: 2.2418e+06}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 4.2590, bolts_clear_welds: 0.72621}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.0838, flange_weld_strength: 0.54338, web_weld_strength: 0.23942, least_end_distance: 0.66000, least_pitch: 0.50947, flange.least_end_distance: 0.48889, "row_limit[row=1]": column flange in bending, "F_r_wc[row=1]": 403.41, "F_r_ep[row=1]": 299.00, "F_r_wc[row=2]": 331.31, "row_limit[row=3]": column web panel in shear, M_full_Rd: 203.66, F_c_wc_Rd: 473.86, F_c_fb_Rd: 674.76}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 0.84805, web_weld_shear: 0.92708, bolts_clear_welds: 0.60824, "row_limit[row=2]": triangular limit, "row_limit[row=3]": beam flange in compression, F_c_wc_Rd: 1398.4}
  - title: Design 5
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S355}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275, above: 67, stress: 216}
      loads: [{M: 182, V: 357}]
      plate: {t: 8, grade: S275, b: 215, above: 63, below: 10}
      layout: {gauge: 110, rows: [61, 323, 264, 182], shear_rows: [569, 477]}
      welds: {flange: 5, web: 3, compression: 9}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.0606, vertical_shear: 0.62691, bolts_clear_welds: 1.6039, F_c_wc_Rd: 332.00, F_c_fb_Rd: 3208.0}
  - title: Design 6
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 8.8, category: E}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, span: 3000}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S275, stress: 169}
      loads: [{M: 110, V: 609}]
      plate: {t: 30, grade: S460, b: 287, above: 111, below: 10}
      layout: {gauge: 128, rows: [302, 75, -65, 177, 254]}
      welds: {flange: 5, web: 8, compression: 9}
      beta: 0.8
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {beam_shear: incomplete}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {F_c_fb_Rd: 760.71}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {flange_under_high_shear: 0.43639}
  - title: Design 11
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355, span: 8000}
      column: {h: 266.7, b: 258.8, tw: 12.8, tf: 20.5, r: 12.7, grade: S355, above: 145}
      loads: [{M: 186, V: -293, N: -55}]
      plate: {t: 15, grade: S235, b: 265, above: 120, below: 60}
      layout: {gauge: 148, rows: [206, -51, 137, 48]}
      welds: {flange: 5, web: 8, compression: 9}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {beam_shear: 0.44583}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {"F_r_wc[row=1]": 711.29}
  - title: Design 15
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 4.6, category: E}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, fy: 300, fu: 450, span: 3000}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S460}
      loads: [{M: 422, V: 632, N: -143}]
      plate: {t: 8, grade: S460, b: 239, above: 126, below: 75}
      layout: {gauge: 145, rows: [-75, 132, 59, 204], shear_rows: [485]}
      welds: {flange: 8, web: 3}
      beta: 0.8
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: incomplete}
  - title: Design 17
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 6.8}
      beam: {h: 400, b: 178, tw: 7, tf: 11, r: 10, grade: S355, span: 20000}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S235, above: 86, stress: 199}
      loads: [{M: 187, V: 433}]
      plate: {t: 15, fy: 300, fu: 450, b: 165, above: 76, below: 10}
      layout: {gauge: 94, rows: [180, 306, 59]}
      welds: {flange: 8, web: 5}
      beta: 0.4
      t_stub_method: 2
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {vertical_shear: 2.9814, least_end_distance: 0.30000}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.3059, beam_shear: 0.39975, "row_limit[row=1]": end plate in bending, "F_r_wc[row=1]": 358.95, F_c_wc_Rd: 302.21, strength_class: partial-strength}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {vertical_shear: incomplete, M_full_Rd: 472.04}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.2014, flange_under_high_shear: 2.3804, flange_weld_strength: 0.65476}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: incomplete}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolts_clear_welds: 0.56935, F_c_fb_Rd: 790.36}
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
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 4.2381, vertical_shear: 0.33631, beam_shear: incomplete, web_weld_shear: 0.12264, strength_class: nominally pinned}
  - title: Design 168
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 10.9}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S355, span: 20000}
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S355, above: 86, stress: 123}
      loads: [{M: 459, V: -815}]
      plate: {t: 12, fy: 300, fu: 450, b: 218, above: 56, below: 60}
      layout: {gauge: 96, rows: [71], shear_rows: [512]}
      welds: {flange: 5, web: 3, compression: 9}
      t_stub_method: 2
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {stiffness_class: rigid}
  - title: Design 212
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S275}
      column: {h: 266.7, b: 258.8, tw: 12.8, tf: 20.5, r: 12.7, grade: S275, above: 54, stress: 176}
      loads: [{M: 131, V: -212}]
      plate: {t: 30, grade: S275, b: 233, above: 48, below: 90}
      layout: {gauge: 87, rows: [62], shear_rows: [164, 255]}
      welds: {flange: 5, web: 8, compression: 9}
      beta: 0.53
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.9785}
  - title: Design 215
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 8.8}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S355, span: 20000}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S235, above: 117}
      loads: [{M: 97, N: -71}]
      plate: {t: 12, grade: S235, b: 254, above: 113, below: 60}
      layout: {gauge: 129, rows: [162, 78, -66, 237]}
      welds: {flange: 8, web: 8}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolts_clear_welds: 0.32633}
