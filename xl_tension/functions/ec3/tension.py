"""Cross-section resistance, block tearing and partial factors."""

from xl_tension.codes.ec3 import tension
from xl_tension.codes.ec3.factors import ANNEXES, Factors
from xl_tension.functions.arguments import FU, FY, Choice, Flag, Quantity
from xl_tension.functions.ec3.arguments import ANET, GAMMA_M0, GAMMA_M2_JOINT, GAMMA_M2_SECTION, A
from xl_tension.functions.registry import function
from xl_tension.units import Dimension


@function(
    "EC3_NPL_RD",
    *(FY, A, GAMMA_M0),
    returns=Dimension.FORCE,
    clause="EN 1993-1-1 6.2.3 (6.6)",
    example=((355, 5000), 1775),
    metric_only=True,
)
def npl_rd(fy: float, a: float, gamma_m0: float) -> float:
    """Plastic resistance of the gross section, Npl,Rd."""
    return tension.npl_rd(fy, a, gamma_m0)


@function(
    "EC3_NU_RD",
    *(FU, ANET, GAMMA_M2_SECTION),
    returns=Dimension.FORCE,
    clause="EN 1993-1-1 6.2.3 (6.7)",
    example=((510, 4707), 1728.4),
    metric_only=True,
)
def nu_rd(fu: float, anet: float, gamma_m2: float) -> float:
    """Ultimate resistance of the net section, Nu,Rd. An angle on one leg also needs EC3_ANGLE_NU_RD."""
    return tension.nu_rd(fu, anet, gamma_m2)


@function(
    "EC3_NNET_RD",
    *(FY, ANET, GAMMA_M0),
    returns=Dimension.FORCE,
    clause="EN 1993-1-1 6.2.3 (6.8)",
    example=((355, 4707), 1671),
    metric_only=True,
)
def nnet_rd(fy: float, anet: float, gamma_m0: float) -> float:
    """Yield resistance of the net section in a category C (slip-resistant) connection, Nnet,Rd."""
    return tension.nnet_rd(fy, anet, gamma_m0)


@function(
    "EC3_NT_RD",
    *(FY, FU, A, ANET),
    Flag("category_c", "TRUE where the connection must not slip at the ultimate limit state", default=False),
    *(GAMMA_M0, GAMMA_M2_SECTION),
    returns=Dimension.FORCE,
    clause="EN 1993-1-1 6.2.3",
    example=((355, 510, 6260, 4661), 1711.5),
    metric_only=True,
)
def nt_rd(
    fy: float, fu: float, a: float, anet: float, category_c: bool, gamma_m0: float, gamma_m2: float
) -> float:
    """Tension resistance of a concentrically loaded section with holes: the least of 6.6, 6.7 and, in
    category C, 6.8."""
    return tension.nt_rd(fy, fu, a, anet, category_c, gamma_m0, gamma_m2)


@function(
    "EC3_IS_DUCTILE",
    *(FY, FU, A, ANET, GAMMA_M0, GAMMA_M2_SECTION),
    returns=Dimension.NONE,
    clause="EN 1993-1-1 6.2.3(3)",
    example=((235, 360, 1000, 920), True),
    metric_only=True,
)
def is_ductile(fy: float, fu: float, a: float, anet: float, gamma_m0: float, gamma_m2: float) -> bool:
    """TRUE if Npl,Rd is below Nu,Rd, as capacity design asks."""
    return bool(
        tension.ductility_ratio(tension.npl_rd(fy, a, gamma_m0), tension.nu_rd(fu, anet, gamma_m2)) < 1
    )


@function(
    "EC3_BLOCK_TEARING",
    *(FY, FU),
    Quantity("anv", "Net area in shear", Dimension.AREA),
    Quantity("ant", "Net area in tension", Dimension.AREA),
    Flag(
        "eccentric", "TRUE for an eccentric load (3.10), as on an angle; default FALSE (3.9)", default=False
    ),
    *(GAMMA_M0, GAMMA_M2_JOINT),
    returns=Dimension.FORCE,
    clause="EN 1993-1-8 3.10.2",
    example=((275, 430, 2210, 770, True), 483.3),
    metric_only=True,
)
def block_tearing(
    fy: float, fu: float, anv: float, ant: float, eccentric: bool, gamma_m0: float, gamma_m2: float
) -> float:
    """Block tearing resistance, Veff,1,Rd or Veff,2,Rd."""
    return tension.block_tearing(fy, fu, anv, ant, eccentric, gamma_m0, gamma_m2)


@function(
    "EC3_GAMMA",
    Choice("annex", f"One of {', '.join(ANNEXES)}", ANNEXES),
    Choice(
        "factor",
        '"M0", "M2 section" (EN 1993-1-1) or "M2 joint" (EN 1993-1-8)',
        {"M0": "gamma_m0", "M2 section": "gamma_m2_section", "M2 joint": "gamma_m2_joint"},
    ),
    returns=Dimension.NONE,
    clause="EN 1993-1-1 6.1; EN 1993-1-8 Table 2.1",
    example=(("UK", "M2 section"), 1.1),
    units=False,
    metric_only=True,
)
def gamma(annex: Factors, factor: str) -> float:
    """A partial factor for buildings, by national annex."""
    return float(getattr(annex, factor))
