"""Our answers to the published Eurocode 3 cases, through the spreadsheet functions."""

from tests.calls import call

CLASS_BY_FUB = {400: 4.6, 500: 5.6, 800: 8.8, 1000: 10.9}


def npl(i, area):
    return call("EC3_NPL_RD", i["fy_MPa"], area, i["gM0"])


def nu(i, area):
    return call("EC3_NU_RD", i["fu_MPa"], area, i["gM2"])


def nnet(i, area):
    return call("EC3_NNET_RD", i["fy_MPa"], area, i["gM0"])


def bearing(i, e1=None, p1=None, e2=None, p2=None, hole_type=None):
    bolt = (CLASS_BY_FUB[i["fub_MPa"]], i["d_mm"], i["d0_mm"])
    return call("EC3_BOLT_BEARING", i["fu_MPa"], *bolt, i["t_mm"], e1, p1, e2, p2, hole_type, None, i["gM2"])


def shear(i, d, planes=1, d0=None):
    return call("EC3_BOLT_SHEAR", CLASS_BY_FUB[i["fub_MPa"]], d, planes, True, d0, None, i["gM2"])


def tearing(i, anv, ant, eccentric, gamma_m2):
    return call("EC3_BLOCK_TEARING", i["fy_MPa"], i["fu_MPa"], anv, ant, eccentric, i["gM0"], gamma_m2)


def face(i, edge, pitch, holes):
    """Net area from a free edge to the centre of the last hole."""
    gross = (edge + (holes - 1) * pitch - i["d0_mm"] / 2) * i["t_mm"]
    return call("NET_AREA", gross, i["t_mm"], i["d0_mm"], holes - 1, "SI")


def angles(i):
    count, line = i["n_angles"], (i["n_bolts"], i["p1_mm"], i["d0_mm"])
    anet = call("NET_AREA", i["A_one_mm2"], i["t_mm"], i["d0_mm"], 1, "SI")
    return {
        "beta": call("EC3_ANGLE_BETA", *line),
        "Anet_mm2": count * anet,
        "NuRd_kN": count * call("EC3_ANGLE_NU_RD", i["fu_MPa"], anet, *line, i["gM2"]),
        "NplRd_kN": count * npl(i, i["A_one_mm2"]),
    }


def bearing_in_line(i):
    end, inner = bearing(i, e1=i["e1_mm"], e2=i["e2_mm"]), bearing(i, p1=i["p1_mm"], e2=i["e2_mm"])
    ours = {"Fb_end_kN": end, "Fb_inner_kN": inner, "Fv_kN": shear(i, i["d_mm"])}
    if "n_bolts" in i:  # a pair of angles puts the bolts in double shear
        bearings = [[end, 1], [inner, i["n_bolts"] - 1]]
        ours["n_times_min_kN"] = call("EC3_BOLT_GROUP", shear(i, i["d_mm"], 2), bearings)
    return ours


def chord_section(i):
    area = call("NET_AREA", i["A_mm2"], i["tf_mm"], i["d0_flange_mm"], i["n_flange_holes"], "SI")
    anet = call("NET_AREA", area, i["tw_mm"], i["d0_web_mm"], i["n_web_holes"], "SI")
    return {
        "Anet_mm2": anet,
        "NplRd_kN": npl(i, i["A_mm2"]),
        "NuRd_kN": nu(i, anet),
        "NnetRd_kN": nnet(i, anet),
    }


def chord(i):
    ours, mpl = chord_section(i), call("EC3_MPL_RD", i["fy_MPa"], i["Wplz_mm3"], i["gM0"])
    ratio = call("EC3_TENSION_BENDING", ours["NuRd_kN"], mpl, i["NEd_kN"], i["MEd_kNm"])
    return ours | {"MplRd_kNm": mpl, "interaction": ratio}


