title: Elastic stresses in a cross-section
document: EN 1993-1-1:2005
evidence: derived

rules:
  V_cut_gross_Rd: {title: Shear resistance of the plate's gross section, unit: kN}
  V_cut_net_Rd: {title: Shear resistance of the plate's net section, unit: kN}
  f_y_V_cut: {title: "Design yield strength of the plate, reduced for high shear", unit: MPa}
  sigma_column: {title: Stress that the design gives for the column, printed: sigma_com_Ed, unit: MPa}

  cut_in_shear:
    title: Plate in shear
    clause: 6.2.6
    note: The gross and net sections are checked as for a fin plate.
    applies: is_cut
    check: V_cut <= Min(V_cut_gross_Rd, V_cut_net_Rd)
  cut_in_bending:
    title: Plate in bending
    clause: 6.2.1, 6.2.8
    note: The stress is elastic. High shear is measured against the gross shear resistance of a fin plate.
    applies: is_cut
    check: sigma_cut <= (f_net_limit if cut == 'net' else f_y_V_cut)
  column_yields:
    title: Column's own stress
    clause: 6.2.1
    kind: detailing
    applies: Given(sigma_column)
    check: sigma_column <= f_y_wc / gamma_M0
    message: A stress of {sigma_column} is more than steel of {f_y_wc} can be given. Check column.stress.
