title: Partial factors for joints
note: The values stand in the annexes.
document: EN 1993-1-8:2005

rules:
  gamma_M2: {title: "Partial factor for bolts, pins, welds and bearing", clause: Table 2.1, national: true}
  gamma_M3: {title: Partial factor for slip at the ultimate limit state, clause: Table 2.1, national: true}
  gamma_M3_ser: {title: Partial factor for slip in service, clause: Table 2.1, national: true}
  gamma_M5: {title: Partial factor for joints in hollow section lattice girders, clause: Table 2.1, national: true}
  gamma_M6_ser: {title: Partial factor for pins in service, clause: Table 2.1, national: true}
  gamma_M7: {title: Partial factor for preload, clause: Table 2.1, national: true}
