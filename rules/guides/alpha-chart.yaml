title: The curves that SCI P398 fits to Figure 6.11
document: P398 guide
evidence: confirmed

private:
  within_curve:
    title: The point lies inside the curve of α
    clause: Appendix G
    formula: >
      lambda_1 <= lambda_1_lim + (1 - lambda_1_lim) * Max(0, 1 - lambda_2 / lambda_2_lim)**(0.185 * alpha**1.785)
  lambda_1_lim:
    title: Where the curve of α runs straight up
    clause: Appendix G
    formula: 1.25 / (alpha - 2.75)
  lambda_2_lim:
    title: Where the curve of α starts to bend
    clause: Appendix G
    formula: alpha * lambda_1_lim / 2
