type: hollow_bar
title: A hollow section in tension, with all its properties
inputs:
  bar: {like: hollow_section, scope: bar}
loads:
  N: {unit: kN}
parts:
  bar: {is: hollow_section}
reports: [bar.I_H_y, bar.I_H_z, bar.W_el_H_y, bar.W_el_H_z, bar.W_pl_H_y, bar.W_pl_H_z, bar.f_w_d]
rules:
  yields: {title: Yield, check: N <= bar.A_g * bar.f_y}
