# The ids of quantities and checks in the results of format 1, under the UK annex.
angle:
  quantities: >
    A A_L A_eff_angle A_g A_net A_net_angle A_nt A_nv A_s D_1 D_2 F_b_Rd F_b_group_Rd F_clamp F_group_Ed F_group_Rd
    F_p_C F_p_full F_s_Rd F_t_Ed F_t_Ed_ser F_v_Ed F_v_Ed_ser F_v_Rd F_v_bolt_Rd F_v_share L L_1 L_2 L_j N N_Ed
    N_net_Rd N_pl_Rd N_ser N_t_net_Rd N_u_Rd V_bolt V_eff_Ed V_eff_Rd alpha_b alpha_d alpha_d_end alpha_d_inner
    alpha_v angle_section b_L beta_Lf beta_angle beta_close beta_p bolt_class bolts_outlast_ply c_normal c_oversized
    c_slot category connected_leg countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max d_corners d_flats e_1
    e_1_angle e_1_slot e_2 e_2_angle e_2_slot e_allowed_max e_allowed_min e_end e_far e_side_1 e_side_2 eccentric
    edge_bolt end_bolt exposure f_u f_u_product f_ub f_y f_y_product f_yb friction_class g_root gamma_M0 gamma_M2
    gamma_M2_net gamma_M3 gamma_M3_ser grade h_L h_head h_leg h_nut has_e_1 has_e_2 has_gusset has_p_1 has_p_2 has_ply
    has_section hole in_compression inner_bolt is_angle k_1 k_1_edge k_1_inner k_cut k_hole k_s k_small k_v l_nt l_nv
    l_play long_slot mu n_1 n_2 n_b n_planes n_ply outer_ply oversized p_1 p_1_slot p_2 p_2_slot p_allowed_max p_far
    p_strip path_exists preloaded r_L s ser.F_group_Ed ser.F_v_share single_lap_row size slip_resistant slot_across
    slot_along slotted small_bolt_in_wide_hole stagger staggered t t_L t_b t_pack threads_in_shear_plane volume
  checks: >
    bearing block_tearing bolt_shear greatest_edge_distance greatest_spacing gross_section hole_clears_root
    least_edge_distance least_end_distance least_gauge least_pitch net_section nut_clears_root preloadable_class slip
base_plate:
  quantities: >
    A A_bearing A_s F_b_Rd F_f_Rd F_v_Rd F_vb_2_Rd F_vb_Rd L M_Ed N_Ed N_c_Ed N_j_Rd V_Ed V_base_Rd a a_least alpha_b
    alpha_cc alpha_d alpha_d_end alpha_d_inner alpha_v b b_flange b_web beta_w beta_w_table bolt_class c c_normal
    c_oversized c_slot column.b_f column.beta_w column.beta_w_table column.d_c column.f_u column.f_u_product
    column.f_w_d column.f_y column.f_y_product column.grade column.h column.h_w column.r column.section column.t_f
    column.t_w countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max e_1 e_1_slot e_2 e_2_slot e_allowed_min
    edge_bolt end_bolt f_cd f_ck f_jd f_u f_u_product f_ub f_w_d f_y f_y_product f_yb gamma_C gamma_M0 gamma_M2 grade
    h_p has_anchors has_e_1 has_e_2 has_p_1 has_p_2 hole inner_bolt k_1 k_1_edge k_1_inner k_cut k_hole k_j k_small
    k_v l_flange l_play l_web long_slot n_1 n_2 n_b outer_ply oversized p_1 p_1_slot p_2 p_2_slot s single_lap_row
    size slot_across slot_along slotted small_bolt_in_wide_hole stagger staggered t t_b t_grout threads_in_shear_plane
    volume weld.F_w_Rd weld.f_vw_d weld.f_w_d weld.t_thinner
  checks: >
    anchor_edge anchor_spacing base_shear concrete_bearing grout_thickness least_throat weld.thinnest_welded_part
    weld_shear
