title: Butt welds
note: >
  Forces are per unit length. A partial penetration weld is checked as a fillet whose throat is its penetration (4.7.2),
  by the simplified method, which holds at any angle of the throat.
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  sigma_butt:
    title: Equivalent stress in the weaker part at the weld
    clause: 6.2.1(5)
    document: EN 1993-1-1:2005
    unit: MPa
    formula: sqrt(q_N**2 + 3 * (q_L**2 + q_T**2)) / t_thinner
  full_penetration:
    title: Full penetration butt weld
    clause: 4.7.1
    source: P398
    note: The weld is as strong as the weaker part, which is kept from yielding.
    applies: not has_throat
    check: sigma_butt <= f_y / gamma_M0
  matching_filler:
    not_checked: >-
      That the filler is at least as strong as the steel, in yield and in tension, as 4.7.1 requires. Each line stands
      for one weld through the whole {t_thinner}, so a weld laid from both sides is one line.
    when: not has_throat
