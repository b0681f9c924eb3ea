title: Worked designs of the type bracket
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: bracket

examples:
  - title: Design 0
    design:
      type: bracket
      bolt: {size: M27, class: 8.8, hole: long_slot_across}
      plate: {t: 8, grade: S275, edges: {top: 86, bottom: continuous, left: 136, right: 122}}
      layout: {columns: 5, rows: 2, px: 177, py: 151}
      loads: [{Vx: 77, Vy: -179}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {block_tearing_both_ways: 0.22546, plate_bending: 0.18063, least_spacing_across: 0.63436}
  - title: Design 1
    design:
      type: bracket
      bolt: {size: M14, class: 10.9, hole: oversized, category: B, mu: 0.45}
      plate: {t: 20, grade: S235, edges: {top: 32, bottom: 54, left: continuous, right: 45}, count: 2}
      packing: 3
      shear_planes: 2
      layout: {columns: 5, rows: 2, px: 67, py: 57}
      loads: [{Vy: -50}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {slip: incomplete, bearing: 0.024705, block_tearing: 0.029941, plate_shear: 0.091641, plate_bending: 0.28505, least_spacing_across: 0.60896, volume: 1.6039e+06}
  - title: Design 3
    design:
      type: bracket
      bolt: {size: M14, class: 10.9, category: C, d0: 16, friction_class: D}
      plate: {t: 8, grade: S275, edges: {top: 43, bottom: 51, left: continuous, right: 38}}
      layout: {columns: 2, rows: 6, px: 68, py: 77}
      loads: [{Vx: 91, Vy: 283, y: 99, M: 17}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {slip: 2.2324, bearing: 0.29852, plate_bending: 0.40127, strut.buckling_between_bolts: 0.089969, least_spacing_across: 0.56471, greatest_spacing: 0.68750, strut.edge_outstand: 0.49259}
  - title: Design 4
    design:
      type: bracket
      bolt: {size: M14, class: 6.8, threads_in_shear_plane: false, category: B, friction_class: A}
      plate: {t: 12, grade: S235, edges: {top: continuous, bottom: 49, left: 26, right: 31}}
      exposure: weathering
      layout: {columns: 1, rows: 1, px: 76, py: 62}
      loads: [{Vx: 179, Vy: -142, Vx_ser: 107, Vy_ser: -85}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 5.1537, slip: 6.2244, bearing: 3.2231, block_tearing: 1.8153, block_tearing_both_ways: not_applicable, plate_shear: 2.7435, group_is_stable: pass, greatest_edge_distance: 0.39200, strut.edge_outstand: 0.18452}
  - title: Design 5
    design:
      type: bracket
      bolt: {size: M22, class: 6.8, hole: long_slot_along, category: B, friction_class: D}
      plate: {t: 5, grade: S275, edges: {top: 111, bottom: 82, left: 62, right: 123}}
      exposure: weathering
      packing: 16
      layout: {columns: 3, rows: 1, px: 179, py: 118}
      loads: [{Vx: 117, x: -271, y: -50, M: 11, Vx_ser: 70, M_ser: 7}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 1.3489}
  - title: Design 6
    design:
      type: bracket
      bolt: {size: M27, class: 10.9, threads_in_shear_plane: false, category: E, d0: 29}
      plate: {t: 5, grade: S355, edges: {top: 48, bottom: 72, left: 89, right: continuous}}
      packing: 13
      support: {t: 12, grade: S235, edges: {top: 88, bottom: 88, left: continuous, right: 64}}
      layout: {bolts: [[1, 13], [134, 13], [7, 141], [125, 137]]}
      loads: [{Vx: 195, Vy: 277, x: 146, y: 110}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 1.1952, planes_between_plies: 1.0000}
  - title: Design 7
    design:
      type: bracket
      bolt: {size: M16, class: 5.6, hole: oversized, category: B, mu: 0.45}
      plate: {t: 20, grade: S355, edges: {top: 26, bottom: continuous, left: 50, right: 67}}
      method: icr
      layout: {bolts: [[1, 10], [59, 9], [109, 7]]}
      loads: [{Vy: -128, x: -241}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 2.8466, plate_bending: 0.82785, force_distribution: fail, least_spacing: 0.87930, least_spacing_across: 0.95923, icr_gain: 1.1240}
  - title: Design 8
    design:
      type: bracket
      bolt: {size: M14, class: 8.8, hole: short_slot_across, threads_in_shear_plane: false, category: B, mu: 0.45}
      plate: {t: 8, grade: S355, edges: {top: 57, bottom: 37, left: 41, right: continuous}}
      loading: impact
      layout: {columns: 1, rows: 3, px: 72, py: 57}
      loads: [{Vy: -187, x: 285, M: -27, Vy_ser: -112, M_ser: -16}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: incomplete, slip: 21.077, bearing: 12.221, block_tearing: 0.79697, block_tearing_both_ways: not_applicable, plate_shear: 0.77991, plate_bending: 6.3959, planes_between_plies: 0.50000, least_edge: 0.63380, least_spacing: 0.61111, least_spacing_across: 0.66667, greatest_spacing: not_applicable, strut.edge_outstand: not_applicable, volume: 1.1800e+05}
  - title: Design 10
    design:
      type: bracket
      bolt: {size: M22, class: 4.6, hole: long_slot_along, category: B, mu: 0.45}
      plate: {t: 12, grade: S460, edges: {top: 50, bottom: continuous, left: 122, right: 99}, count: 2}
      shear_planes: 2
      layout: {columns: 2, rows: 6, px: 93, py: 89}
      loads: [{Vx: 44, Vy: 129, x: 178, y: 125, M: 9, Vx_ser: 26, Vy_ser: 77, M_ser: 5}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 0.18083, plate_bending: 0.21242, strut.buckling_between_bolts: 0.039294}
  - title: Design 11
    design:
      type: bracket
      bolt: {size: M20, class: 10.9, d0: 22}
      plate: {t: 5, grade: S355, edges: {top: continuous, bottom: 57, left: 46, right: 49}, count: 2}
      packing: 17
      support: {t: 5, grade: S275, edges: {top: continuous, bottom: 66, left: 43, right: 56}}
      loading: impact
      shear_planes: 2
      layout: {columns: 2, rows: 2, px: 89, py: 80}
      loads: [{Vy: -50, x: -115}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {planes_between_plies: 1.0000}
  - title: Design 12
    design:
      type: bracket
      bolt: {size: M20, class: 6.8, hole: short_slot_along, threads_in_shear_plane: false}
      plate: {t: 8, grade: S235, edges: {top: 83, bottom: 50, left: continuous, right: continuous}}
      method: icr
      layout: {columns: 2, rows: 2, px: 62, py: 120}
      loads: [{Vx: -40, Vy: 114, x: -218, M: 19}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {force_distribution: pass}
  - title: Design 13
    design:
      type: bracket
      bolt: {size: M16, class: 6.8}
      plate: {t: 5, grade: S460, edges: {top: continuous, bottom: 63, left: 56, right: 25}}
      method: icr
      layout: {columns: 2, rows: 6, px: 72, py: 73}
      loads: [{Vy: -101, y: -116, M: 13}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bolt_shear: 0.36002, bearing: 0.29973}
  - title: Design 16
    design:
      type: bracket
      bolt: {size: M16, class: 8.8, hole: long_slot_across, threads_in_shear_plane: false, category: C, mu: 0.45}
      plate: {t: 12, grade: S355, edges: {top: 36, bottom: 49, left: continuous, right: 74}}
      layout: {columns: 1, rows: 3, px: 93, py: 99}
      loads: [{Vx: -191, x: -171, y: 75, M: 22}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 2.5001, block_tearing: 0.44034}
  - title: Design 36
    design:
      type: bracket
      bolt: {size: M16, class: 4.6, threads_in_shear_plane: false, category: C, friction_class: D}
      plate: {t: 8, grade: S355, edges: {top: 38, bottom: 27, left: continuous, right: 42}}
      loading: impact
      layout: {bolts: [[7, 13], [76, 13], [9, 62], [69, 68]]}
      loads: [{Vx: 73, Vy: -93, x: -47}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {strut.buckling_between_bolts: 0.22334}
  - title: Design 37
    design:
      type: bracket
      bolt: {size: M24, class: 10.9}
      plate: {t: 20, grade: S460, edges: {top: continuous, bottom: 58, left: 89, right: 89}, count: 2}
      exposure: exposed
      shear_planes: 2
      layout: {bolts: [[7, 5], [105, 3], [5, 71], [106, 64]]}
      loads: [{Vy: -114, x: -111, y: -57, M: 20}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {plate_bending: 0.20824, greatest_spacing: 0.50621}
  - title: Design 53
    design:
      type: bracket
      bolt: {size: M22, class: 5.8}
      plate: {t: 8, grade: S235, edges: {top: continuous, bottom: 31, left: 41, right: 40}}
      exposure: exposed
      method: icr
      layout: {columns: 2, rows: 6, px: 84, py: 71}
      loads: [{Vx: 160, Vy: -253, x: -289, M: 4}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 1.1445, force_distribution: fail, C_icr: 4.4333}
  - title: Design 58
    design:
      type: bracket
      bolt: {size: M22, class: 5.8, hole: short_slot_across}
      plate: {t: 5, grade: S355, edges: {top: 32, bottom: 45, left: continuous, right: continuous}}
      support: {t: 8, grade: S460, edges: {top: continuous, bottom: 50, left: 43, right: 50}}
      method: icr
      layout: {bolts: [[6, 2], [125, 3], [4, 130], [125, 133]]}
      loads: [{Vx: 169, Vy: -211}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {block_tearing_both_ways: 0.57818, strut.buckling_between_bolts: 0.65493}
  - title: Design 63
    design:
      type: bracket
      bolt: {size: M20, class: 8.8, threads_in_shear_plane: false, countersink: 3}
      plate: {t: 8, grade: S460, edges: {top: 43, bottom: 40, left: continuous, right: continuous}}
      layout: {bolts: [[5, 14], [2, 61], [13, 115]]}
      loads: [{Vx: -187, Vy: -130, y: 142}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {strut.buckling_between_bolts: 0.31861}
  - title: Design 83
    design:
      type: bracket
      bolt: {size: M20, class: 8.8, hole: long_slot_across, category: B, mu: 0.45}
      plate: {t: 8, grade: S355, edges: {top: 109, bottom: 120, left: 46, right: 45}}
      exposure: weathering
      packing: 12
      layout: {bolts: [[11, 9], [178, 9], [345, 8]]}
      loads: [{Vx: 97, Vy: -99, x: 196, y: 65, M: 21, Vx_ser: 58, Vy_ser: -59, M_ser: 13}]
      parameters: {gamma_M0: 1.12, gamma_M1: 1.04}
    within: 0.02%
    expect: {bearing: 0.74036, block_tearing_both_ways: 0.27767, greatest_spacing: 2.9822}