bolt:
  quantities: >
    A A_s B_p_Rd F_b_Ed F_b_Rd F_clamp F_p_C F_p_Cd F_p_full F_s_Rd F_t_Ed F_t_Ed_ser F_t_Rd F_total F_v_Ed F_v_Ed_ser
    F_v_Rd F_v_bolt_Rd L L_j N N_ser V V_bolt V_ser alpha_b alpha_d alpha_d_end alpha_d_inner alpha_v beta_Lf beta_p
    bolt_class c_normal c_oversized c_slot category countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max
    d_corners d_flats d_m e_1 e_1_slot e_2 e_2_slot e_allowed_max e_allowed_min e_far edge_bolt end_bolt exposure f_u
    f_u_product f_ub f_y f_y_product f_yb friction_class gamma_M2 gamma_M3 gamma_M3_ser gamma_M7 grade h_head h_nut
    has_e_1 has_e_2 has_layout has_p_1 has_p_2 has_ply hole in_compression inner_bolt k_1 k_1_edge k_1_inner k_2 k_cut
    k_hole k_s k_small k_v l_play long_slot mu n_planes outer_ply oversized p_1 p_1_slot p_2 p_2_slot p_allowed_max
    p_far preloaded s single_lap_row size slip_resistant slot_across slot_along slotted small_bolt_in_wide_hole
    stagger staggered t t_b t_pack threads_in_shear_plane
  checks: >
    bearing bolt_shear bolt_tension greatest_edge_distance greatest_spacing least_edge_distance least_end_distance
    least_gauge least_pitch preloadable_class punching shear_and_tension slip
bracket:
  quantities: >
    A A_cut A_nt A_nv A_s C_icr D_1 D_2 D_cut D_x D_y F_b_Ed F_b_Rd F_b_max_Rd F_clamp F_nil F_p_C F_p_full F_push
    F_s_Rd F_t_Ed F_t_Ed_ser F_t_Rd F_v_Ed F_v_Ed_icr F_v_Ed_ser F_v_Rd F_v_bolt_Rd F_v_el F_v_el_max F_x F_x_el
    F_x_icr F_y F_y_el F_y_icr I_cut I_holes L L_1 L_2 L_j M M_0 M_cut M_ser N_cut R_icr S_holes V_bolt V_cut V_dir
    V_eff_Ed V_eff_Rd V_res V_x V_x_ser V_y V_y_ser W_cut alpha_b alpha_d alpha_d_end alpha_d_inner alpha_v
    bar_to_plastic beta_Lf beta_p bolt_class by_centre c_normal c_oversized c_slot category countersink countersunk
    cut_threads d d_0 d_0_1 d_0_2 d_0_max d_flats e_1 e_1_slot e_2 e_2_slot e_ahead e_allowed_max e_allowed_min
    e_behind e_beside e_beyond e_bottom e_end e_far e_least e_left e_right e_side_1 e_side_2 e_top eccentric edge_bolt
    end_bolt exposure f_net_d f_u f_u_product f_ub f_y f_y_product f_yb friction_class gamma_M0 gamma_M2 gamma_M2_net
    gamma_M3 gamma_M3_ser grade grid.line_of_bolt grid.row_of_bolt group.L group.e_2_slot group.has_e_2 group.has_p_1
    group.p_1_slot group.p_2_slot h_cut h_head h_nut has_e_2 has_p_1 has_p_2 has_ply has_support hole icr_gain
    icr_power icr_rate in_compression inner_bolt is_cut k_1 k_1_edge k_1_inner k_2 k_cut k_hole k_s k_small k_turn k_v
    l_nt l_nv l_play loaded_across loading long_slot method mu n_b n_columns n_planes n_ply n_rows outer_ply oversized
    p_1 p_1_slot p_2 p_2_slot p_above p_ahead p_allowed_max p_behind p_below p_beside p_far p_least p_least_beside
    p_left p_nearest p_right p_strip p_widest p_x p_y path_exists plastic_distribution plate.A_v_net plate.V_gross_Rd
    plate.V_net_Rd plate.f_y_V_d plate.rho_V preloaded pushes_ahead pushes_behind ser.F_v_el ser.F_x_el ser.F_y_el
    ser.M_0 ser.k_turn sigma_cut single_lap_row size slip_resistant slot_across slot_along slotted
    small_bolt_in_wide_hole sum_r2 t t_b t_pack tears_ahead threads_in_shear_plane u_c u_high u_low upright v_cut
    volume x_0 x_b x_icr x_load x_max x_min y_0 y_b y_icr y_load y_max y_min
  checks: >
    bearing block_tearing block_tearing_both_ways bolt_shear force_distribution greatest_edge_distance
    greatest_spacing group_is_stable least_edge least_spacing least_spacing_across plate_bending plate_shear
    preloadable_class slip
