title: Partial factors for members
note: The values stand in the annexes.
document: EN 1993-1-1:2005

rules:
  gamma_M0: {title: Partial factor for cross-sections, clause: 6.1(1), national: true}
  gamma_M1: {title: Partial factor for buckling, clause: 6.1(1), national: true}
  gamma_M2_net: {title: Partial factor for net sections and block tearing, clause: 6.1(1), national: true}
