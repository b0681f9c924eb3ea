title: Buckling curves
document: EN 1993-1-1:2005
evidence: recalled

rules:
  lambda_geo: {title: Slenderness, printed: lambda}
  alpha_imp: {title: Imperfection factor, printed: alpha}
  lambda_bar:
    title: Relative slenderness
    printed: lambda_rel
    clause: 6.3.1.3
    formula: lambda_geo / (pi * sqrt(E / f_y))
  Phi:
    title: Term of the buckling curve
    clause: 6.3.1.2
    formula: 0.5 * (1 + alpha_imp * (lambda_bar - 0.2) + lambda_bar**2)
  chi:
    title: Reduction for buckling
    clause: 6.3.1.2
    formula: Min(1, 1 / (Phi + sqrt(Phi**2 - lambda_bar**2)))
  f_b_d:
    title: Design buckling strength
    clause: 6.3.1.1
    unit: MPa
    formula: chi * f_y / gamma_M1

private:
  alpha_curve_c: {title: Imperfection factor of curve c, clause: Table 6.1, formula: "0.49"}
  alpha_curve_d: {title: Imperfection factor of curve d, clause: Table 6.1, formula: "0.76"}
