part: support_plate
title: The web or flange that a simple joint is fixed to, over the depth that takes its shear

needs:
  plate: {like: plate}
  h_p: mm
  D_p: mm

parts:
  steel: {is: steel_plate, main: true}

supplies: {A_v: h_p * t}
