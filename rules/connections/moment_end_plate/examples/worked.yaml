title: Worked designs of the type moment_end_plate
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: moment_end_plate

examples:
  - title: Design 0
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 8.8, hole: oversized}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S275}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S275}
      loads: [{M: 82}]
      plate: {t: 15, grade: S460, b: 274, above: 88, below: 125}
      layout: {gauge: 91, rows: [-53, 230, 75], shear_rows: [325]}
      welds: {flange: 5, web: 3, compression: 4}
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 0.45749, flange_under_high_shear: not_applicable, column_bending: 0.040950, beam_bending: 0.31778, least_end_distance: 1.0286, least_pitch: 0.69474, greatest_spacing: not_applicable, bolt_clears_web: 0.53435, bolts_clear_welds: 0.67392, flange_reaches_outer_row: 0.30333, plate_covers_flange: 1.0949, flange.least_end_distance: not_applicable, flange_weld_strength: 1.0334, web_weld_strength: 0.99404, bolts_do_not_punch: 0.44067, top_weld_fits: 0.080353, bottom_weld_fits: 0.045255, "row_limit[row=1]": end plate in bending, "F_r_wc[row=1]": 423.75, "F_r_wc[row=2]": 423.75, "row_limit[row=3]": beam flange in compression, "F_r_wc[row=3]": 423.75, "F_r_ep[row=3]": 310.00, S_j_ini: 43342, M_full_Rd: 283.20, N_j_limit: 116.68, F_c_wc_Rd: 1386.2, strength_class: partial-strength, volume: 2.6251e+06}
  - title: Design 2
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 4.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S275, span: 20000}
      column: {h: 300, b: 300, tw: 11, tf: 19, r: 27, grade: S355, above: 98, stress: 156}
      loads: [{M: 347, V: 262}]
      plate: {t: 20, grade: S460, b: 230, above: 91, below: 25}
      layout: {gauge: 109, rows: [372, -32, 198, 103, 297]}
      welds: {flange: 5, web: 5}
      beta: 1.05
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.5064, vertical_shear: 3.6505, column_bending: 0.61514, web_weld_shear: 0.21478, beam_bending: 0.23587, beam_shear: 0.24230, least_pitch: 0.52800, bolts_clear_welds: 0.53653, flange_weld_strength: 0.49697, column_yields: 0.49217, "F_r_wc[row=1]": 541.18, "row_limit[row=2]": triangular limit, S_j_ini: 97695, M_full_Rd: 592.30, F_c_wc_Rd: 774.72, F_c_fb_Rd: 2485.1, strength_class: nominally pinned, stiffness_class: semi-rigid}
  - title: Design 3
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 10.9}
      beam: {h: 350, b: 170, tw: 6.9, tf: 9, r: 10, grade: S355}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S355, above: 96}
      loads: [{M: 261}]
      plate: {t: 30, grade: S355, b: 319, above: 87, below: 75}
      layout: {gauge: 145, rows: [84, 179, 274, -42], shear_rows: [385]}
      welds: {flange: 8, web: 8}
      beta: 0.53
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 1.6528, "F_r_wc[row=1]": 502.93}
  - title: Design 4
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 6.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, span: 20000}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S275}
      loads: [{M: 103, V: 599}]
      plate: {t: 12, grade: S355, b: 224, above: 36, below: 25}
      layout: {gauge: 137, rows: [47, 185, 120]}
      welds: {flange: 8, web: 3, compression: 4}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_weld_shear: 2.4717}
  - title: Design 5
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 8.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S355, span: 8000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275, above: 67, stress: 216}
      loads: [{M: 182, V: 357}]
      plate: {t: 15, grade: S275, b: 172, above: 63, below: 10}
      layout: {gauge: 110, rows: [61, 323, 264, 182], shear_rows: [569, 477]}
      welds: {flange: 8, web: 8}
      beta: 1.6
      t_stub_method: 2
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 1.6866, vertical_shear: 0.60369, least_end_distance: 0.43279, bolts_clear_welds: 1.4098, F_c_wc_Rd: 264.31}
  - title: Design 6
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 8.8, category: E}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S355, span: 500}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S275, stress: 169}
      loads: [{M: 110, V: 609}]
      plate: {t: 15, grade: S355, b: 214, above: 111, below: 10}
      layout: {gauge: 128, rows: [302, 75, -65, 177, 254]}
      welds: {flange: 5, web: 3, compression: 4}
      beta: 1.6
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 0.73412, flange_under_high_shear: 0.98373, beam_shear: incomplete, bolts_clear_welds: 0.23649, F_c_fb_Rd: 589.06}
  - title: Design 7
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 5.6, category: E}
      beam: {h: 640, b: 160, tw: 9, tf: 12, r: 15, grade: S355, span: 20000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275, above: 62, stress: 181}
      loads: [{M: 305, V: 619, N: -92}]
      plate: {t: 20, grade: S275, b: 261, above: 61, below: 60}
      layout: {gauge: 123, rows: [-32, 43]}
      welds: {flange: 8, web: 5, compression: 9}
      beta: 0.4
      t_stub_method: 2
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 1.8171, compression_zone: 0.17171, flange_under_high_shear: 0.49635, beam_bending: 0.45574, beam_axial: 0.030468, bolts_clear_welds: 0.83688, "row_limit[row=1]": column flange in bending, "F_r_wc[row=2]": 342.31, F_c_fb_Rd: 760.71}
  - title: Design 8
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 8.8, category: E}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, fy: 300, fu: 450}
      column: {h: 266.7, b: 258.8, tw: 12.8, tf: 20.5, r: 12.7, grade: S355, stress: 132}
      loads: [{M: -193, N: 97}]
      plate: {t: 30, grade: S275, b: 221, above: 110, below: 60}
      layout: {gauge: 116, rows: [78, 257, 381, 160, -39]}
      welds: {flange: 8, web: 3}
      beta: 0
      t_stub_method: 2
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {lower_row: incomplete, beam_bending: 0.12026, M_full_Rd: 941.02}
  - title: Design 9
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9, category: E}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, fy: 300, fu: 450}
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S355, stress: 202}
      loads: [{M: 181, V: -384}]
      plate: {t: 8, grade: S275, b: 199, above: 68, below: 75}
      layout: {gauge: 96, rows: [71, -34], shear_rows: [535]}
      welds: {flange: 5, web: 8, compression: 4}
      beta: 1.05
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {flange_under_high_shear: 0.49908}
  - title: Design 11
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355}
      column: {h: 266.7, b: 258.8, tw: 12.8, tf: 20.5, r: 12.7, grade: S355, above: 145}
      loads: [{M: 186, V: -293, N: -55}]
      plate: {t: 30, grade: S275, b: 260, above: 120, below: 60}
      layout: {gauge: 148, rows: [206, -51, 137, 48]}
      welds: {flange: 5, web: 8, compression: 4}
      beta: 0.53
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {beam_bending: 0.56876}
  - title: Design 12
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 6.8}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S275, span: 500}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S355, above: 140}
      loads: [{M: 4, V: 128, N: 24}]
      plate: {t: 20, grade: S355, b: 262, above: 139, below: 125}
      layout: {gauge: 118, rows: [217, -61, 63], shear_rows: [344, 433]}
      welds: {flange: 8, web: 8}
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {web_weld_shear: 0.097739, least_pitch: 0.64270}
  - title: Design 15
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 4.6, category: E}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, fy: 300, fu: 450, span: 500}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S460}
      loads: [{M: 422, V: 632, N: -143}]
      plate: {t: 8, grade: S235, b: 255, above: 126, below: 75}
      layout: {gauge: 145, rows: [-75, 132, 59, 204], shear_rows: [485]}
      welds: {flange: 5, web: 5, compression: 9}
      beta: 1.05
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: incomplete}
  - title: Design 17
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 6.8}
      beam: {h: 400, b: 178, tw: 7, tf: 11, r: 10, grade: S355, span: 8000}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S235, above: 86, stress: 199}
      loads: [{M: 187, V: 433, N: 70}]
      plate: {t: 8, grade: S355, b: 305, above: 76, below: 10}
      layout: {gauge: 94, rows: [180, 306, 59]}
      welds: {flange: 5, web: 3}
      t_stub_method: 2
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.5873, lower_row: not_applicable, vertical_shear: 2.9814, web_weld_shear: 0.93459, least_end_distance: 0.30000, flange_weld_strength: 0.54177}
  - title: Design 24
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 450, b: 190, tw: 9.4, tf: 14.6, r: 21, grade: S460}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275, stress: 196}
      loads: [{M: 0, V: 120, N: -19}]
      plate: {t: 15, grade: S275, b: 306, above: 139, below: 25}
      layout: {gauge: 147, rows: [-66, 86], shear_rows: [303]}
      welds: {flange: 8, web: 3}
      beta: 0.4
      t_stub_method: 2
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {column_bending: not_applicable}
  - title: Design 25
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 4.6}
      beam: {h: 500, b: 180, tw: 6, tf: 14, r: 12, grade: S275, span: 20000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S355}
      loads: [{M: -328, V: 130, N: 146}]
      plate: {t: 20, grade: S355, b: 254, above: 37, below: 125}
      layout: {gauge: 116, rows: [178, 69], shear_rows: [359, 535]}
      welds: {flange: 8, web: 5, compression: 4}
      t_stub_method: 2
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {lower_row: 0.43625, vertical_shear: 0.49227, column_bending: 0.80525, web_weld_shear: 0.20764}
  - title: Design 34
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 10.9, hole: oversized}
      beam: {h: 220, b: 110, tw: 5.9, tf: 9.2, r: 12, grade: S275, span: 20000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275}
      loads: [{M: 80, V: 205, N: 68}]
      plate: {t: 12, grade: S275, b: 259, above: 74, below: 25}
      layout: {gauge: 91, rows: [76, -45]}
      welds: {flange: 8, web: 5}
      beta: 0
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {beam_bending: 1.4180}
  - title: Design 35
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 5.6}
      beam: {h: 533, b: 209, tw: 10.1, tf: 15.6, r: 12.7, grade: S275, span: 20000}
      column: {h: 390, b: 300, tw: 7.5, tf: 19, r: 20, grade: S355, above: 64, stress: 156}
      loads: [{M: -132, V: -149}]
      plate: {t: 30, grade: S355, b: 250, above: 62, below: 90}
      layout: {gauge: 117, rows: [57, 173, 298], shear_rows: [465, 568]}
      welds: {flange: 5, web: 3}
      beta: 0
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {strength_class: partial-strength}
  - title: Design 39
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 6.8}
      beam: {h: 612, b: 229, tw: 11.9, tf: 19.6, r: 12.7, grade: S235, span: 20000}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S460, above: 108}
      loads: [{M: 2, V: 644, N: 45}]
      plate: {t: 15, grade: S460, b: 197, above: 100, below: 90}
      layout: {gauge: 110, rows: [312, 192, 86, -46], shear_rows: [558, 647]}
      welds: {flange: 5, web: 5}
      beta: 1.05
      t_stub_method: 2
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {lower_row: 0.068036}
  - title: Design 43
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 6.8, category: E}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S460, span: 500}
      column: {h: 400, b: 400, tw: 30, tf: 40, r: 15, grade: S355}
      loads: [{M: 161}]
      plate: {t: 15, grade: S460, b: 174, above: 79, below: 75}
      layout: {gauge: 92, rows: [59, 142, -52], shear_rows: [223, 325]}
      welds: {flange: 8, web: 3}
      beta: 0.53
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: incomplete}
  - title: Design 44
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 10.9}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S275, span: 8000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S355, above: 105}
      loads: [{M: 144, V: -337, N: 116}]
      plate: {t: 30, grade: S355, b: 340, above: 97, below: 75}
      layout: {gauge: 140, rows: [61, 284, 188, -30], shear_rows: [343, 433]}
      welds: {flange: 5, web: 3, compression: 9}
      beta: 1.6
      t_stub_method: 2
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {beam_bending: 0.99192}
  - title: Design 50
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 6.8}
      beam: {h: 620, b: 305, tw: 11, tf: 28, r: 16, grade: S275, span: 8000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275}
      loads: [{M: 505}]
      plate: {t: 20, grade: S235, b: 303, above: 126, below: 125}
      layout: {gauge: 124, rows: [63, -60], shear_rows: [551, 655]}
      welds: {flange: 5, web: 8, compression: 9}
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.8830, flange_weld_strength: 0.44211}
  - title: Design 63
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 8.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S355}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S460}
      loads: [{M: 156, V: 61}]
      plate: {t: 8, fy: 300, fu: 450, b: 255, above: 126, below: 125}
      layout: {gauge: 129, rows: [69, -39], shear_rows: [144, 325]}
      welds: {flange: 8, web: 5, compression: 4}
      beta: 1.6
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {vertical_shear: 0.094320}
  - title: Design 69
    design:
      type: moment_end_plate
      bolt: {size: M16, class: 4.8, category: E}
      beam: {h: 590, b: 220, tw: 12, tf: 19, r: 24, grade: S355, span: 20000}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S355}
      loads: [{M: 443, V: -174}]
      plate: {t: 15, grade: S235, b: 236, above: 58, below: 60}
      layout: {gauge: 146, rows: [267, 221, 62, 113], shear_rows: [460]}
      welds: {flange: 8, web: 3}
      beta: 1.6
      t_stub_method: 2
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {stiffness_class: rigid}
  - title: Design 73
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 4.8}
      beam: {h: 290, b: 300, tw: 8.5, tf: 11, r: 27, grade: S235, span: 20000}
      column: {h: 340, b: 310, tw: 21, tf: 39, r: 27, grade: S355}
      loads: [{M: 120}]
      plate: {t: 12, grade: S235, b: 161, above: 78, below: 125}
      layout: {gauge: 89, rows: [51, -39], shear_rows: [235, 325]}
      welds: {flange: 5, web: 5}
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {beam_bending: 0.54419}
  - title: Design 152
    design:
      type: moment_end_plate
      bolt: {size: M24, class: 5.6}
      beam: {h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15, grade: S235, span: 3000}
      column: {h: 230, b: 240, tw: 7.5, tf: 12, r: 21, grade: S275}
      loads: [{M: 148, V: -86, N: 40}]
      plate: {t: 8, grade: S460, b: 304, above: 130, below: 60}
      layout: {gauge: 125, rows: [-64, 227, 80]}
      welds: {flange: 8, web: 5}
      beta: 1.6
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 2.5205, vertical_shear: 0.59215, web_weld_shear: 0.17270, bolts_clear_welds: 0.38785}
  - title: Design 207
    design:
      type: moment_end_plate
      bolt: {size: M20, class: 5.6, hole: oversized}
      beam: {h: 398, b: 141.8, tw: 6.4, tf: 8.6, r: 10.2, grade: S235, span: 8000}
      column: {h: 200, b: 200, tw: 9, tf: 15, r: 18, grade: S275, above: 89}
      loads: [{M: 205, V: 273}]
      plate: {t: 30, grade: S275, b: 221, above: 69, below: 60}
      layout: {gauge: 96, rows: [-38, 163, 81], shear_rows: [259]}
      welds: {flange: 5, web: 8, compression: 4}
      frame: braced
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {moment: 1.7657, vertical_shear: incomplete}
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
