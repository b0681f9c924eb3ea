type: any_bar
title: A key that takes a section of any shape
inputs:
  section: {like: section_name, symbol: section, choices_from: [h, h_L, h_U, h_H]}
loads:
  N: {unit: kN}
rules:
  holds: {title: A stand-in for a check, check: N <= 1*kN}
