title: Worked designs of the type t_stub
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: t_stub

examples:
  - title: Design 0
    design:
      type: t_stub
      bolt: {size: M24, class: 8.8, hole: oversized}
      layout: {n1: 2, p1: 354, e1: 95, gauge: 126}
      flange: {t: 20, grade: S275, b: 205}
      web: {t: 8, grade: S275, a: 7}
      loads: [{N: 100}]
      method: 2
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {t_stub: 0.16801, punching: 0.069732, web_tension: 0.093583, tee_mode: "mode 2, bolt failure with flange yielding", volume: 2.5093e+06}
  - title: Design 1
    design:
      type: t_stub
      bolt: {size: M20, class: 10.9}
      layout: {n1: 2, p1: 246, e1: 97, gauge: 85}
      flange: {t: 40, grade: S275, b: 275}
      web: {t: 8, grade: S275, a: 7}
      loads: [{N: -547}]
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {weld: 0.32050}
  - title: Design 5
    design:
      type: t_stub
      bolt: {size: M20, class: 8.8}
      layout: {n1: 3, p1: 58, e1: 96, gauge: 130}
      flange: {t: 20, grade: S355, b: 209}
      web: {t: 8, grade: S460, a: 4}
      loads: [{N: 528}]
      method: 2
      prying: assumed
      grip: 38
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {t_stub: 0.95666}
  - title: Design 7
    design:
      type: t_stub
      bolt: {size: M20, class: 5.6, dw: 44}
      layout: {n1: 1, p1: 145, e1: 35, gauge: 137}
      flange: {t: 8, grade: S355, b: 274}
      web: {t: 8, grade: S235, a: 7}
      loads: [{N: 274}]
      method: 2
      prying: none
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {t_stub: 21.835, punching: 0.73634, weld: 1.3729, tee_mode: "mode 1-2, flange yielding without prying", volume: 2.3426e+05}
  - title: Design 10
    design:
      type: t_stub
      bolt: {size: M16, class: 8.8, dw: 44}
      layout: {n1: 2, p1: 215, e1: 102, gauge: 85}
      flange: {t: 20, grade: S275, b: 182}
      web: {t: 14, grade: S355, a: 7}
      loads: [{N: 430}]
      prying: none
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {punching: 0.32667}
  - title: Design 11
    design:
      type: t_stub
      bolt: {size: M24, class: 10.9}
      layout: {n1: 3, p1: 118, e1: 173, gauge: 122}
      flange: {t: 12, grade: S460, b: 291}
      web: {t: 8, grade: S355, a: 4}
      loads: [{N: -509}]
      method: 2
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {tee_mode: "mode 1, flange yielding"}
  - title: Design 117
    design:
      type: t_stub
      bolt: {size: M20, class: 5.6}
      layout: {n1: 2, p1: 231, e1: 134, gauge: 76}
      flange: {t: 12, grade: S235, b: 231}
      web: {t: 14, grade: S275, r: 15}
      loads: [{N: 405}]
      method: 2
      parameters: {gamma_M0: 1.12}
    within: 0.02%
    expect: {punching: 0.54753}