end_plate:
  quantities: >
    A A_s A_tee A_v_end A_v_net D_1 D_p F_b_Rd F_group_Ed F_joint F_tie F_v_Ed F_v_Rd F_v_bolt_Rd F_v_guide_Rd
    F_v_share F_web_u_Rd L L_1 L_j V_Ed V_bolt V_eff_Ed V_gross_Rd V_net_Rd V_other V_support W_N W_p a a_least
    alpha_b alpha_d alpha_d_end alpha_d_inner alpha_v b b_pull beam.A_I beam.A_root beam.A_v beam.b_f beam.beta_w
    beam.beta_w_table beam.d_c beam.d_nb beam.d_nt beam.f_u beam.f_u_product beam.f_w_d beam.f_y beam.f_y_product
    beam.grade beam.h beam.h_w beam.l_n beam.notched beam.r beam.section beam.t_f beam.t_w beta_Lf beta_p beta_w
    beta_w_table bolt_class c_normal c_oversized c_slot category countersink countersunk cut_threads d d_0 d_0_1 d_0_2
    d_0_max d_corners d_flats d_pull d_w doubly_notched e_1 e_1_slot e_2 e_2_slot e_allowed_max e_allowed_min e_end
    e_far e_n e_side_1 e_w eccentric edge_bolt end_bolt exposure f_u f_u_product f_ub f_w_d f_y f_y_product gamma_M0
    gamma_M2 gamma_M2_net gamma_Mu grade group.F_b_group_Rd group.bolts_outlast_ply h_N h_head h_nut h_p h_pull h_stem
    half.A_nt half.A_nv half.D_2 half.L_2 half.V_eff_Rd half.e_side_2 half.has_p_2 half.l_nt half.n_2 half.path_exists
    has_e_1 has_e_2 has_p_1 has_p_2 has_ply has_support hole in_compression inner_bolt k_1 k_1_edge k_1_inner k_2
    k_cut k_hole k_small k_v l_n_max l_nv l_play l_row l_tie long_slot m n n_1 n_2 n_T n_b n_planes n_ply outer_ply
    oversized p_1 p_1_slot p_2 p_2_slot p_allowed_max p_far p_strip preloaded prying r_fillet s shallow single_lap_row
    size slip_resistant slot_across slot_along slotted small_bolt_in_wide_hole stagger staggered strip.A_v
    strip.V_pl_Rd support.A_v support.A_v_net support.F_b_Rd support.V_net_Rd support.V_pl_Rd support.alpha_b
    support.alpha_d support.alpha_d_end support.d_clear support.e_1 support.e_1_slot support.e_2 support.e_2_slot
    support.edge_bolt support.end_bolt support.f_u support.f_u_product support.f_y support.f_y_product support.grade
    support.group.F_b_group_Rd support.group.bolts_outlast_ply support.has_e_1 support.has_e_2 support.inner_bolt
    support.k_1 support.k_1_edge support.t support.t_b support.t_ductile t t_b t_ductile t_pack t_stem t_stub_method
    threads_in_shear_plane tie.F_T_12_Rd tie.F_T_1_Rd tie.F_T_2_Rd tie.F_T_3_Rd tie.F_T_Rd tie.F_t_Rd tie.M_pl_1_Rd
    tie.M_pl_2_Rd tie.T_mode tie.l_eff_1 tie.m_pl_Rd volume w web.V_pl_Rd web.f_y_V_d web.rho_V web_slenderness
    weld.a_full weld.f_w_d weld.t_thinner y_tee z_notch z_plate z_web_top
  checks: >
    beam_shear bolt_clears_web bolt_group_shear greatest_edge_distance greatest_spacing least_edge_distance
    least_end_distance least_gauge least_pitch least_throat notch_bending notch_depth notch_length plate_bearing
    plate_bending plate_block_tearing plate_depth plate_fits_web plate_gross_shear plate_is_flexible plate_net_shear
    preloadable_class support_bearing support_edge_distance support_end_distance support_shear support_tying tie_plate
    tie_web usual_details web_shear weld.full_strength_weld weld.thinnest_welded_part
