part: rod
title: A plain round rod in tension
document: Office standard S-3

needs:
  F: {title: Pull, unit: kN}
inputs:
  diameter: {title: Diameter, symbol: d_rod, unit: mm}
  fy: {title: Yield strength, symbol: f_y_rod, unit: MPa}

rules:
  F_Rd: {title: Resistance, clause: "3", unit: kN, formula: area * f_y_rod / gamma_M0}
  yielding: {title: "{part} in tension", clause: "3", check: F <= F_Rd}
private:
  area: {unit: mm2, formula: pi * d_rod**2 / 4}
