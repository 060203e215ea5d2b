"""The published AISC cases, worked with the spreadsheet functions."""

from tests.calls import call
from xl_tension.codes.aisc360 import pins, shear_lag, welds
from xl_tension.units import US

METHODS = ("LRFD", "ASD")


def by_method(key, name, *values, times=1):
    ours = {f"{key}_{method}": times * call(name, *values, method) for method in METHODS}
    return ours | {f"{key}_Rn": times * call(name, *values, "nominal")}


def strengths(given, ag, ae=None, units="US"):
    ours = {
        "yield_LRFD": call("PHI_PN_YIELD", given["Fy"], ag, units),
        "yield_ASD": call("PN_OMEGA_YIELD", given["Fy"], ag, units),
    }
    if ae:
        ours["rupture_LRFD"] = call("PHI_PN_RUPTURE", given["Fu"], ae, units)
        ours["rupture_ASD"] = call("PN_OMEGA_RUPTURE", given["Fu"], ae, units)
    return ours


def member(given, edition=2022, units="US"):
    case, ag, ours = given["U_case"], given["Ag"], {}
    an = given.get("An", ag)
    if "holes" in given:
        an = call("NET_AREA", ag, given["t"], call("HOLE_DEDUCTION", given["d_bolt"]), given["holes"])
    if "tp" in given:
        an = call("NET_AREA", ag, given["t"], given["tp"] + given["slot_gap"], 2)
    xbar, l, bolts = given.get("xbar"), given.get("l"), given.get("bolts_per_line")
    if case == "7":
        u = call(
            "SHEAR_LAG_U_FLANGE", bolts, given["bf"], given["d_parent"], xbar, l, given["A_connected"] / ag
        )
    elif case == "8":
        u = call("SHEAR_LAG_U_ANGLE", bolts, xbar, l)
    elif case == "4":
        u = call("SHEAR_LAG_U_WELDS", xbar, l, given["w"])
    elif case == "2":
        u = call("SHEAR_LAG_U", xbar, l)
    elif case == "hss_rect_slot":
        tube = (given["B"], given["H"], given["t"], given["tp"])
        u, ours["xbar"] = (
            call("SHEAR_LAG_U_RECT_HSS", *tube, l, edition),
            shear_lag.rectangular_slot_xbar(*tube, edition),
        )
    elif case == "hss_round_slot":
        tube = (given["D"], given["tp"])
        u, ours["xbar"] = call("SHEAR_LAG_U_ROUND_HSS", *tube, l), shear_lag.round_slot_xbar(*tube, edition)
        ours["theta"] = shear_lag.round_slot_angle(*tube)
    else:
        u = given["U"]
    if "r" in given:
        ours["L_at_300"] = call("LENGTH_AT_300", given["r"])
    if "L" in given:
        ours["L_over_r"] = call("SLENDERNESS", given["L"], given["r"])
    ae = call("EFFECTIVE_AREA", an, u)
    return ours | {"An": an, "U": u, "Ae": ae} | strengths(given, ag, ae, units)


def pin_plate(given):
    t, w, a, d, dh = (given[key] for key in ("t", "w", "a", "d_pin", "d_hole"))
    return (
        {
            "be": call("PIN_EFFECTIVE_WIDTH", t, w, dh),
            "Asf": pins.shear_area(t, a, d),
            "Cr": pins.clearance_factor(d, dh, US),
        }
        | strengths(given, w * t)
        | by_method("rupture", "PIN_RUPTURE", given["Fu"], t, w, dh)
        | by_method("shear", "PIN_SHEAR_RUPTURE", given["Fu"], t, a, d, dh)
        | by_method("bearing", "PIN_BEARING", given["Fy"], t, d)
    )


def block(given, agv, anv, ant):
    areas = {"Agv": agv, "Anv": anv, "Ant": ant}
    return areas | by_method("block", "BLOCK_SHEAR", given["Fy"], given["Fu"], agv, anv, ant, 1)


def bolted_block(given):
    t, hole, bolts = given["t"], call("HOLE_DEDUCTION", given["d_bolt"]), given["bolts_per_line"]
    agv = 2 * t * (given["end"] + (bolts - 1) * given["pitch"])
    ant = call("NET_AREA", t * given["tension_length_total"], t, hole, given["tension_holes_total"])
    return block(given, agv, call("NET_AREA", agv, t, hole, 2 * bolts - 1), ant)


def tee_flange_block(given):
    agv, flange = (
        given["tw"] * given["shear_length"],
        given["Ag"] - given["tw"] * (given["d"] - given["kdes"]),
    )
    return block(
        given, agv, agv, call("NET_AREA", flange, given["tf"], call("HOLE_DEDUCTION", given["d_bolt"]), 2)
    )


