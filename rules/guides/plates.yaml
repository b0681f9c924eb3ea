title: Flat plates in shear and bending
note: Design guidance for simple joints. It is not part of the standard.
document: MSB5 guide
evidence: confirmed

rules:
  h_p: {title: Depth of the plate, unit: mm}

  V_gross_Rd:
    title: Shear resistance of the gross section
    printed: V_Rd_g
    clause: fin plates
    unit: kN
    note: The 1.27 allows for the bending that comes with the shear.
    formula: h_p * t * f_y / (1.27 * sqrt(3) * gamma_M0)
  A_v_net:
    title: Net shear area
    clause: fin plates
    unit: mm2
    formula: t * (h_p - D_p)
  V_net_Rd:
    title: Shear resistance of the net section
    printed: V_Rd_n
    clause: fin plates
    unit: kN
    formula: A_v_net * f_u / (sqrt(3) * gamma_M2_net)
  W_p:
    title: Elastic modulus of the plate
    printed: W_el_p
    document: Geometry
    unit: mm3
    formula: t * h_p**2 / 6

private:
  D_p: {title: Depth of the holes in the plate's section, unit: mm, formula: D_1}
