title: Material properties
document: EN 1993-1-1:2005
evidence: confirmed

rules:
  f_y:
    title: Yield strength
    clause: 3.2.1(1)
    unit: MPa
    national: true
  f_u:
    title: Ultimate strength
    clause: 3.2.1(1)
    unit: MPa
    national: true

  E:
    title: Modulus of elasticity
    clause: 3.2.6
    unit: MPa
    value: 210000
  epsilon:
    title: Strength factor on slenderness limits
    routine: true
    clause: Table 5.2
    formula: sqrt(235*MPa / f_y)

private:
  f_y_table:
    title: Yield strength by Table 3.1
    clause: Table 3.1
    unit: MPa
    note: Plain S420 and S460 take the lesser of the N and M grades.
    note_when: grade in ('S420', 'S460')
    requires: &in_scope
      t >= 3*mm: Steel of {t} is thinner than the 3 mm at which EN 1993-1-1 starts.
    table:
      by: [grade, t]
      up_to: [40 mm, 80 mm]
      rows:
        S235: [235, 215]
        S275: [275, 255]
        S355: [355, 335]
        S420: [420, 390]
        S450: [440, 410]
        S460: [460, 430]
        S275N: [275, 255]
        S355N: [355, 335]
        S420N: [420, 390]
        S460N: [460, 430]
        S275M: [275, 255]
        S355M: [355, 335]
        S420M: [420, 390]
        S460M: [460, 430]
        S235W: [235, 215]
        S355W: [355, 335]
        S460Q: [460, 440]
  f_u_table:
    title: Ultimate strength by Table 3.1
    clause: Table 3.1
    unit: MPa
    note: As corrected in 2009. Older worked examples take 510 MPa for S355.
    note_when: grade == 'S355'
    requires: *in_scope
    table:
      by: [grade, t]
      up_to: [40 mm, 80 mm]
      rows:
        S235: [360, 360]
        S275: [430, 410]
        S355: [490, 470]
        S420: [520, 500]
        S450: [550, 550]
        S460: [540, 530]
        S275N: [390, 370]
        S355N: [490, 470]
        S420N: [520, 520]
        S460N: [540, 540]
        S275M: [370, 360]
        S355M: [470, 450]
        S420M: [520, 500]
        S460M: [540, 530]
        S235W: [360, 340]
        S355W: [490, 490]
        S460Q: [570, 550]