def chord_splice(i):
    ours, flange = chord_section(i), i["b_mm"] * i["tf_mm"]
    lost = i["n_flange_holes"] * i["d0_flange_mm"] * i["tf_mm"] * i["hole_offset_mm"]
    mpl = call("EC3_MPL_RD", i["fy_MPa"], i["Wplz_mm3"] - lost, i["gM0"])
    share = call("EC3_WEB_SHARE", i["A_mm2"], i["b_mm"], i["tf_mm"])
    return ours | {
        "flange_net_kN": nu(i, call("NET_AREA", flange, i["tf_mm"], i["d0_flange_mm"], 2, "SI")),
        "flange_gross_kN": npl(i, flange),
        "n": call("EC3_TENSION_BENDING", ours["NnetRd_kN"], mpl, i["NEd_kN"], 0),
        "a": share,
        "MplRd_net_kNm": mpl,
        "MNRd_kNm": call("EC3_MN_RD", mpl, ours["NnetRd_kN"], i["NEd_kN"], "I minor", share),
    }


def stagger(i):
    section = (i["A_mm2"], i["t_mm"], i["d0_mm"])
    straight = call("NET_AREA", *section, 1, "SI")
    zigzag = call("NET_AREA_CHAIN", *section, 2, [[i["s_mm"], i["p_mm"]]], "SI")
    return {
        "Anet_straight_mm2": straight,
        "Anet_zigzag_mm2": zigzag,
        "NnetRd_kN": nnet(i, min(straight, zigzag)),
    }


def slip(i):
    joints = {"M18_two_planes_kN": 2, "M22_one_plane_kN": 1, "M24_one_plane_kN": 1}
    bolt_class = CLASS_BY_FUB[i["fub_MPa"]]
    return {
        key: call("EC3_BOLT_SLIP", bolt_class, key[:3], i["mu"], planes, i["ks"], None, i["gM3"])
        for key, planes in joints.items()
    }


def corner_block(i):
    anv, ant = face(i, i["e1_mm"], i["p1_mm"], i["n1"]), face(i, i["e2_mm"], i["p2_mm"], i["n2"])
    return {
        "Anv_mm2": anv,
        "Ant_mm2": ant,
        "Veff2_kN": tearing(i, anv, ant, True, i["gM2"]),
    }


def web_blocks(i):
    """The tying force acts across the bolt line, so it tears out the block between the outer bolts."""
    gaps = i["n1"] - 1
    ant = call("NET_AREA", gaps * i["p1_mm"] * i["t_mm"], i["t_mm"], i["d0_mm"], gaps, "SI")
    anv = 2 * face(i, i["e2_mm"], i["p2_mm"], i["n2"])
    return corner_block(i) | {"Veff1_tying_kN": tearing(i, anv, ant, False, i["gM_tying"])}


def fin_tying(i):
    t, d0, lines = i["t_mm"], i["d0_mm"], i["n_across"]
    anet = call("NET_AREA", i["width_mm"] * t, t, d0, lines, "SI")
    ant = call("NET_AREA", (lines - 1) * i["p_across_mm"] * t, t, d0, lines - 1, "SI")
    anv = 2 * face(i, i["e_end_mm"], i["p_along_mm"], i["n_along"])
    return {
        "Anet_mm2": anet,
        "NuRd_kN": nu(i, anet),
        "Ant_mm2": ant,
        "Anv_mm2": anv,
        "Veff1_kN": tearing(i, anv, ant, False, i["gM2"]),
        "Fb_kN": bearing(i, i["e_end_mm"], i["p_along_mm"], i["e_side_mm"], i["p_across_mm"]),
    }


def bolt_table(i):
    ours, bolt_class = {}, CLASS_BY_FUB[i["fub_MPa"]]
    for size in i["As_mm2"]:
        ours[f"Fv_{size}_kN"] = shear(i, size, d0=14 if size == "M12" else None)
        ours[f"Ft_{size}_kN"] = call("EC3_BOLT_TENSION", bolt_class, size, i["k2"] < 0.9, None, i["gM2"])
    return ours


def bearing_table(i):
    return {
        f"Fb_M{row['d_mm']}_kN": bearing(i | row, row["e1_mm"], row["p1_mm"], row["e2_mm"], row["p2_mm"])
        for row in i["rows"]
    }


