type: hung_rod
title: A rod that hangs from a tee

loads:
  N: {title: Pull, unit: kN, sign: not_negative, default: "0"}
parts:
  tee: {is: t_stub, shares: [N]}
  rod: {is: rod, with: {F: N}}
rules:
  rod_end: {not_checked: The rod's fixing to the tee.}

starter:
  tee: {bolt: {size: M16, class: 8.8}, layout: {n1: 1, e1: 50, gauge: 90}, flange: {t: 15, b: 160, grade: S275}, web: {t: 10, r: 10, grade: S275}}
  rod: {diameter: 24, fy: 275}
  loads: [{N: 90}]
