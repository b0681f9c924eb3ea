type: channel_bar
title: A channel in tension, with all its properties
inputs:
  bar: {like: channel_section, scope: bar}
loads:
  N: {unit: kN}
parts:
  bar: {is: channel_section}
reports: [bar.d_U, bar.e_U]
rules:
  yields: {title: Yield, check: N <= bar.A_g * bar.f_y}