fin_plate:
  quantities: >
    A AB.A_v AB.A_v_net AB.V_net_Rd AB.V_pl_Rd ABCD.rho_V A_nt A_nv A_s A_tee A_v_end A_v_net BC.A_v BC.A_v_net
    BC.V_net_Rd BC.V_pl_Rd D_1 D_2 D_p E F_AB_Rd F_BC_Rd F_b_Ed F_b_Rd F_b_tie_Rd F_joint F_tie F_v_Ed F_v_Rd
    F_v_bolt_Rd F_v_el F_web_u_Rd F_x_el F_y_el L L_1 L_2 L_j M_0 M_BC_Rd M_web_Rd N_u_tie_Rd V_BC_Ed V_Ed V_LT_Rd
    V_bend_Rd V_bolt V_eff_Ed V_eff_Rd V_gross_Rd V_net_Rd V_other V_support V_web_Rd V_x V_y W_N W_p a a_least
    alpha_b alpha_d alpha_d_end alpha_d_inner alpha_v b_pull beam.A_I beam.A_root beam.A_v beam.b_f beam.d_c beam.d_nb
    beam.d_nt beam.e_1_web beam.e_2_web beam.f_u beam.f_u_product beam.f_y beam.f_y_product beam.g_h beam.grade beam.h
    beam.h_w beam.l_n beam.notched beam.r beam.section beam.t_f beam.t_w beta_Lf beta_p beta_w beta_w_table bolt_class
    c_normal c_oversized c_slot category countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max d_flats d_pull
    doubly_notched e_1 e_1_slot e_2 e_2_slot e_allowed_max e_allowed_min e_end e_far e_side_1 e_side_2 e_tie
    e_tie_other e_web_above e_web_below each.F_b_Rd each.L each.alpha_b each.alpha_d each.alpha_d_end
    each.alpha_d_inner each.e_1 each.e_1_slot each.e_2 each.e_2_slot each.edge_bolt each.end_bolt each.has_e_1
    each.has_e_2 each.has_p_1 each.has_p_2 each.inner_bolt each.k_1 each.k_1_edge each.k_1_inner each.n_1 each.n_2
    each.p_1 each.p_1_slot each.p_2 each.p_2_slot each.s eccentric edge_bolt end_bolt exposure f_u f_u_product f_ub
    f_w_d f_y f_y_product gamma_M0 gamma_M1 gamma_M2 gamma_M2_net gamma_Mu grade h_N h_head h_nut h_p h_pull h_stem
    has_e_1 has_e_2 has_p_1 has_p_2 has_ply has_support hole in_compression inner_bolt k_1 k_1_edge k_1_inner k_cut
    k_hole k_small k_turn k_v l_AB l_n_max l_nt l_nv l_play lambda_LT lateral.Phi lateral.alpha_imp lateral.chi
    lateral.f_b_d lateral.lambda_bar line_of_bolt long_fin_plate long_slot n_1 n_2 n_b n_planes outer_ply oversized
    p_1 p_1_slot p_2 p_2_slot p_allowed_max p_far p_strip path_exists preloaded row_of_bolt s single_lap_row size
    slip_resistant slot_across slot_along slotted small_bolt_in_wide_hole stagger staggered sum_r2 support.A_v
    support.A_v_net support.D_p support.V_net_Rd support.V_pl_Rd support.beta_w support.beta_w_table support.d_clear
    support.f_u support.f_u_product support.f_w_d support.f_y support.f_y_product support.grade support.t t t_b t_pack
    threads_in_shear_plane tie.A_g tie.A_net tie.A_nt tie.A_nv tie.D_1 tie.D_2 tie.D_net tie.F_b_Rd tie.F_v_Rd
    tie.F_v_bolt_Rd tie.L tie.L_1 tie.L_2 tie.N_u_Rd tie.V_eff_Rd tie.alpha_b tie.alpha_d tie.alpha_d_end
    tie.alpha_d_inner tie.e_1_slot tie.e_2_slot tie.e_end tie.e_side_1 tie.eccentric tie.edge_bolt tie.end_bolt
    tie.f_net_d tie.has_e_1 tie.has_e_2 tie.has_p_1 tie.has_p_2 tie.inner_bolt tie.k_1 tie.k_1_edge tie.k_1_inner
    tie.l_nt tie.l_nv tie.n_straight tie.p_1_slot tie.p_2_slot tie.p_strip tie.path_exists tie.s tie.w_zigzag volume
    web.A_nt web.A_nv web.A_v_net web.F_b_tie_Rd web.N_u_tie_Rd web.V_eff_Rd web.V_net_Rd web.V_pl_Rd web.e_1
    web.e_end web.e_side_1 web.e_tie web.e_tie_other web.each.F_b_Rd web.each.alpha_b web.each.alpha_d
    web.each.alpha_d_end web.each.e_1 web.each.e_1_slot web.each.e_2 web.each.e_2_slot web.each.edge_bolt
    web.each.end_bolt web.each.has_e_1 web.each.has_e_2 web.each.k_1 web.each.k_1_edge web.f_y_V_d web.h_p web.l_nv
    web.path_exists web.rho_V web.t_b web.tie.A_g web.tie.A_net web.tie.A_nt web.tie.A_nv web.tie.F_b_Rd
    web.tie.N_u_Rd web.tie.V_eff_Rd web.tie.alpha_b web.tie.alpha_d web.tie.alpha_d_end web.tie.e_1_slot
    web.tie.e_2_slot web.tie.e_end web.tie.e_side_1 web.tie.edge_bolt web.tie.end_bolt web.tie.f_net_d web.tie.has_e_1
    web.tie.has_e_2 web.tie.k_1 web.tie.k_1_edge web.tie.l_nv web.tie.path_exists web_slenderness weld.a_full
    weld.f_w_d weld.t_thinner x_b y_b y_tee z z_notch z_p z_top_row z_web_top
  checks: >
    bolt_assembly bolt_shear clear_edges greatest_edge_distance greatest_spacing group_is_stable least_edge_distance
    least_end_distance least_gauge least_pitch least_throat notch_bending notch_depth notch_length plate_bearing
    plate_bending plate_block_tearing plate_buckling plate_depth plate_fits_web plate_gross_shear plate_net_shear
    plate_thickness preloadable_class support_punching support_shear support_tying tie_bolt_shear tie_plate_bearing
    tie_plate_block_tearing tie_plate_net_section tie_web_bearing tie_web_block_tearing tie_web_net_section
    web_bearing web_bending web_block_tearing web_edges web_gross_shear web_net_shear weld.full_strength_weld
    weld.thinnest_welded_part
