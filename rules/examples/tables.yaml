title: Every entry of the tables
note: Copied from the sources a second time, apart from the rules, to catch a slip in either copy.

examples_of:
  f_y_table:
    - {given: {grade: S235, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 235, 235, 215, 215, incomplete]}
    - {given: {grade: S275, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 275, 275, 255, 255, incomplete]}
    - {given: {grade: S355, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 355, 355, 335, 335, incomplete]}
    - {given: {grade: S355N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 355, 355, 335, 335, incomplete]}
    - {given: {grade: S450, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 440, 440, 410, 410, incomplete]}
    - {given: {grade: S275N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 275, 275, 255, 255, incomplete]}
    - {given: {grade: S420N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 420, 420, 390, 390, incomplete]}
    - {given: {grade: S460N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 460, 460, 430, 430, incomplete]}
    - {given: {grade: S275M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 275, 275, 255, 255, incomplete]}
    - {given: {grade: S355M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 355, 355, 335, 335, incomplete]}
    - {given: {grade: S420M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 420, 420, 390, 390, incomplete]}
    - {given: {grade: S460M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 460, 460, 430, 430, incomplete]}
    - {given: {grade: S235W, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 235, 235, 215, 215, incomplete]}
    - {given: {grade: S355W, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 355, 355, 335, 335, incomplete]}
    - {given: {grade: S460Q, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 460, 460, 440, 440, incomplete]}
    - {given: {grade: S420, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 420, 420, 390, 390, incomplete]}
    - {given: {grade: S460, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 460, 460, 430, 430, incomplete]}
  f_u_table:
    - {given: {grade: S235, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 360, 360, 360, 360, incomplete]}
    - {given: {grade: S275, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 430, 430, 410, 410, incomplete]}
    - {given: {grade: S355, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 490, 490, 470, 470, incomplete]}
    - {given: {grade: S355N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 490, 490, 470, 470, incomplete]}
    - {given: {grade: S450, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 550, 550, 550, 550, incomplete]}
    - {given: {grade: S275N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 390, 390, 370, 370, incomplete]}
    - {given: {grade: S420N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 520, 520, 520, 520, incomplete]}
    - {given: {grade: S460N, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 540, 540, 540, 540, incomplete]}
    - {given: {grade: S275M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 370, 370, 360, 360, incomplete]}
    - {given: {grade: S355M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 470, 470, 450, 450, incomplete]}
    - {given: {grade: S420M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 520, 520, 500, 500, incomplete]}
    - {given: {grade: S460M, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 540, 540, 530, 530, incomplete]}
    - {given: {grade: S235W, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 360, 360, 340, 340, incomplete]}
    - {given: {grade: S355W, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 490, 490, 490, 490, incomplete]}
    - {given: {grade: S460Q, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 570, 570, 550, 550, incomplete]}
    - {given: {grade: S420, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 520, 520, 500, 500, incomplete]}
    - {given: {grade: S460, t: {ply: [2.9, 3, 40, 41, 80, 81]}}, expect: [incomplete, 540, 540, 530, 530, incomplete]}
  f_y_product:
    - {given: {grade: S235, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 235, 235, 225, 215, 215, 215, 195, 195]}
    - {given: {grade: S275, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 275, 275, 265, 255, 245, 235, 225, 225]}
    - {given: {grade: S355, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 355, 355, 345, 335, 325, 315, 295, 295]}
    - {given: {grade: S450, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 450, 450, 430, 410, 390, 380, 380, 380]}
    - {given: {grade: S275N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 275, 275, 265, 255, 245, 235, 225, 225]}
    - {given: {grade: S355N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 355, 355, 345, 335, 325, 315, 295, 295]}
    - {given: {grade: S420N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 420, 420, 400, 390, 370, 360, 340, 340]}
    - {given: {grade: S460N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 460, 460, 440, 430, 410, 400, 380, 380]}
    - {given: {grade: S275M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 275, 275, 265, 255, 245, 245, 240, incomplete]}
    - {given: {grade: S355M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 355, 355, 345, 335, 325, 325, 320, incomplete]}
    - {given: {grade: S420M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 420, 420, 400, 390, 380, 370, 365, incomplete]}
    - {given: {grade: S460M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 460, 460, 440, 430, 410, 400, 385, incomplete]}
    - {given: {grade: S420, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 420, 420, 400, 390, 370, 360, 340, incomplete]}
    - {given: {grade: S460, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 460, 460, 440, 430, 410, 400, 380, incomplete]}
  f_u_product:
    - {given: {grade: S235, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 360, 360, 360, 360, 360, 360, 350, 350]}
    - {given: {grade: S275, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 410, 410, 410, 410, 410, 410, 400, 400]}
    - {given: {grade: S355, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 470, 470, 470, 470, 470, 470, 450, 450]}
    - {given: {grade: S450, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 550, 550, 550, 550, 550, 550, 530, 530]}
    - {given: {grade: S275N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 370, 370, 370, 370, 370, 370, 350, 350]}
    - {given: {grade: S355N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 470, 470, 470, 470, 470, 470, 450, 450]}
    - {given: {grade: S420N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 520, 520, 520, 520, 520, 520, 500, 500]}
    - {given: {grade: S460N, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 540, 540, 540, 540, 540, 540, 530, 530]}
    - {given: {grade: S275M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 370, 370, 370, 360, 350, 350, 350, incomplete]}
    - {given: {grade: S355M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 470, 470, 470, 450, 440, 440, 430, incomplete]}
    - {given: {grade: S420M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 520, 520, 520, 500, 480, 470, 460, incomplete]}
    - {given: {grade: S460M, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 540, 540, 540, 530, 510, 500, 490, incomplete]}
    - {given: {grade: S420, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 520, 520, 520, 500, 480, 470, 460, incomplete]}
    - {given: {grade: S460, t: {ply: [2.9, 3, 16, 40, 63, 80, 100, 120, 150]}}, expect: [incomplete, 540, 540, 540, 530, 510, 500, 490, incomplete]}
  d:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 24.0, 27.0, 30.0, 33.0, 36.0]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [39.0, 42.0, 45.0, 48.0, 52.0, 56.0, 60.0, 64.0]}
  A_s:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [84.3, 115.0, 157.0, 192.0, 245.0, 303.0, 353.0, 459.0, 561.0, 694.0, 817.0]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [976.0, 1121.0, 1306.0, 1473.0, 1758.0, 2030.0, 2362.0, 2676.0]}
  d_flats:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [18.0, 21.0, 24.0, 27.0, 30.0, 34.0, 36.0, 41.0, 46.0, 50.0, 55.0]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [60.0, 65.0, 70.0, 75.0, 80.0, 85.0, 90.0, 95.0]}
  d_corners:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [20.03, 23.36, 26.75, 29.56, 32.95, 37.29, 39.55, 45.20, 50.85, 55.37, 60.79]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [66.44, 71.30, 76.95, 82.60, 88.25, 93.56, 99.21, 104.86]}
  h_head:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [7.5, 8.8, 10.0, 11.5, 12.5, 14.0, 15.0, 17.0, 18.7, 21.0, 22.5]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [25.0, 26.0, 28.0, 30.0, 33.0, 35.0, 38.0, 40.0]}
  h_nut:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [10.8, 12.8, 14.8, 15.8, 18.0, 19.4, 21.5, 23.8, 25.6, 28.7, 31.0]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [33.4, 34.0, 36.0, 38.0, 42.0, 45.0, 48.0, 51.0]}
  t_washer:
    - {given: {size: {bolt: [M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36]}}, expect: [2.5, 2.5, 3.0, 3.0, 3.0, 3.0, 4.0, 4.0, 4.0, 5.0, 5.0]}
    - {given: {size: {bolt: [M39, M42, M45, M48, M52, M56, M60, M64]}}, expect: [6.0, 8.0, 8.0, 8.0, 8.0, 10.0, 10.0, 10.0]}
  f_yb:
    - {given: {bolt_class: {bolt: [4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9]}}, expect: [240, 320, 300, 400, 480, 640, 900]}
  f_ub:
    - {given: {bolt_class: {bolt: [4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9]}}, expect: [400, 400, 500, 500, 600, 800, 1000]}
  mu:
    - {given: {friction_class: {bolt: [A, B, C, D]}}, expect: [0.50, 0.40, 0.30, 0.20]}
  beta_w_table:
    - {given: {grade: {ply: [S235, S275, S355, S355N, S450, S275N, S420N, S460N, S275M, S355M, S420M, S460M, S235W, S355W, S460Q, S420, S460]}}, expect: [0.80, 0.85, 0.90, 0.90, 1.00, 0.85, 1.00, 1.00, 0.85, 0.90, 1.00, 1.00, 0.80, 0.90, 1.00, 1.00, 1.00]}
