title: Worked designs of the type weld_group
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: weld_group

examples:
  - title: Design 0
    design:
      type: weld_group
      weld: {a: 6, lines: [[77, -184, 140, -38], [140, -38, 85, 187], [85, 187, -43, 2]]}
      plate: {t: 8, grade: S275}
      loads: [{Vy: 0, N: -64, M: 3, Mx: 6, x: 100, y: 185}]
    within: 0.02%
    expect: {weld: 0.38317, F_total: 64.000}
  - title: Design 1
    design:
      type: weld_group
      weld: {a: 8, lines: [[21, -98, -1, -11]]}
      plate: {t: 8, grade: S355}
      loads: [{Vy: 0, Vx: 30, N: 20, Mx: 1.74, My: 0.44}]
      method: directional
    within: 0.02%
    expect: {weld: 0.70935, welds_are_stable: pass}
  - title: Design 4
    design:
      type: weld_group
      weld: {a: 6, lines: [[-295, -42, -104, -192]], t_other: 30}
      plate: {t: 15, grade: S460}
      loads: [{Vy: 0, Vx: 30, N: 20, Mx: -3.0, My: -3.82}]
    within: 0.02%
    expect: {weld: 0.39395}
  - title: Design 5
    design:
      type: weld_group
      weld: {a: 4, lines: [[365, 177, 360, -188], [360, -188, -10, 60]], t_other: 5}
      plate: {t: 15, grade: S275}
      loads: [{Vy: 118, Vx: 40, Mx: 2, My: 1}]
      method: directional
    within: 0.02%
    expect: {weld_normal_stress: 0.11164}
  - title: Design 9
    design:
      type: weld_group
      weld: {a: 8, lines: [[34, -145, 110, -65], [110, -65, -55, -168], [-55, -168, 80, 80]], lap: false, t_other: 30}
      plate: {t: 8, grade: S355}
      loads: [{Vy: -96, Mx: 9, x: 159}]
      method: directional
    within: 0.02%
    expect: {weld: 0.49485}
  - title: Design 17
    design:
      type: weld_group
      weld: {a: 6, lines: [[92, -84, 400, 16], [400, 16, -67, -100], [-67, -100, 95, -99]], t_other: 30}
      plate: {t: 15, fy: 300, fu: 450}
      loads: [{Vy: 45}]
      method: directional
    within: 0.02%
    expect: {weld: 0.031185, weld_normal_stress: 0.016926, welds_are_stable: not_applicable, thinnest_welded_part: 0.26667, least_weld_length: 0.22222, t_thicker: 30.000, F_total: 45.000, volume: 34813}
  - title: Design 27
    design:
      type: weld_group
      weld: {a: 3, lines: [[60, -121, -650, -67], [-650, -67, -38, -127], [-38, -127, 123, 129]], t_other: 5}
      plate: {t: 15, grade: S235}
      loads: [{Vy: 29, Vx: 130, Mx: 3, y: 35}]
    within: 0.02%
    expect: {weld: 0.31380, least_weld_length: 0.099200}
