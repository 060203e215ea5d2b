import csv
from pathlib import Path

import pytest

from xl_tension.sections import find_section
from xl_tension.units import SI

LINES = Path(__file__).with_name("reference.csv").read_text(encoding="utf-8").splitlines()
ROWS = list(csv.DictReader(line for line in LINES if not line.startswith("#")))
# By a row's basis, the property that is deliberately low, and by how much at most.
LOWERED = {("mass", "area"): 0.025, ("name", "r_min"): 0.02}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["name"])
def test_agrees_with_finite_elements(row):
    section = find_section(row["name"], SI)
    ours = {"area": section.count * section.area, "x": section.x, "y": section.y, "r_min": section.r_min}
    tolerance = 0.007 if row["basis"] == "table" else 0.0005
    for key, value in ours.items():
        if row[key]:
            assert -LOWERED.get((row["basis"], key), tolerance) <= value / float(row[key]) - 1 <= tolerance, (
                key
            )
