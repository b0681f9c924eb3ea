title: Worked designs of the type hollow_joint
note: Written by tools/choose_examples.py, with the figures of the second working. Many of them fail on purpose.
applies_to: hollow_joint

examples:
  - title: Design 0
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x15.4, grade: S355, process: hot}
      brace1: {section: RHS 90x90x6.4, grade: S355, process: cold, angle: 33}
      brace2: {section: RHS 126x90x3.9, grade: S355, process: hot, angle: 59}
      gap: 43
      loads: [{N1: -246, N2: -160, N0a: 645, M0op: -4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.17049, chord_shear: 0.079513, chord_in_gap: 0.10125, punching_shear: 0.10161, brace_failure: 0.34322}
  - title: Design 3
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 112x160x6.4, grade: S355, process: hot}
      brace1: {section: RHS 101x72x3, grade: S355, process: hot, angle: 90}
      brace2: {section: RHS 72x72x3, grade: S355, process: cold, angle: 90}
      loads: [{N1: -51, Mip2: 7, Mop2: 14, N0b: -353, M0: 8}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.63418, side_wall: not_applicable, chord_shear: not_applicable, chord_in_gap: not_applicable, punching_shear: not_applicable, brace_failure: not_applicable, interaction: 6.0564, brace_section: 3.4135}
  - title: Design 5
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 200x4.4, grade: S355, process: hot}
      brace1: {section: CHS 48x3.4, grade: S275, process: cold, angle: 41}
      brace2: {section: CHS 60x3.5, grade: S355, process: hot, angle: 35}
      brace3: {section: CHS 60x3.3, grade: S355, process: cold, angle: 90}
      gap: 52
      gap2: 28
      loads: [{N1: 51, Mip1: 4, Mop1: -10, N2: 50, Mip2: 4, Mop2: 15, N3: 115, Mop3: 4, N0a: -370, M0: 10}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 5.3581}
  - title: Design 7
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 140x200x7.7, grade: S355, process: hot}
      brace1: {section: RHS 99x141x10.1, grade: S355, process: hot, angle: 42, a: 5}
      brace2: {section: RHS 123x176x11.7, grade: S355, process: hot, angle: 38}
      gap: -137
      hidden_weld: false
      loads: [{N1: 258, N2: -377, N0a: -348, N0b: -187, M0op: 2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.10803, brace_failure: 0.22538, interaction: 0.24793}
  - title: Design 8
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 200x4.9, grade: S355, process: hot}
      brace1: {section: CHS 44x3, grade: S355, process: hot, angle: 90, a: 5}
      weld: {a: 6}
      loads: [{N1: -41, Mip1: 7, N0a: -107, M0op: -6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 10
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 200x5.7, grade: S355, process: hot}
      brace1: {section: CHS 76x4.2, grade: S275, process: hot, angle: 39}
      brace2: {section: CHS 76x3, grade: S355, process: hot, angle: 59}
      brace3: {section: CHS 76x3, grade: S355, process: hot, angle: 90, a: 5}
      gap: -89
      hidden_weld: true
      gap2: 59
      loads: [{N1: -147, N2: 63, N3: -85, Mip3: -14, Mop3: 14, N0a: 331, M0: -13, M0op: 7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.66983, overlap_shear: incomplete, chord_face: incomplete, round_chord_in_gap: 0.48001, overlap_order: pass}
  - title: Design 11
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 200x200x9.5, grade: S355, process: cold}
      brace1: {section: RHS 53x76x3, grade: S355, process: hot, angle: 33}
      brace2: {section: RHS 76x76x3, grade: S355, process: hot, angle: 39}
      gap: -39
      hidden_weld: false
      loads: [{N1: -157, N2: 125, N0a: -263, N0b: -154, M0: -14}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: incomplete, hidden_toe: not_applicable}
  - title: Design 12
    design:
      type: hollow_joint
      form: K
      chord: {section: CHS 300x7.7, grade: S355, process: hot}
      brace1: {section: CHS 240x8.6, grade: S355, process: hot, angle: 46}
      brace2: {section: CHS 300x10.7, grade: S275, process: hot, angle: 54}
      gap: 42
      weld: {a: 6}
      loads: [{N1: -659, Mip1: 3, Mop1: 7, N2: 181, Mip2: 6, Mop2: -11, N0a: -1047}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.85267, chord_face: 1.5791, side_wall: not_applicable, round_chord_in_gap: 0.88429, punching_shear: 0.35335, interaction: 1.7753, unbalanced_chord: not_applicable, brace_section: 0.38471, weld.throat: 1.5301}
  - title: Design 16
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x9.5, grade: S275, process: hot}
      brace1: {section: RHS 126x90x3.2, grade: S355, process: hot, angle: 54}
      brace2: {section: RHS 99x90x4.3, grade: S275, process: hot, angle: 53}
      gap: -67
      hidden_weld: false
      through: true
      weld: {a: 6}
      loads: [{N1: -259, Mip1: 12, N2: -153, N0a: 972, M0op: 7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.55732, overlap_shear: not_applicable, chord_face: incomplete, chord_shear: incomplete, overlap_order: pass}
  - title: Design 19
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 300x300x20, grade: S355, process: hot}
      brace1: {section: RHS 276x276x12.5, grade: S275, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: -100, Mip1: -14, Mop1: -13, N0a: -484, M0: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 0.11063}
  - title: Design 25
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 160x160x10, grade: S460N, process: hot}
      brace1: {section: RHS 112x80x3, grade: S460N, process: cold, angle: 32}
      brace2: {section: RHS 88x88x3.4, grade: S355, process: hot, angle: 50}
      gap: -91
      weld: {a: 6}
      loads: [{N1: 135, N2: 65, N0a: -923, N0b: 558, M0op: 4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.68737, overlap_shear: not_applicable, chord_face: incomplete, overlap_order: incomplete, hidden_toe: not_applicable}
  - title: Design 26
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 260x200x15.4, grade: S275, process: cold}
      brace1: {section: RHS 63x90x5.3, grade: S460N, process: hot, angle: 51}
      loads: [{N1: -80, N0a: -1256, N0b: -1115}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_shear: 0.057592}
  - title: Design 32
    design:
      type: hollow_joint
      form: T
      chord: {section: RHS 160x160x8.9, grade: S355, process: hot}
      brace1: {section: CHS 113x4.5, grade: S355, process: cold, angle: 90, a: 5}
      loads: [{N1: -264, Mop1: -14, N0a: 208, N0b: -243, M0: 2, M0op: 4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: incomplete}
  - title: Design 33
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 160x3.5, grade: S355, process: cold}
      brace1: {section: CHS 147x5.9, grade: S355, process: cold, angle: 59}
      brace2: {section: CHS 160x8.9, grade: S355, process: hot, angle: 53}
      brace3: {section: CHS 147x9.8, grade: S355, process: cold, angle: 80}
      gap: 35
      loads: [{N1: -164, N2: -476, N3: -266, Mip3: 3, Mop3: -5, N0a: 198, M0: 6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 1.6410, round_chord_in_gap: 3.2097}
  - title: Design 35
    design:
      type: hollow_joint
      form: N
      chord: {section: CHS 160x3.7, grade: S355, process: hot}
      brace1: {section: CHS 141x5, grade: S275, process: hot, angle: 90, a: 5}
      brace2: {section: CHS 141x10.1, grade: S275, process: hot, angle: 34}
      gap: 36
      weld: {a: 6}
      loads: [{N1: -238, Mip1: 11, Mop1: 2, N2: 72, Mip2: 13, Mop2: 7, N0a: -353, M0: 7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 40
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x23.1, grade: S460N, process: cold}
      brace1: {section: CHS 180x7.2, grade: S275, process: cold, angle: 54}
      brace2: {section: CHS 198x14.1, grade: S355, process: cold, angle: 56}
      gap: -137
      hidden_weld: true
      loads: [{N1: 398, N2: -181, N0a: -524, N0b: -1318}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.17237, chord_face: 0.10470, punching_shear: not_applicable, brace_failure: 0.43610, interaction: not_applicable, overlap_order: pass}
  - title: Design 41
    design:
      type: hollow_joint
      form: K
      chord: {section: CHS 160x3.2, grade: S355, process: cold}
      brace1: {section: CHS 90x3.2, grade: S355, process: hot, angle: 53}
      brace2: {section: CHS 123x4.2, grade: S355, process: cold, angle: 36}
      gap: 75
      weld: {a: 6}
      loads: [{N1: -265, Mip1: 11, Mop1: 9, N2: 78, Mip2: -15, Mop2: 10, N0a: -167, N0b: -163}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.99287, chord_face: incomplete, round_chord_in_gap: 1.3248}
  - title: Design 48
    design:
      type: hollow_joint
      form: N
      chord: {section: CHS 300x7.3, grade: S355, process: hot}
      brace1: {section: CHS 240x14.1, grade: S355, process: cold, angle: 90}
      brace2: {section: CHS 300x16.7, grade: S460N, process: hot, angle: 32}
      gap: -189
      loads: [{N1: -213, Mip1: -8, Mop1: -11, N2: 553, Mip2: -10, Mop2: 13, M0: -3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.54555, interaction: 0.77271}
  - title: Design 50
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 200x200x8, grade: S460N, process: hot}
      brace1: {section: CHS 96x4.8, grade: S355, process: hot, angle: 58}
      brace2: {section: CHS 120x4.4, grade: S275, process: hot, angle: 54}
      gap: -94
      hidden_weld: true
      loads: [{N1: 47, N0a: 938, M0: 13, M0op: 6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: incomplete}
  - title: Design 51
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 300x300x10.3, grade: S355, process: hot}
      brace1: {section: RHS 234x234x9, grade: S355, process: hot, angle: 90}
      brace2: {section: RHS 180x257x15.1, grade: S355, process: hot, angle: 90}
      loads: [{N1: 692, Mop1: 4, N2: 706, Mop2: 4, N0a: -249, N0b: 610, M0: 14, M0op: 4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 1.3029}
  - title: Design 57
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 300x30, grade: S355, process: hot}
      brace1: {section: RHS 235x168x7, grade: S355, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: 100, Mop1: -3, N0b: -3527, M0: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.033142, punching_shear: 0.022374}
  - title: Design 59
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 300x30, grade: S460N, process: hot}
      brace1: {section: CHS 234x8.1, grade: S460N, process: hot, angle: 53}
      weld: {a: 6}
      loads: [{N1: 634, Mip1: 10, N0a: -6105, M0: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.58746, overlap_shear: not_applicable, chord_face: 0.13789, round_chord_in_gap: not_applicable, punching_shear: 0.090417, interaction: 0.13831, unbalanced_chord: not_applicable, brace_section: 0.32741, overlap_order: not_applicable, weld.throat: 1.7503}
  - title: Design 66
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 160x3.6, grade: S355, process: cold}
      brace1: {section: RHS 70x100x3, grade: S460N, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: 140, Mip1: -2, Mop1: -3, N0a: -116}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 67
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 200x3.8, grade: S355, process: cold}
      brace1: {section: CHS 80x3, grade: S355, process: hot, angle: 90}
      loads: [{N1: -63, N0b: 300}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 70
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 200x6.9, grade: S275, process: hot}
      brace1: {section: RHS 78x112x5.1, grade: S355, process: hot, angle: 90}
      loads: [{N1: 147, Mip1: 3, N0b: -712, M0: 9, M0op: 2}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 2.4744}
  - title: Design 76
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 200x200x12.5, grade: S275, process: hot}
      brace1: {section: RHS 125x125x6.6, grade: S355, process: hot, angle: 39, a: 5}
      brace2: {section: RHS 109x156x5.8, grade: S460N, process: cold, angle: 32}
      gap: 79
      through: true
      loads: [{N1: 177, N2: 290, N0b: 1357, M0: 14, M0op: 6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.49374}
  - title: Design 80
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 300x10.7, grade: S355, process: hot}
      brace1: {section: CHS 168x10.5, grade: S355, process: hot, angle: 41}
      brace2: {section: CHS 210x7, grade: S355, process: hot, angle: 49}
      weld: {a: 6}
      loads: [{N1: 332, Mop1: -4, N2: 272, Mip2: -12, Mop2: 6, N0a: 787}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.27871, chord_face: 0.58913, chord_shear: not_applicable, interaction: 0.67157, brace_section: 0.33890}
  - title: Design 82
    design:
      type: hollow_joint
      form: Y
      chord: {section: RHS 300x300x16.7, grade: S355, process: cold}
      brace1: {section: CHS 53x3, grade: S275, process: hot, angle: 35, a: 5}
      weld: {a: 6}
      loads: [{N1: -62, Mip1: -8, N0a: 2115, M0: -10}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_section: 0.39360}
  - title: Design 83
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 260x200x14.3, grade: S275, process: hot}
      brace1: {section: CHS 80x4, grade: S355, process: hot, angle: 42}
      brace2: {section: CHS 110x3.2, grade: S355, process: hot, angle: 35}
      gap: -34
      loads: [{N1: 177, N2: 292, N0a: -1383, N0b: 973, M0: 5, M0op: 7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 97
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 140x200x6.9, grade: S355, process: hot}
      brace1: {section: CHS 80x3.5, grade: S355, process: hot, angle: 49}
      loads: [{N1: 63, N0a: -896, N0b: -792, M0: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.83643}
  - title: Design 103
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x11.1, grade: S460N, process: hot}
      brace1: {section: RHS 262x187x12.5, grade: S275, process: hot, angle: 44}
      brace2: {section: RHS 180x257x9.5, grade: S355, process: hot, angle: 53}
      gap: 65
      through: true
      weld: {a: 6}
      loads: [{N1: -110, N2: 733, N0a: 1310}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.57111, side_wall: 0.50537, punching_shear: 0.35529, brace_failure: 0.41113, interaction: not_applicable}
  - title: Design 110
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 390x300x17.6, grade: S460N, process: hot}
      brace1: {section: RHS 148x211x8.8, grade: S355, process: hot, angle: 33}
      brace2: {section: RHS 264x264x7.8, grade: S355, process: hot, angle: 38}
      gap: -290
      through: true
      weld: {a: 6}
      loads: [{N1: -364, N2: 241, N0a: -1710, M0: 6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 114
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 140x200x11.8, grade: S355, process: cold}
      brace1: {section: RHS 123x176x11.7, grade: S355, process: hot, angle: 39}
      brace2: {section: RHS 194x194x5.9, grade: S355, process: hot, angle: 54}
      weld: {a: 6}
      loads: [{N1: 410, N0a: -450, N0b: 313, M0: -7, M0op: 3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {punching_shear: 0.18893}
  - title: Design 115
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 160x6.7, grade: S460N, process: cold}
      brace1: {section: CHS 100x5.3, grade: S355, process: cold, angle: 34}
      brace2: {section: CHS 125x5, grade: S355, process: cold, angle: 51}
      loads: [{N1: -96, Mip1: 4, N2: -240, Mop2: 8, N0a: 581}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.61856}
  - title: Design 117
    design:
      type: hollow_joint
      form: X
      chord: {section: CHS 160x10, grade: S460N, process: hot}
      brace1: {section: CHS 160x7.3, grade: S355, process: hot, angle: 90}
      brace2: {section: CHS 160x4.8, grade: S355, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: -227, Mop1: 3, N2: 82, Mop2: 6, N0a: -359, N0b: -382}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.32731}
  - title: Design 123
    design:
      type: hollow_joint
      form: T
      chord: {section: CHS 200x9.5, grade: S355, process: cold}
      brace1: {section: CHS 44x3, grade: S355, process: hot, angle: 90}
      weld: {a: 6}
      loads: [{N1: 105, Mip1: 2, Mop1: 2, N0a: -1221, N0b: -706}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 1.6180}
  - title: Design 126
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 300x10, grade: S355, process: hot}
      brace1: {section: CHS 114x4.1, grade: S355, process: hot, angle: 32}
      brace2: {section: CHS 114x5.2, grade: S355, process: hot, angle: 49}
      brace3: {section: CHS 114x7.1, grade: S355, process: hot, angle: 90}
      gap: 201
      gap2: 14
      loads: [{N1: -187, N2: 160, Mop2: 4, N3: -258, Mip3: 2, N0a: -750}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.3422}
  - title: Design 135
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x16.7, grade: S460N, process: hot}
      brace1: {section: RHS 276x276x13.1, grade: S355, process: cold, angle: 49}
      brace2: {section: RHS 210x300x10.7, grade: S355, process: hot, angle: 53}
      gap: 19
      weld: {a: 6}
      loads: [{N1: -778, N2: 672, M0: 4}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {punching_shear: incomplete}
  - title: Design 145
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 160x160x7.6, grade: S460N, process: cold}
      brace1: {section: RHS 70x64x3.2, grade: S275, process: cold, angle: 31}
      brace2: {section: RHS 88x80x3, grade: S355, process: cold, angle: 30}
      gap: -88
      loads: [{N1: 63, N2: 91}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {overlap_shear: incomplete}
  - title: Design 147
    design:
      type: hollow_joint
      form: KT
      chord: {section: RHS 260x200x9.5, grade: S355, process: cold}
      brace1: {section: RHS 156x156x4.9, grade: S355, process: hot, angle: 40}
      brace2: {section: RHS 156x156x9.8, grade: S355, process: hot, angle: 52}
      brace3: {section: RHS 156x156x9.2, grade: S275, process: cold, angle: 90}
      gap: 73
      gap2: 45
      weld: {a: 6}
      loads: [{N1: 296, N2: -263, N3: -234, N0a: -621, N0b: -1012, M0: -5, M0op: -7}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.88689}
  - title: Design 151
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 300x300x12, grade: S355, process: hot}
      brace1: {section: RHS 187x187x6, grade: S460N, process: hot, angle: 43}
      brace2: {section: RHS 328x234x12.3, grade: S460N, process: cold, angle: 54}
      gap: 61
      weld: {a: 6}
      loads: [{N1: -338, N2: -493, N0a: 1880, N0b: -2138}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 163
    design:
      type: hollow_joint
      form: N
      chord: {section: RHS 300x300x18.8, grade: S355, process: hot}
      brace1: {section: RHS 91x91x3.1, grade: S355, process: hot, angle: 90}
      brace2: {section: RHS 114x114x5.7, grade: S355, process: hot, angle: 50}
      gap: -42
      hidden_weld: true
      weld: {a: 6}
      loads: [{N1: 208, N2: -326, N0a: -3702, N0b: -3846, M0: -3}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {hidden_toe: pass}
  - title: Design 195
    design:
      type: hollow_joint
      form: KT
      chord: {section: CHS 300x16.7, grade: S355, process: hot}
      brace1: {section: CHS 276x15.3, grade: S355, process: hot, angle: 56}
      brace2: {section: CHS 276x11, grade: S355, process: hot, angle: 33}
      brace3: {section: CHS 276x14.5, grade: S355, process: cold, angle: 90}
      gap: -110
      gap2: 28
      weld: {a: 6}
      loads: [{N1: 192, N2: 388, N3: -569, N0a: -3055, N0b: -3437, M0op: -9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.43694, round_chord_in_gap: 0.70161, punching_shear: not_applicable, interaction: not_applicable, unbalanced_chord: 0.45382}
  - title: Design 204
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 390x300x18.8, grade: S355, process: hot}
      brace1: {section: RHS 160x114x8.1, grade: S355, process: hot, angle: 31}
      brace2: {section: RHS 80x114x3.8, grade: S355, process: cold, angle: 45}
      gap: -81
      loads: [{N1: 104, Mop2: -13, N0a: -3115, M0: 2, M0op: 9}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: incomplete}
  - title: Design 221
    design:
      type: hollow_joint
      form: X
      chord: {section: RHS 200x200x6.9, grade: S355, process: cold}
      brace1: {section: RHS 184x184x6.8, grade: S460N, process: hot, angle: 90}
      brace2: {section: RHS 140x200x7.1, grade: S355, process: cold, angle: 90}
      weld: {a: 6}
      loads: [{N1: -390, Mip1: 12, Mop1: -9, N2: 432, Mip2: -3, Mop2: -15, N0a: 871, M0: 12}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {interaction: 2.1874, brace_section: 0.50595}
  - title: Design 236
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 390x300x15.8, grade: S460N, process: hot}
      brace1: {section: RHS 276x276x9.2, grade: S355, process: hot, angle: 52}
      brace2: {section: RHS 300x300x14.3, grade: S355, process: hot, angle: 56}
      gap: 53
      loads: [{N1: -723, N2: -99, N0a: 2210, N0b: -2422}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 0.25103}
  - title: Design 261
    design:
      type: hollow_joint
      form: K
      chord: {section: RHS 112x160x10, grade: S355, process: cold}
      brace1: {section: RHS 160x160x8.9, grade: S355, process: hot, angle: 42}
      brace2: {section: RHS 176x160x7, grade: S460N, process: cold, angle: 53}
      gap: -106
      hidden_weld: true
      loads: [{N1: 170, N0a: -979, M0: -11}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: not_applicable, side_wall: 0.067582, brace_failure: 0.14676}
  - title: Design 264
    design:
      type: hollow_joint
      form: KT
      chord: {section: RHS 200x200x8.7, grade: S355, process: hot}
      brace1: {section: RHS 106x96x4.6, grade: S275, process: cold, angle: 46}
      brace2: {section: RHS 120x120x3.9, grade: S355, process: cold, angle: 59}
      brace3: {section: RHS 67x96x6.9, grade: S355, process: hot, angle: 80}
      gap: 73
      gap2: 59
      through: true
      weld: {a: 6}
      loads: [{N1: -172, N2: 339, N3: -217, N0a: -140, N0b: -1035, M0op: -6}]
      parameters: {gamma_M0: 1.12, gamma_M5: 1.06}
    within: 0.02%
    expect: {chord_face: 1.8101}
