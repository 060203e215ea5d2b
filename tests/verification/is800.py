"""The published IS 800 cases, worked with the spreadsheet functions."""

import math

from tests.calls import call
from xl_tension.codes.is800 import bolts, tension


def steel(given):
    return given["fy_MPa"], given["fu_MPa"]


def blocks(given, avg, avn, atg, atn, count=1):
    return {
        "Tdb_kN": count * call("IS800_TDB", *steel(given), avg, avn, atg, atn),
        "Tdb1_kN": tension.tdb1(*steel(given), avg, atn) / 1000,
        "Tdb2_kN": tension.tdb2(*steel(given), avn, atg) / 1000,
    }


def given_blocks(given):
    return blocks(given, *(given[f"{area}_mm2"] for area in ("Avg", "Avn", "Atg", "Atn")))


def gross(given):
    count = given.get("n_angles", given.get("n_channels", 1))
    ours = {"Tdg_kN": call("IS800_TDG", given["fy_MPa"], count * given["Ag_mm2"])}
    return ours | (
        {"slenderness": call("SLENDERNESS", given["KL_mm"], given["r_mm"])} if "KL_mm" in given else {}
    )


def with_shear_lag(given, anc, ago, *lag, count=1):
    tdn = count * call("IS800_TDN_ANGLE", *steel(given), anc, ago, *lag)
    return {
        "Anc_mm2": anc,
        "Ago_mm2": ago,
        "beta": call("IS800_ANGLE_BETA", *steel(given), *lag),
        "Tdn_kN": tdn,
    }


def legs(given):
    t = given["t_mm"]
    connected, w = (given.get(f"{leg}_leg_mm", given.get("leg_mm")) for leg in ("connected", "outstanding"))
    return call("IS800_LEG_AREA", connected, t, given.get("hole_mm")), call("IS800_LEG_AREA", w, t), w, t


def bolted_angle(given):
    anc, ago, w, t = legs(given)
    hole, n, w1, count = (
        given["hole_mm"],
        given["n_bolts"],
        given["gauge_from_heel_mm"],
        given.get("n_angles", 1),
    )
    lc = (n - 1) * given["pitch_mm"]
    ours = with_shear_lag(given, anc, ago, w, t, call("IS800_SHEAR_LAG_WIDTH", w, w1, t), lc, count=count)
    if "end_mm" in given:
        avg, atg = (given["end_mm"] + lc) * t, (given["connected_leg_mm"] - w1) * t
        ours |= gross(given) | blocks(given, avg, avg - (n - 0.5) * hole * t, atg, atg - hole * t / 2, count)
    return ours | {"Vdsb_shank_kN": call("IS800_BOLT_SHEAR", 4.6, given.get("d_mm", 20), 0, 1)}


def alpha_method(given):
    ours = gross(given) | given_blocks(given)
    alpha = call("IS800_TDN_ALPHA", given["fu_MPa"], given["net_section_factor"] * given["Ag_mm2"], 4)
    return ours | {"Tdn_alpha_kN": alpha, "ratio": given["T_kN"] / min(alpha, ours["Tdg_kN"], ours["Tdb_kN"])}


def plate(given):
    b, t = given["b_mm"], given["t_mm"]
    ours = {"An_mm2": call("NET_AREA_STAGGER", b, t, given["hole_mm"], given["holes_xy_mm"])}
    ours["An_punched_mm2"] = call(
        "NET_AREA_STAGGER", b, t, call("IS800_HOLE", 16, True), given["holes_xy_mm"][:1]
    )
    if "fy_MPa" in given:
        ours["Tdg_kN"] = call("IS800_TDG", given["fy_MPa"], b * t)
        ours["Tdn_kN"] = call("IS800_TDN", given["fu_MPa"], ours["An_mm2"])
    return ours


def bolt(given):
    fu, d, d0, e, p = (given[key] for key in ("fu_MPa", "d_mm", "hole_mm", "end_mm", "pitch_mm"))
    bearing = call("IS800_BOLT_BEARING", fu, 4.6, d, d0, given["t_mm"], e, p)
    return {
        "Vdsb_kN": call("IS800_BOLT_SHEAR", 4.6, d),
        "kb": bolts.kb(fu, given["fub_MPa"], d0, e, p),
        "Vdpb_kN": bearing,
    }


def balanced_welds(given):
    sizes = (given[key] for key in ("fu_MPa", "P_kN", "size_mm", "leg_mm", "c_mm"))
    lengths = {f"L_{side}_mm": length for side, length in call("IS800_BALANCED_WELDS", *sizes)}
    return lengths | {"fwd_MPa": call("IS800_WELD_STRESS", given["fu_MPa"])}


def weld_length(given):
    each = (
        100
        * given["P_kN"]
        / given["n_welds"]
        / call("IS800_FILLET_WELD", given["fu_MPa"], given["size_mm"], 100)
    )
    return {
        "fwd_MPa": call("IS800_WELD_STRESS", given["fu_MPa"]),
        "L_each_mm": each,
        "L_each_rounded_mm": 5 * math.ceil(each / 5),
    }


def channels(given):
    sizes = (given[key] for key in ("Anc_mm2", "Ago_mm2", "w_mm", "t_mm", "bs_mm", "Lc_mm"))
    return gross(given) | with_shear_lag(given, *sizes, count=given["n_channels"])


def welded_angle(given):
    anc, ago, w, t = legs(given)
    return gross(given) | given_blocks(given) | with_shear_lag(given, anc, ago, w, t, w, given["Lc_mm"])


def beta_at_its_floor(given):
    """The source gives only a beta below zero; a 20 mm joint has one too."""
    return (
        gross(given)
        | given_blocks(given)
        | with_shear_lag(given, given["Anc_mm2"], given["Ago_mm2"], 100, 12, 100, 20)
    )


OURS = {
    "staad-isa150x90x15": alpha_method,
    **dict.fromkeys(["staad-output-ismb250", "assign5-q5-isa150x75x10"], gross),
    "osdag-report-2mc100-welded": channels,
    **dict.fromkeys(
        [
            "design-manual-isa100x100x8",
            "assign5-q7-isa90x60x10",
            "student-isa90x60x6-short-leg",
            "student-2isa55x55x10",
        ],
        bolted_angle,
    ),
    **dict.fromkeys(
        ["notes-plate-200x10", "mcq-plate-200x10-m16", "gate-flat-70x6-net-area", "punched-holes-400x10"],
        plate,
    ),
    "assign5-q6-shear-lag-width": lambda given: {
        "bs_mm": call("IS800_SHEAR_LAG_WIDTH", given["w_mm"], given["gauge_from_heel_mm"], given["t_mm"])
    },
    **dict.fromkeys(["assign5-q9-balanced-weld", "balanced-weld-isa65x65x8"], balanced_welds),
    "welded-isa100x100x10": welded_angle,
    "sheet-isa100x100x12-beta-floor": beta_at_its_floor,
    "ioe2076-isa90x90x8": lambda given: (
        gross(given) | dict(zip(("Anc_mm2", "Ago_mm2"), legs(given), strict=False))
    ),
    "ioe2080-m20-bolt": bolt,
    "lap-joint-6mm": lambda given: bolt(given) | plate(given),
    "gate2012-fillet-weld": weld_length,
}
LEFT_OUT = {}
