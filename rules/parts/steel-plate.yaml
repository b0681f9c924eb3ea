part: steel_plate
title: A flat piece of steel

needs:
  plate: {like: plate}

checks: [steel_limits]