moment_end_plate:
  quantities: >
    A A_s B_p_Rd E F_T_3_Rd F_above F_b_Rd F_b_least_Rd F_c_Rd F_c_fb_Rd F_c_wc_Rd F_other F_r_c F_r_ep F_r_fc
    F_r_least F_r_triangle F_r_wb F_r_wc F_settled F_t_Rd F_t_wb_Rd F_t_wc_Rd F_taken F_tension F_tr_Rd F_v_Rd
    F_v_bolt_Rd F_wp_Rd K_beam L L_b L_beam L_grip L_j M_Ed M_full_Rd M_j_Rd N_Ed N_fb_Rd N_j_limit S_j_ini S_rows
    V_Ed V_bolt V_j_Rd V_w_Rd V_wp_Rd a_c a_f a_least a_w alpha alpha_b alpha_d alpha_d_end alpha_d_inner alpha_v
    at_column_top b b_eff_c beam.A_I beam.A_root beam.A_v beam.I_y beam.L_span beam.M_V_Rd beam.M_c_Rd beam.M_pl_Rd
    beam.N_pl_Rd beam.V_pl_Rd beam.W_c beam.W_pl beam.b_f beam.beta_w beam.beta_w_table beam.c_flange beam.c_web
    beam.d_c beam.epsilon beam.f_u beam.f_u_product beam.f_w_d beam.f_y beam.f_y_product beam.grade beam.h beam.h_w
    beam.r beam.rho_V beam.section beam.t_f beam.t_w beam.z_root beside_flange beta beta_Lf beta_p beta_w beta_w_table
    bolt_class c_normal c_oversized c_slot c_welds category column.A_I column.A_root column.A_v column.M_pl_Rd
    column.V_pl_Rd column.W_pl column.b_f column.c_web column.d_c column.epsilon column.f_u column.f_u_product
    column.f_y column.f_y_product column.grade column.h column.h_w column.r column.s_top column.section
    column.sigma_web column.t_f column.t_w column.z_root compression.omega compression.omega_1 compression.omega_2
    compression.x_web countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max d_corners d_flats d_m d_w e e_1
    e_1_slot e_2 e_2_slot e_allowed_min e_c e_column_top e_first e_last e_n e_w e_x edge_bolt end_bolt f_u f_u_product
    f_ub f_w_d f_y f_y_product flange.B_p_Rd flange.F_T_12_Rd flange.F_T_1_Rd flange.F_T_2_Rd flange.F_T_Rd
    flange.F_b_Rd flange.M_pl_1_Rd flange.M_pl_2_Rd flange.T_mode flange.alpha flange.alpha_b flange.alpha_d
    flange.alpha_d_end flange.beside_flange flange.e_1_slot flange.e_2_slot flange.e_first flange.edge_bolt
    flange.end_bolt flange.has_e_1 flange.has_e_2 flange.k_1 flange.k_1_edge flange.k_bend flange.l_cp_first
    flange.l_cp_last flange.l_eff_1 flange.l_eff_cp flange.l_eff_nc flange.l_eff_row flange.l_fan flange.l_nc_first
    flange.l_nc_last flange.lambda_1 flange.lambda_1_lim flange.lambda_2 flange.lambda_2_lim flange.m flange.m_pl_Rd
    flange.n flange.t_b flange.within_curve flange_weld.F_w_T_Rd flange_weld.f_w_d frame gamma_M0 gamma_M1 gamma_M2
    grade h_head h_nut h_r has_e_1 has_e_2 has_p_1 has_p_2 has_ply has_shear_rows hole inner_bolt is_group k_1 k_10
    k_1_edge k_1_inner k_2 k_3 k_crush k_cut k_eff k_eq k_hole k_panel k_small k_triangle k_v k_wc k_web l_cp_first
    l_cp_last l_cp_x l_eff_1 l_eff_cp l_eff_nc l_eff_row l_fan l_flange_weld l_nc_first l_nc_last l_nc_x l_play
    l_pulled lambda_1 lambda_1_lim lambda_2 lambda_2_lim lambda_p long_slot m m_2 m_pl_Rd m_x n_1 n_2 n_T n_group
    n_planes n_shear n_tension outer_ply oversized p_1 p_1_slot p_2 p_2_slot p_down p_up plate.F_T_12_Rd
    plate.F_T_1_Rd plate.F_T_2_Rd plate.F_T_Rd plate.M_pl_1_Rd plate.M_pl_2_Rd plate.T_mode plate.e_n plate.k_bend
    plate.l_eff_1 plate.l_eff_cp plate.l_eff_nc plate.l_eff_row plate.m plate.n preloaded prying q_row r_fillet rho
    row_in_tension row_limit row_x s s_above s_below s_p sigma_com_Ed single_lap_row size slip_resistant slot_across
    slot_along slotted small_bolt_in_wide_hole stagger staggered stiffness_class strength_class t t_b t_pack t_stem
    t_stub_method t_washer tension.omega tension.omega_1 tension.omega_2 tension.x_web threads_in_shear_plane
    triangle_applies volume w web_weld.F_w_Rd web_weld.F_w_T_Rd web_weld.f_vw_d web_weld.f_w_d web_weld.t_thinner
    within_curve z_eq z_first z_flanges z_given z_highest z_inner z_listed z_lowest z_r z_s z_s_other z_web_top
  checks: >
    beam_shear bolts_clear_column_root bolts_clear_welds bolts_do_not_punch compression_weld.least_throat
    flange.least_edge_distance flange.least_end_distance flange_under_high_shear flange_weld.least_throat
    flange_weld_strength least_edge_distance least_end_distance least_gauge least_pitch moment plate_covers_flange
    preloadable_class vertical_shear web_weld.least_throat web_weld.thinnest_welded_part web_weld_shear
    web_weld_strength
