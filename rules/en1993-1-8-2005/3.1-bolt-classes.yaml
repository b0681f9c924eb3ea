title: Bolt classes
document: EN 1993-1-8:2005
evidence: confirmed

rules:
  f_yb:
    title: Yield strength of the bolt
    clause: Table 3.1
    unit: MPa
    table:
      by: bolt_class
      rows: {4.6: 240, 4.8: 320, 5.6: 300, 5.8: 400, 6.8: 480, 8.8: 640, 10.9: 900}
  f_ub:
    title: Ultimate strength of the bolt
    clause: Table 3.1
    unit: MPa
    table:
      by: bolt_class
      rows: {4.6: 400, 4.8: 400, 5.6: 500, 5.8: 500, 6.8: 600, 8.8: 800, 10.9: 1000}

  preloadable_class:
    title: Class of a preloaded bolt
    clause: 3.1.2(1)
    kind: detailing
    applies: preloaded
    check: bolt_class in ('8.8', '10.9')
    message: Category {category} needs preload, and class {bolt_class} may not be preloaded. Use 8.8 or 10.9.
