title: Bolts, nuts and washers
note: The ISO sizes serve for preloaded assemblies too. Their heads and nuts are larger, so this is safe.
document: ISO
evidence: confirmed

input_groups:
  bolt:
    title: The bolts
    keys:
      size: {title: Bolt size, choices_from: d, spelling: {'^(\d)': 'M\1'}, stock: [M12, M16, M20, M24, M30, M36]}
      class: {title: Property class, symbol: bolt_class, choices_from: f_ub, stock: ["8.8", "10.9"]}
      category: {title: Category of Table 3.2, choices: [A, B, C, D, E], default: A}
      threads_in_shear_plane: {title: The shear plane passes through the thread, type: flag, default: "true"}
      hole:
        title: Kind of hole; a slot lies across or along the force
        choices: [normal, oversized, short_slot_across, short_slot_along, long_slot_across, long_slot_along]
        spelling: {OVERSIZE$: OVERSIZED, PERPENDICULAR|TRANSVERSE: ACROSS, PARALLEL: ALONG, SLOTTED: SLOT}
        default: normal
      d0: {title: "Hole diameter, or width of a slot", symbol: d_0, unit: mm, optional: true}
      mu: {title: Slip factor, optional: true}
      friction_class: {title: Class of friction surface, choices_from: mu, optional: true}
      countersink: {title: Depth of the countersink, unit: mm, sign: not_negative, default: "0"}
      cut_threads: {title: Cut threads that do not meet EN 1090, type: flag, default: "false"}
      dw: {title: "Diameter of the washer, for T-stubs", symbol: d_w, unit: mm, optional: true}

rules:
  d:
    title: Bolt diameter
    clause: "4014"
    unit: mm
    table:
      by: size
      rows: {M12: 12, M14: 14, M16: 16, M18: 18, M20: 20, M22: 22, M24: 24, M27: 27, M30: 30, M33: 33, M36: 36,
             M39: 39, M42: 42, M45: 45, M48: 48, M52: 52, M56: 56, M60: 60, M64: 64}
  A_s:
    title: Tensile stress area
    clause: 898-1
    unit: mm2
    table:
      by: size
      rows: {M12: 84.3, M14: 115, M16: 157, M18: 192, M20: 245, M22: 303, M24: 353, M27: 459, M30: 561, M33: 694, M36: 817,
             M39: 976, M42: 1121, M45: 1306, M48: 1473, M52: 1758, M56: 2030, M60: 2362, M64: 2676}
  d_flats:
    title: Width across flats
    printed: s_nut
    clause: "4032"
    unit: mm
    table:
      by: size
      rows: {M12: 18, M14: 21, M16: 24, M18: 27, M20: 30, M22: 34, M24: 36, M27: 41, M30: 46, M33: 50, M36: 55,
             M39: 60, M42: 65, M45: 70, M48: 75, M52: 80, M56: 85, M60: 90, M64: 95}
  d_corners:
    title: Width across corners
    printed: e_nut
    clause: "4032"
    unit: mm
    note: M14, M18, M22, M27, M33 and the sizes above M36 are recalled.
    note_when: size in ('M14', 'M18', 'M22', 'M27', 'M33')
    table:
      by: size
      rows: {M12: 20.03, M14: 23.36, M16: 26.75, M18: 29.56, M20: 32.95, M22: 37.29, M24: 39.55, M27: 45.20,
             M30: 50.85, M33: 55.37, M36: 60.79,
             M39: 66.44, M42: 71.3, M45: 76.95, M48: 82.6, M52: 88.25, M56: 93.56, M60: 99.21, M64: 104.86}
  h_head:
    title: Height of the head
    clause: "4014"
    unit: mm
    note: M33, M39, M45, M52 and M60 are recalled.
    note_when: size == 'M33'
    table:
      by: size
      rows: {M12: 7.5, M14: 8.8, M16: 10, M18: 11.5, M20: 12.5, M22: 14, M24: 15, M27: 17, M30: 18.7, M33: 21, M36: 22.5,
             M39: 25, M42: 26, M45: 28, M48: 30, M52: 33, M56: 35, M60: 38, M64: 40}
  h_nut:
    title: Height of the nut
    clause: "4032"
    unit: mm
    table:
      by: size
      rows: {M12: 10.8, M14: 12.8, M16: 14.8, M18: 15.8, M20: 18, M22: 19.4, M24: 21.5, M27: 23.8, M30: 25.6,
             M33: 28.7, M36: 31,
             M39: 33.4, M42: 34, M45: 36, M48: 38, M52: 42, M56: 45, M60: 48, M64: 51}
  t_washer:
    title: Thickness of a washer
    clause: "7089"
    unit: mm
    note: M14, M18, M22, M27, M33 and the sizes above M36 are recalled.
    note_when: size in ('M14', 'M18', 'M22', 'M27', 'M33')
    table:
      by: size
      rows: {M12: 2.5, M14: 2.5, M16: 3, M18: 3, M20: 3, M22: 3, M24: 4, M27: 4, M30: 4, M33: 5, M36: 5,
             M39: 6, M42: 8, M45: 8, M48: 8, M52: 8, M56: 10, M60: 10, M64: 10}
  large_preloaded_bolt:
    warn: Preloaded assemblies to EN 14399 end at M36, and these bolts are {size}. Agree their make and tightening.
    document: EN 1090-2
    evidence: recalled
    when: preloaded and d > 36*mm

private:
  countersunk:
    title: The bolts are countersunk
    jumps: Table 3.4 has one factor for a countersunk bolt, however shallow its head.
    document: Geometry
    formula: countersink > 0
  V_bolt:
    title: Volume of steel that stands for one bolt in sizing
    document: Geometry
    unit: mm3
    evidence: derived
    note: A head, a nut and a shank three diameters long. It ranks variants and enters no check.
    formula: pi / 4 * (d_flats**2 * (h_head + h_nut) + d**2 * 3 * d)