def weld_table(i):
    return {
        f"Fw_a{a}_kN_per_mm": call("EC3_FW_RD", i["fu_MPa"], i["beta_w"], a, i["gM2"])
        for a in i["throats_mm"]
    }


def pin(i):
    fy, d = i.get("fyp_MPa") or i["fy_MPa"], i["d_mm"]
    m_rd = call("EC3_PIN_BENDING", fy, d, False, i["gM0"])
    ours = {
        "Fv_kN": call("EC3_PIN_SHEAR", i["fup_MPa"], d, i["gM2"]),
        "Fb_kN_per_mm": call("EC3_PIN_BEARING", fy, d, 1, False, i["gM0"]),
        "MRd_Nm": 1000 * m_rd,
    }
    if "b_mm" in i:
        ours["F_at_MRd_kN"] = m_rd / call("EC3_PIN_MOMENT", 1, i["b_mm"], i["a_mm"], i["c_mm"])
    return ours


def section_formulas(i):
    steps = [list(pair) for pair in zip(i["s_mm"], i["p_mm"], strict=True)]
    anet = call("NET_AREA_CHAIN", i["A_mm2"], i["t_mm"], i["d0_mm"], i["n"], steps, "SI")
    return {
        "deduction_mm2": i["A_mm2"] - anet,
        "NplRd_kN": npl(i, i["A_mm2"]),
        "NuRd_kN": nu(i, i["Anet_mm2"]),
    }


def hole_types(i):
    kinds = {"normal_kN": "normal", "oversize_kN": "oversize", "slotted_kN": "short slot across"}
    return {key: bearing(i, e1=i["e1_mm"], e2=i["e2_mm"], hole_type=kind) for key, kind in kinds.items()}


OURS = {
    "notes-3.2b-L50": angles,
    "notes-3.2b-L60": angles,
    "MSB04-A6-angle": angles,
    "MSB04-A6-bearing": bearing_in_line,
    "SSB05-chord": chord,
    "SSB05-A-catC": chord_splice,
    "SSB05-B-stagger": stagger,
    "SSB05-B-gusset-net": lambda i: {"NnetRd_kN": nnet(i, i["Anet_mm2"])},
    "SSB05-B-bearing-angle": lambda i: {
        "Fb_inner_line_kN": bearing(i, p1=i["p1_mm"], p2=i["p2_mm"]),
        "Fb_edge_line_kN": bearing(i, p1=i["p1_mm"], e2=i["e2_mm"], p2=i["p2_mm"]),
    },
    "SSB05-B-bearing-gusset": lambda i: {
        "Fb_inner_kN": bearing(i, p1=i["p1_mm"], p2=i["p2_mm"]),
        "Fb_b2_kN": bearing(i, e1=i["e1_b2_mm"], p2=i["p2_mm"]),
        "Fb_b4_kN": bearing(i, e1=i["e1_b4_mm"], p2=i["p2_mm"]),
    },
    "SSB05-slip": slip,
    "MSB05-fin-block-ecc": corner_block,
    "MSB05-fin-tying": fin_tying,
    "MSB05-cleat-bearing": bearing_in_line,
    "orange-4.6": bolt_table,
    "orange-8.8-csk": bolt_table,
    "orange-10.9-csk": bolt_table,
    "orange-bearing-S355": bearing_table,
    "weld-table-S355": weld_table,
    "MSB05-weld-S275": weld_table,
    "wald-block": web_blocks,
    "wald-double-angle-bolts": lambda i: {
        "Fv_kN": shear(i, i["d_mm"], i["planes"]),
        "Fb_kN": bearing(i, p1=i["p1_mm"], e2=i["e2_mm"]),
    },
    "conde-pin": pin,
    "lbv-pin": pin,
    "blueprints-6.x": section_formulas,
    "blueprints-hole-types": hole_types,
}
LEFT_OUT = {"notes-3.2a": "Its only published figure is twice a catalogue area, which no clause computes."}
