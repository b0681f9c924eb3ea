# What French calculations call our symbols.

names:
  A_net: [Anette]
  A_g: [Abrute]

phrases:
  V_Ed: [effort tranchant]
  N: [effort normal, effort de traction]
  x_load: [excentricité, excentrement]
  z: [bras de levier]
  h_r: [bras de levier]
  plate.t: [épaisseur du plat, épaisseur de la platine]
  a: [gorge]
  d_0: [diamètre du trou]
  f_y: [limite d'élasticité]
  f_u: [résistance ultime]
  A_net: [aire nette]

roles:
  utilisation: [taux]
  resistance: [résistance, capacité]
  demand: [sollicitation]
  total: [somme]
  limit: [minimal, minimale, maximal, maximale, requis]

topics:
  plate: {words: [plat, plats, platine, plaque, tôle, gousset]}
  beam: {words: [poutre, âme, solive, grugeage]}
  column: {words: [poteau, âme du poteau, semelle du poteau, porteur, porteuse]}
  cover: {words: [couvre-joint*, éclisse*]}
  angle: {words: [cornière*]}
  gusset: {words: [gousset]}
  outer plate: {words: [chape]}
  concrete: {words: [béton, mortier]}
  bolt: {words: [boulon*]}
  weld: {words: [soudure*, cordon*]}
  pin: {words: [axe d'articulation]}
  shear: {words: [cisaillement]}
  bearing: {words: [pression diamétrale]}
  tension: {words: [traction]}
  bending: {words: [flexion]}
  block: {words: [bloc, cisaillement de bloc]}
  slip: {words: [glissement, frottement]}
  punching: {words: [poinçonnement]}
  buckling: {words: [flambement, déversement]}
  gross: {words: [brute]}
  net: {words: [nette]}
  vertical: {words: [verticale*]}
  horizontal: {words: [horizontale*]}
  end bolt: {words: [de rive, d'extrémité]}
  inner bolt: {words: [intérieur*]}
  tying: {words: [solidarisation, chaînage, robustesse]}
  service: {words: [els]}
  alone: {words: [seule, isolée]}
  together: {words: [groupe, rangées]}

rows: {words: [rangée, rangées], joined_by: [et, ou, à]}

verdicts:
  pass: ['\b(?:assemblage|attache) est (?:vérifiée?|satisfaisante?)']
  fail: ['\b(?:assemblage|attache) n.est pas (?:vérifiée?|satisfaisante?)']