def tee_stem_block(given):
    tf, hole = given["tf"], call("HOLE_DEDUCTION", given["d_bolt"])
    agv, inner = 2 * tf * given["shear_length"], given["Ag"] - tf * (given["bf"] - given["gauge"])
    return block(given, agv, call("NET_AREA", agv, tf, hole, 5), call("NET_AREA", inner, tf, hole, 1))


def fillets(given):
    ours = by_method(
        "weld",
        "FILLET_WELD",
        given["FEXX"],
        given["leg"],
        given["l"],
        given["angle"],
        True,
        times=given["welds"],
    )
    return ours | {"beta": welds.length_factor(given["l"], given["leg"])}


def bolt_group(given):
    d, (ply,), hole = given["d_bolt"], given["plies"], call("HOLE_SIZE", given["d_bolt"])
    clear = [ply["end_in"] - hole / 2] + [given["pitch"] - hole] * (given["bolts_per_line"] - 1)

    def one_bolt(lc, method):
        shear = call("BOLT_SHEAR", "A325-X", d, given["shear_planes"], None, method)
        return min(shear, call("BOLT_BEARING_TEAROUT", ply["Fu_ksi"], d, lc, ply["t_in"], None, method))

    return {
        f"group_{method}": given["lines"] * sum(one_bolt(lc, method) for lc in clear) for method in METHODS
    }


def whitmore(given):
    width, elsewhere = call("WHITMORE_WIDTH", given["w_start"], given["l"]), given.get("w_in_other_part", 0)
    area = (width - elsewhere) * given["t"] + elsewhere * given.get("t_other", 0)
    return {"whitmore_width": width, "Aw": area} | strengths(given, area)


def with_bending(given):
    ours, axial = {"Pey": call("EULER_PEY", given["Iy"], given["Lb"])}, strengths(given, given["Ag"])
    for method in METHODS:
        force, *moments = (given[f"{key}_{method}"] for key in ("P", "Mx", "Mcx", "My", "Mcy"))
        ours[f"Cb_multiplier_{method}"] = call("CB_MULTIPLIER", force, ours["Pey"], method)
        ours[f"ratio_{method}"] = call("TENSION_BENDING", force, axial[f"yield_{method}"], *moments)
    return ours


def staggered(given):
    an = call("NET_AREA_STAGGER", given["w"], given["t"], given["hole_deduction"], given["holes_xy"])
    return {"An": an, "net_width": an / given["t"]}


def named_chain(given):
    """Holes in a thicker element come off first; the steps all lie in one thickness."""
    hole, steps = given["hole_deduction"], given["staggers_s_g_t"]
    t = steps[0][2]
    others = [thickness for thickness in given["hole_thicknesses"] if thickness != t]
    equivalent_holes = len(given["hole_thicknesses"])
    ag = given["Ag"] - hole * sum(thickness - t for thickness in others)
    return {"An": call("NET_AREA_CHAIN", ag, t, hole, equivalent_holes, [step[:2] for step in steps])}


MEMBERS = (
    "v16-D1 v16-D2 v16-D3 v16-D4 v16-D5 v16-D6 v14-D2 v14-D3 staad16-W8X21 mv-HSS6-member v16-IIC1-member"
)
OURS = {
    **dict.fromkeys(MEMBERS.split(), member),
    "v13-D4": lambda given: member(given, edition=2016),
    "si-machinecalcs": lambda given: member(given, units="SI"),
    **dict.fromkeys(["v16-D7", "v13-D7"], pin_plate),
    "v16-D8": lambda given: by_method("yield", "EYEBAR", given["Fy"], given["t"], given["w"]),
    "v16-D9": staggered,
    **dict.fromkeys(
        ["T5-3-WT6X20", "T5-6-HSS6-C"], lambda given: strengths(given, given["Ag"], 0.75 * given["Ag"])
    ),
    "mv-WT8-block1": tee_flange_block,
    **dict.fromkeys(["mv-WT8-block2", "dg29-block-gusset"], bolted_block),
    "mv-WT8-block3": tee_stem_block,
    **dict.fromkeys(["mv-HSS6-weld", "v16-J1"], fillets),
    "mv-HSS6-wall": lambda given: (
        by_method("shear_yield", "SHEAR_YIELD", given["Fy"], given["Agv"])
        | by_method("shear_rupture", "SHEAR_RUPTURE", given["Fu"], given["Anv"])
    ),
    "mv-HSS6-gusset": lambda given: block(given, given["Agv"], given["Anv"], given["Ant"]),
    "dg29-bolts": bolt_group,
    **dict.fromkeys(["dg29-whitmore", "v16-IIC1-whitmore"], whitmore),
    "v16-H3": with_bending,
    **dict.fromkeys(["bg-plate", "bg-angle", "bg-W-mixed"], named_chain),
}
LEFT_OUT = {}
