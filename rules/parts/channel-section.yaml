part: channel_section
title: A rolled channel
note: Its strength goes by the thicker of its flange and its web.

needs:
  section: {like: channel_section}

supplies: {t: "Max(t_f_U, t_w_U)", A_g: A_U}
checks: [channel_limits]
