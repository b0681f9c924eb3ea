title: Worked designs of the type bolt
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: bolt

examples:
  - title: Design 5
    design:
      type: bolt
      bolt: {size: M22, class: 6.8, hole: long_slot_along, category: B, friction_class: D}
      packing: 2
      plate: {t: 10, grade: S355}
      shear_planes: 2
      layout: {e2: 78}
      loads: [{V: 107, V_ser: -36, N_ser: -85}]
    within: 0.02%
    expect: {slip: 1.2348}
  - title: Design 7
    design:
      type: bolt
      bolt: {size: M16, class: 5.6, hole: oversized, category: B, mu: 0.45}
      exposure: exposed
      packing: 12
      plate: {t: 6, grade: S275}
      layout: {e1: 41, e2: 51, p1: 45, p2: 81}
      loads: [{V: 52, N: -25, V_ser: 39}]
    within: 0.02%
    expect: {bolt_shear: incomplete, shear_and_tension: not_applicable, slip: 2.0411, bearing: 1.5746, punching: not_applicable, preloadable_class: fail, least_end_distance: 0.58537, least_edge_distance: 0.47059, least_pitch: 0.97778, least_gauge: 0.59259, greatest_edge_distance: 0.79688, greatest_spacing: 0.96429, F_total: 52.000, V_bolt: 20870, F_p_Cd: 49.955}
  - title: Design 12
    design:
      type: bolt
      bolt: {size: M20, class: 6.8, hole: short_slot_along, threads_in_shear_plane: false}
      packing: 14
      shear_planes: 2
      layout: {e1: 30, e2: 56, p2: 91}
      loads: [{V: 119, N: -77, V_ser: -53}]
    within: 0.02%
    expect: {least_end_distance: 1.1786}
  - title: Design 14
    design:
      type: bolt
      bolt: {size: M12, class: 10.9, cut_threads: true, category: C, mu: 0.45}
      exposure: exposed
      plate: {t: 10, grade: S275}
      layout: {e1: 39, e2: 21, p1: 30}
      loads: [{V: 0, N: 99, V_ser: 70}]
    within: 0.02%
    expect: {bolt_tension: 1.9189, bearing: not_applicable}
  - title: Design 15
    design:
      type: bolt
      bolt: {size: M14, class: 4.6, hole: oversized, countersink: 3}
      exposure: weathering
      plate: {t: 16, grade: S275}
      layout: {e2: 42, p1: 86, p2: 49}
      loads: [{V: 74, V_ser: 43}]
    within: 0.02%
    expect: {bearing: 0.60975}
  - title: Design 16
    design:
      type: bolt
      bolt: {size: M16, class: 8.8, hole: long_slot_across, threads_in_shear_plane: false, category: C, mu: 0.45}
      packing: 13
      plate: {t: 16, grade: S355}
      joint_length: 1135
      layout: {e1: 43}
      loads: [{V: -68, N: -99, V_ser: -80, N_ser: 49}]
    within: 0.02%
    expect: {slip: 3.0692, bearing: 0.56731}
  - title: Design 18
    design:
      type: bolt
      bolt: {size: M14, class: 4.8, hole: short_slot_along, category: C, friction_class: A}
      packing: 16
      plate: {t: 10, grade: S275}
      shear_planes: 2
      joint_length: 1378
      layout: {p1: 49, p2: 66}
      loads: [{V: 70, N: 135}]
    within: 0.02%
    expect: {bolt_tension: 4.0761, shear_and_tension: 6.1321, bearing: 0.75289, punching: 0.93867, greatest_spacing: not_applicable, F_total: 152.07}
  - title: Design 19
    design:
      type: bolt
      bolt: {size: M24, class: 4.6, hole: long_slot_along, threads_in_shear_plane: false}
      exposure: exposed
      plate: {t: 16, grade: S275}
      shear_planes: 2
      layout: {e1: 110, p1: 221, p2: 106}
      loads: [{V: 60, N: -88, V_ser: 37, N_ser: -18}]
    within: 0.02%
    expect: {greatest_spacing: 1.1050}
  - title: Design 23
    design:
      type: bolt
      bolt: {size: M27, class: 6.8, hole: oversized, cut_threads: true, category: B, mu: 0.45}
      plate: {t: 25, grade: S235}
      layout: {p1: 133}
      loads: [{V: 21, N: 101, V_ser: -21, N_ser: -75}]
    within: 0.02%
    expect: {shear_and_tension: incomplete}
  - title: Design 27
    design:
      type: bolt
      bolt: {size: M24, class: 8.8, hole: short_slot_along, threads_in_shear_plane: false, category: C, friction_class: D}
      plate: {t: 25, grade: S355}
      layout: {e2: 74, p2: 124}
      loads: [{V: 54, N: 150, V_ser: 20}]
    within: 0.02%
    expect: {slip: 5.7168}
  - title: Design 324
    design:
      type: bolt
      bolt: {size: M22, class: 5.6, hole: long_slot_across, countersink: 5, category: B, friction_class: B}
      packing: 7
      plate: {t: 25, grade: S235}
      shear_planes: 2
      joint_length: 2009
      layout: {e1: 87, e2: 45, p1: 115, p2: 101}
      loads: [{V: 34, N: 107, N_ser: -79}]
    within: 0.02%
    expect: {bolt_shear: 0.31170, slip: incomplete}
