title: Worked designs of the type bolt
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: bolt

examples:
  - title: Design 1
    design:
      type: bolt
      bolt: {size: M14, class: 10.9, hole: oversized, category: B, mu: 0.45}
      packing: 16
      plate: {t: 10, grade: S460}
      loads: [{V: 72}]
    within: 0.02%
    expect: {slip: incomplete}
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
  - title: Design 8
    design:
      type: bolt
      bolt: {size: M14, class: 8.8, hole: short_slot_across, threads_in_shear_plane: false, category: B, mu: 0.45}
      packing: 11
      plate: {t: 25, grade: S235}
      shear_planes: 2
      layout: {e1: 20, e2: 26, p1: 62}
      loads: [{V: 49, N: 110}]
    within: 0.02%
    expect: {bolt_shear: 0.47696, bearing: 0.72917, least_end_distance: 1.1250, least_edge_distance: 0.91837}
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
  - title: Design 15
    design:
      type: bolt
      bolt: {size: M14, class: 4.6, hole: oversized, countersink: 3}
      exposure: weathering
      plate: {t: 16, grade: S275}
      layout: {e2: 42, p1: 86, p2: 49}
      loads: [{V: 74, V_ser: 43}]
    within: 0.02%
    expect: {bearing: 0.60975, preloadable_class: not_applicable, greatest_edge_distance: 0.32812, greatest_spacing: 0.49143}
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
    expect: {slip: 3.0692}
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
    expect: {shear_and_tension: 6.1321, bearing: 0.75289}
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
    expect: {bolt_tension: 0.59925, shear_and_tension: incomplete, slip: 0.31327, bearing: 0.054012, least_pitch: 0.57895}
  - title: Design 24
    design:
      type: bolt
      bolt: {size: M24, class: 8.8, hole: short_slot_across, threads_in_shear_plane: false, cut_threads: true}
      plate: {t: 6, grade: S460}
      layout: {e1: 44, p2: 107}
      loads: [{V: 82, V_ser: -30, N_ser: 21}]
    within: 0.02%
    expect: {least_gauge: 0.61782}
  - title: Design 27
    design:
      type: bolt
      bolt: {size: M24, class: 8.8, hole: short_slot_along, threads_in_shear_plane: false, category: C, friction_class: D}
      plate: {t: 25, grade: S355}
      layout: {e2: 74, p2: 124}
      loads: [{V: 54, N: 150, V_ser: 20}]
    within: 0.02%
    expect: {slip: 5.7168}
  - title: Design 38
    design:
      type: bolt
      bolt: {size: M24, class: 8.8, hole: oversized, countersink: 5, category: D}
      plate: {t: 25, grade: S355}
      joint_length: 1517
      layout: {e1: 75, e2: 54, p1: 74}
      loads: [{V: 0, N: 28, V_ser: 21, N_ser: -32}]
    within: 0.02%
    expect: {bolt_tension: 0.19673, bearing: not_applicable, punching: 0.044584, least_end_distance: 0.48000, greatest_edge_distance: not_applicable, greatest_spacing: not_applicable, F_total: 28.000}
  - title: Design 48
    design:
      type: bolt
      bolt: {size: M22, class: 8.8, d0: 25}
      exposure: exposed
      plate: {t: 6, grade: S275}
      loads: [{V: -74, N: -110, V_ser: 67, N_ser: -39}]
    within: 0.02%
    expect: {bolt_shear: incomplete}
  - title: Design 77
    design:
      type: bolt
      bolt: {size: M27, class: 6.8, hole: short_slot_across, category: D}
      plate: {t: 25, grade: S275}
      layout: {e1: 61, e2: 39, p1: 154, p2: 109}
      loads: [{V: 103, N: 123, N_ser: -53}]
    within: 0.02%
    expect: {bearing: 0.67610}
