title: Sections, their steel, and welds by their leg or their penetration

examples_of:
  # Hollow sections. Their properties are sums over 400,000 strips.
  is_circular:
    - {given: {named_circular: {ply: [0, 1]}}, expect: [false, true]}
  is_cold_formed:
    - {given: {named_cold: {ply: [0, 0, 1]}, process: {ply: [hot, cold, hot]}}, expect: [false, true, true]}
  r_o:
    - {given: {is_circular: false, has_wide_corners: true, t_H: {ply: [6, 6.3, 10, 10.5]}}, expect: [12.00, 15.75, 25.00, 31.50]}
    - {given: {is_circular: false, has_wide_corners: false, t_H: 8}, expect: 12.00}
    - {given: {is_circular: true, has_wide_corners: false, t_H: 8}, expect: not_applicable}
  r_i:
    - {given: {is_circular: false, is_listed: true, named_cold: {ply: [1, 0]}, t_H: 8}, expect: [12.00, 8.00]}
    - {given: {is_circular: true, has_wide_corners: false, t_H: 8}, expect: not_applicable}
  A_H:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 3256.6, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 3455.8, within: 0.003%}
  I_H_y:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 5341423.3, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 5270021.7, within: 0.003%}
  I_H_z:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 2811445.4, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 5270021.7, within: 0.003%}
  W_el_H_y:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 89023.7, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 87833.7, within: 0.003%}
  W_el_H_z:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 70286.1, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 87833.7, within: 0.003%}
  W_pl_H_y:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 117815.8, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 121333.3, within: 0.003%}
  W_pl_H_z:
    - {given: {is_circular: false, h_H: 120, b_H: 80, t_H: 10, has_wide_corners: true}, expect: 88682.9, within: 0.003%}
    - {given: {is_circular: true, h_H: 120, b_H: 120, t_H: 10}, expect: 121333.3, within: 0.003%}
  wall_too_thick:
    - {given: {is_circular: true, h_H: 100, b_H: 100, t_H: {ply: [0, 49, 50]}}, expect: [true, false, true]}
    - {given: {is_circular: true, h_H: 200, b_H: 100, t_H: 50}, expect: true}
    - {given: {is_circular: false, has_wide_corners: false, h_H: 200, b_H: 100, t_H: {ply: [25, 25.1]}}, expect: [false, true]}
  process_contradicted:
    - {given: {process: {ply: [hot, hot, cold, cold]}, named_cold: {ply: [1, 0, 1, 0]}, named_hot: {ply: [0, 1, 0, 1]}}, expect: [true, false, false, true]}
    - {given: {named_cold: 1, named_hot: 0}, expect: false}
  size_not_listed:
    - {given: {listed_hot: {ply: [0, 1, 0]}, listed_cold: {ply: [0, 0, 1]}}, expect: [true, false, false]}
  listed_as_cold_only:
    - {given: {listed_hot: {ply: [0, 1, 0, 0, 0]}, listed_cold: {ply: [1, 1, 0, 1, 1]}, named_cold: {ply: [0, 0, 0, 1, 0]},
               named_hot: {ply: [0, 0, 0, 0, 1]}}, expect: [true, false, false, false, false]}
    - {given: {listed_hot: 0, listed_cold: 1, is_cold_formed: true, is_process_known: false}, expect: false}
  unlisted_process:
    - {given: {listed_hot: {ply: [0, 1, 0]}, listed_cold: 0, named_hot: {ply: [0, 0, 1]}, named_cold: 0}, expect: [true, false, false]}
  thickness_left_out:
    - {given: {listed_hot: {ply: [0, 0, 1, 0]}, listed_cold: 0, named_circular: {ply: [0, 0, 0, 1]}, h_H: 120, b_H: 100,
               t_H: {ply: [20, 20.5, 20.5, 20.5]}}, expect: [false, true, false, false]}
  is_process_known:
    - {given: {named_hot: {ply: [0, 1, 0]}, named_cold: {ply: [0, 0, 1]}}, expect: [false, true, true]}
    - {given: {named_hot: 0, named_cold: 0, process: hot}, expect: true}
  has_wide_corners:
    - {given: {named_cold: {ply: [1, 0, 0, 0]}, listed_hot: {ply: [1, 1, 0, 0]}, listed_cold: 0,
               named_hot: {ply: [0, 0, 1, 0]}}, expect: [true, false, false, true]}

  # The strengths of hollow sections, copied a second time
  f_y_hollow_table:
    - {given: {grade: S275, t: &walls {ply: [2.4, 2.5, 40, 41, 41]}, named_cold: &made {ply: [0, 0, 1, 1, 0]}}, expect: [incomplete, 275, 275, incomplete, 255]}
    - {given: {is_cold_formed: false, t: 40, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [235, 275, 355, 275, 355, 420, 460, 420, 460]}
    - {given: {is_cold_formed: false, t: 41, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [215, 255, 335, 255, 335, 390, 430, 390, 430]}
    - {given: {is_cold_formed: true, t: 40, grade: {ply: [S275M, S355M, S420M, S460M]}}, expect: [275, 355, 420, 460]}
  f_u_hot_table:
    - {given: {grade: S275, t: *walls, named_cold: *made}, expect: [incomplete, 430, 430, incomplete, 410]}
    - {given: {is_cold_formed: false, t: 40, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [360, 430, 510, 390, 490, 540, 560, 540, 560]}
    - {given: {is_cold_formed: false, t: 41, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [340, 410, 490, 370, 470, 520, 550, 520, 550]}
  f_u_cold_table:
    - {given: {grade: S275, t: *walls, named_cold: *made}, expect: [incomplete, 430, 430, incomplete, 430]}
    - {given: {is_cold_formed: true, t: 40, grade: {ply: [S235, S275, S355, S275N, S355N, S460N, S420, S460, S275M, S355M, S420M, S460M]}}, expect: [360, 430, 510, 370, 470, 550, 500, 530, 360, 470, 500, 530]}
  f_y_hollow_product:
    - {given: {grade: S275, t: *walls, named_cold: *made}, expect: [incomplete, 275, 265, incomplete, 255]}
    - {given: {is_cold_formed: false, t: 16, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [235, 275, 355, 275, 355, 420, 460, 420, 460]}
    - {given: {is_cold_formed: false, t: 40, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [225, 265, 345, 265, 345, 400, 440, 400, 440]}
    - {given: {is_cold_formed: false, t: 63, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [215, 255, 335, 255, 335, 390, 430, 390, 430]}
    - {given: {is_cold_formed: true, t: 16, grade: {ply: [S275M, S355M, S420M, S460M]}}, expect: [275, 355, 420, 460]}
    - {given: {is_cold_formed: true, t: 40, grade: {ply: [S275M, S355M, S420M, S460M]}}, expect: [265, 345, 400, 440]}
  f_u_hot_product:
    - {given: {grade: S275, t: *walls, named_cold: *made}, expect: [incomplete, 410, 410, incomplete, 410]}
    - {given: {is_cold_formed: false, t: 63, grade: {ply: [S235, S275, S355, S275N, S355N, S420N, S460N, S420, S460]}}, expect: [360, 410, 470, 370, 470, 520, 540, 520, 540]}
  f_u_cold_product:
    - {given: {grade: S275, t: *walls, named_cold: *made}, expect: [incomplete, 410, 410, incomplete, 410]}
    - {given: {is_cold_formed: true, t: 40, grade: {ply: [S235, S275, S355, S275N, S355N, S460N, S420, S460, S275M, S355M, S420M, S460M]}}, expect: [360, 410, 470, 370, 470, 540, 500, 530, 360, 450, 500, 530]}
  grade_not_hollow:
    - {given: {grade: {ply: [S450, S355]}}, expect: [true, false]}
    - {given: {grade: S450, f_y: 400}, expect: true}
    - {given: {grade: S450, f_y: 400, f_u: 500}, expect: false}
  grade_not_hot:
    - {given: {grade: {ply: [S355M, S355M, S355]}, named_cold: {ply: [0, 1, 0]}}, expect: [true, false, false]}
    - {given: {grade: S355M, is_cold_formed: false, f_u: 470}, expect: false}
  grade_not_cold:
    - {given: {grade: {ply: [S420N, S420N, S355]}, named_cold: {ply: [1, 0, 1]}}, expect: [true, false, false]}
    - {given: {grade: S420N, is_cold_formed: true, f_u: 470}, expect: false}

  # Angles that are in no list, and channels
  r_L:
    - {given: {r_L_listed: {ply: [9, 0, 0]}, h_L: {ply: [75, 100, 300]}}, expect: [9.00, 12.50, 24.00]}
  A_L:
    - {given: {angle_section: L 100x100x75}, expect: incomplete}
    - {given: {h_L: 100, b_L: 50, t_L: 8, r_L_listed: {ply: [0, 10]}}, expect: [1136.0, 1146.7]}
    - {given: {h_L: 100, b_L: 50, t_L: 8, r_L_listed: 0, r_L: 10}, expect: 1146.7}
  angle_thickness_left_out:
    - {given: {angle_section: {ply: [L 100x80x25, L 100x80x26]}}, expect: [false, true]}
    - {given: {angle_section: L 100x80x26, t_L: 26}, expect: false}
  angle_not_listed:
    - {given: {angle_section: {ply: [L 75x75x7, L 75x75x8]}}, expect: [true, false]}
  A_U:
    - {given: {h_U: 200, b_U: 75, t_w_U: 6, t_f_U: 12.5, r_U: 12}, expect: 29.9 cm2, source: Blue Book}

  # Bolts and welds
  large_preloaded_bolt:
    - {given: {category: {ply: [C, C, A]}, d: {ply: [36, 39, 39]}}, expect: [false, true, false]}
  a_of_leg:
    - {given: {s_w: 8}, expect: 5.657}
  throat_given_twice:
    - {given: {a: 4, s_w: 6}, expect: true}
    - {given: {a: 4}, expect: false}
  moment_end_plate.throat_and_leg:
    - {given: {a_f: 6, s_f: 8}, expect: true}
    - {given: {a_w: 6, s_w: 8}, expect: true}
    - {given: {a_c: 6, s_c: 8}, expect: true}
    - {given: {a_f: 6, a_w: 6, a_c: 6}, expect: false}
  weld_group.welds_overlap:
    - {given: {a: 6, l_w: {line: [100, 100]}, off_line: {end: [0, 50]}, l_shared: 50}, at: {line: 1, other_line: 2}, expect: false}
  weld_group.butt_has_no_leg:
    - {given: {weld_kind: {ply: [fillet, partial_penetration, full_penetration]}, a: 6}, expect: [false, false, true]}
    - {given: {weld_kind: {ply: [fillet, partial_penetration]}, s_w: 8}, expect: [false, true]}

examples:
  - title: A full penetration weld, at √(250² + 3 × (50² + 25²)) = 268.1 MPa against 355/1.05
    type: weld_group
    design:
      type: weld_group
      annex: IT
      weld: {kind: full_penetration, lines: [[0, 0, 0, 200]]}
      plate: {t: 20, grade: S355}
      loads: [{N: 1000, Vy: 200, Vx: 100}]
    expect: {full_penetration: 0.7930, weld: not_applicable, least_throat: not_applicable, matching_filler: true,
             single_fillet: false, penetration_achieved: false, penetration_fits: not_applicable, fillet_above_edge: false}
  - title: A partial penetration weld, at 300 kN on 200 × 8 × 251.5 MPa
    type: weld_group
    design:
      weld: {kind: partial_penetration, a: 8, lines: [[0, 0, 0, 200]]}
      plate: {t: 10, grade: S355}
      method: directional
      loads: [{Vx: 300}]
    expect: {weld: 0.7456, penetration_fits: 0.800, penetration_achieved: true, full_penetration: not_applicable,
             matching_filler: false, fillet_above_edge: false, weld_normal_stress: not_applicable}
  - title: Welds by their legs
    type: moment_end_plate
    design: {welds: {flange_leg: 8, web_leg: 6, compression_leg: 5}}
    expect: {a_f: 5.657, a_w: 4.243, a_c: 3.536, compression_weld_unknown: false}
  - title: Welds by their leg
    type: t_stub
    design: {web: {t: 12, s: 8, grade: S275}}
    expect: {weld_throat: 0.5303}
