part: plate_in_tension
title: A flat plate with no holes, pulled evenly

needs:
  plate: {like: plate}
  b: mm
  N_Ed: kN

parts:
  steel: {is: steel_plate, main: true}

rules:
  tension: {title: "{part} in tension", check: gross_section}
