# What German calculations call our symbols. A word that ends in * is also the start of a longer one.

names:
  A_net: [Anetto]
  A_g: [Abrutto]
  d_0: [dL]
  A_s: [Asp]
  F_v_Rd: [Va.Rd]
  F_b_Rd: [Vl.Rd]
  sigma_w: [σw.v]

loosely:
  A: [Asch]

phrases:
  V_Ed: [querkraft, auflagerkraft]
  N: [zugkraft, normalkraft]
  x_load: [ausmitte, exzentrizität]
  z: [hebelarm]
  h_r: [hebelarm]
  plate.t: [blechdicke, plattendicke]
  beam.tw: [stegdicke]
  a: [nahtdicke]
  d_0: [lochdurchmesser]
  f_y: [streckgrenze]
  f_u: [zugfestigkeit]
  A_net: [nettofläche, nettoquerschnittsfläche]
  F_T_1_Rd: [modus 1]
  F_T_2_Rd: [modus 2]
  F_T_3_Rd: [modus 3]

roles:
  utilisation: [ausnutzung, ausnutzungsgrad, auslastung, nachweis]
  resistance: [tragfähigkeit, beanspruchbarkeit, widerstand, abschertragfähigkeit, lochleibungstragfähigkeit]
  demand: [einwirkung, beanspruchung]
  total: [summe, gesamt]
  limit: [mindestens, höchstens, erf, erforderlich, maßgebende, maximale, mindestwert]

topics:
  plate: {words: [blech*, platte, stirnplatte*, kopfplatte*, fußplatte*, fahnenblech*, zugstab*, stab, flachstahl, knotenblech*]}
  beam: {words: [träger*, riegel*, steg, stegs, ausklinkung]}
  column: {words: [stütze*, hauptträger*]}
  cover: {words: [lasche*, decklasche*]}
  angle: {words: [winkel*, zugstab*]}
  gusset: {words: [knotenblech*]}
  inner plate: {words: [mittelblech*, augenblech*]}
  outer plate: {words: [außenblech*, gabel*]}
  concrete: {words: [beton*, mörtel*, fundament*]}
  bolt: {words: [schraube*, anker*]}
  weld: {words: [schweißn*, schweissn*, kehln*, naht*]}
  pin: {words: [bolzen*]}
  shear: {words: [abscher*, schub*, querkraft*]}
  bearing: {words: [lochleibung*]}
  tension: {words: [zug, zugtragf*, zugzone]}
  compression: {words: [druck*]}
  bending: {words: [biegung, biege*, momenten*]}
  block: {words: [blockversagen]}
  slip: {words: [gleit*, reib*]}
  punching: {words: [durchstanz*]}
  buckling: {words: [knicken, beulen, biegedrillknicken]}
  gross: {words: [brutto*]}
  net: {words: [netto*]}
  vertical: {words: [vertikal*, senkrecht*]}
  horizontal: {words: [waagerecht*]}
  end bolt: {words: [randschraube*, endschraube*]}
  inner bolt: {words: [innenschraube*, innere, inneren, innenliegend*]}
  service: {words: [gzg, gebrauchstauglichkeit]}
  alone: {words: [einzeln, allein]}
  together: {words: [gruppe, reihen]}

rows: {words: [reihe, reihen, schraubenreihe, schraubenreihen], joined_by: [und, oder, bis]}

verdicts:
  pass: ['\b(?:anschluss|stoß|verbindung) ist ausreichend\b']
  fail: ['\b(?:anschluss|stoß|verbindung) ist nicht ausreichend\b']
