part: rolled_section
title: A rolled I or H section
note: Its strength goes by the thickness of its flange.

needs:
  section: {like: i_section}

supplies: {t: t_f, A_g: A_I}
checks: [section_limits]