pin:
  quantities: >
    E F_b_pin_Rd F_b_pin_Rd_ser F_pin_Ed F_pin_Ed_ser F_v_pin_Rd M_pin_Ed M_pin_Rd M_pin_Rd_ser N N_ser W_pin a_lug
    a_lug_min c_gap c_lug c_lug_min d d_0 f_u f_u_product f_up f_y f_y_pin f_y_product f_yp gamma_M0 gamma_M2
    gamma_M6_ser grade lug n_ply pin.d pin.d_hole pin.f_u pin.f_u_product pin.f_y pin.f_y_product pin.grade
    pin.replaceable replaceable sigma_h_Ed t t_inner t_outer volume w_lug z_pin
  checks: >
    lug_end lug_hole lug_side lug_thickness pin_bearing pin_bearing_in_service pin_bending pin_bending_in_service
    pin_contact pin_shear pin_shear_and_bending
splice:
  quantities: >
    A A_g A_net A_nt A_nv A_s D_1 D_2 D_net E F_b_Rd F_b_group_Rd F_clamp F_group_Ed F_group_Rd F_p_C F_p_full F_s_Rd
    F_t_Ed F_t_Ed_ser F_t_Rd F_v_Ed F_v_Ed_ser F_v_Rd F_v_bolt_Rd F_v_share L L_1 L_2 L_j N N_Ed N_net_Rd N_pl_Rd
    N_ser N_t_net_Rd N_u_Rd Phi V_bolt V_eff_Ed V_eff_Rd alpha_b alpha_d alpha_d_end alpha_d_inner alpha_imp alpha_v b
    b_bolts b_given b_plate beta_Lf beta_p bolt_class bolts_outlast_ply c_normal c_oversized c_slot category chi
    countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max d_flats e_1 e_1_slot e_2 e_2_slot e_allowed_max
    e_allowed_min e_end e_far e_side_1 e_side_2 eccentric edge_bolt end_bolt epsilon exposure f_b_d f_net_d f_u
    f_u_product f_ub f_y f_y_product f_yb friction_class gamma_M0 gamma_M1 gamma_M2 gamma_M2_net gamma_M3 gamma_M3_ser
    grade h_head h_nut has_covers has_e_1 has_e_2 has_p_1 has_p_2 has_ply has_section hole in_compression inner_bolt
    k_1 k_1_edge k_1_inner k_2 k_cut k_hole k_s k_small k_v l_nt l_nv l_play lambda_bar lambda_geo line_of_bolt
    long_slot mu n_1 n_2 n_b n_covers n_planes n_ply n_straight outer_ply oversized p_1 p_1_slot p_2 p_2_slot
    p_allowed_max p_far p_strip path_exists preloaded row_of_bolt s ser.F_group_Ed ser.F_v_share single_lap_row size
    slip_resistant slot_across slot_along slotted small_bolt_in_wide_hole stagger staggered t t_b t_pack
    threads_in_shear_plane volume w_zigzag
  checks: >
    bearing block_tearing bolt_shear buckling_between_bolts edge_outstand greatest_edge_distance greatest_spacing
    gross_section least_edge_distance least_end_distance least_gauge least_pitch least_staggered_gauge net_section
    preloadable_class slip
