title: Scope of the rules for welds
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  t_thinner: {title: Thinnest part that is welded, unit: mm, default: t}

  thinnest_welded_part:
    title: Least thickness for section 4
    clause: 4.1(1)
    kind: detailing
    check: 4*mm <= t_thinner