t_stub:
  quantities: >
    A_s B_p_Rd F_T_12_Rd F_T_1_Rd F_T_2_Rd F_T_3_Rd F_T_Rd F_rows_Rd F_t_Ed F_t_Rd F_tee_Rd L L_1 L_b L_b_limit L_grip
    M_pl_1_Rd M_pl_2_Rd N N_Ed T_mode V_bolt a_least alpha b beside_flange beta_w beta_w_table bolt_class c_normal
    c_oversized c_slot countersink countersunk cut_threads d d_0 d_0_1 d_0_2 d_0_max d_corners d_flats d_m d_w e e_1
    e_1_slot e_2 e_2_slot e_allowed_min e_first e_last e_n e_w f_u f_u_product f_ub f_w_d f_y f_y_product gamma_M0
    gamma_M2 grade h_head h_nut has_e_1 has_e_2 has_p_1 has_p_2 has_ply has_section hole is_group k_2 k_cut l_cp_first
    l_cp_last l_eff_1 l_eff_cp l_eff_nc l_fan l_nc_first l_nc_last l_play l_tee lambda_1 lambda_1_lim lambda_2
    lambda_2_lim long_slot m m_2 m_pl_Rd n n_1 n_2 n_T n_group outer_ply p_1 p_1_slot p_2 p_2_slot prying prying_is
    r_fillet s size slot_across slot_along slotted stagger staggered t t_b t_stem t_stub_method t_washer tee_mode
    volume w web.A_g web.N_pl_Rd web.a web.beta_w web.beta_w_table web.f_u web.f_u_product web.f_w_d web.f_y
    web.f_y_product web.grade web.r_root web.t weld.F_w_T_Rd weld.f_w_d welded within_curve z_first z_r
  checks: >
    bolt_clears_web least_edge_distance least_end_distance least_gauge least_pitch punching t_stub web_tension weld
    weld_throat
weld_group:
  quantities: >
    F_total F_w_Ed F_w_Rd F_w_eq I_det I_p I_xx I_xy I_yy L_lap L_w M M_0 M_x M_x_0 M_y M_y_0 N_Ed V_res V_x V_y a
    a_least bent_about_own_line beta_Lw beta_w beta_w_table f_u f_u_product f_vw_d f_w_d f_y f_y_product gamma_M2
    grade in_one_line l_w l_x l_y lap method q_L q_N q_T q_bend q_x q_y s_along sigma_perp sigma_w t t_other t_thicker
    t_thinner tau_par tau_perp volume x_1 x_2 x_c x_e x_load x_m y_1 y_2 y_c y_e y_load y_m
  checks: >
    least_throat least_weld_length thinnest_welded_part weld weld_normal_stress welds_are_stable
