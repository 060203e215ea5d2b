"""Published worked results, and the comparison of ours with them."""

import json
from pathlib import Path

CASES = Path(__file__).parent / "cases"


def load_cases(code):
    """The cases of one code, by id."""
    lines = (CASES / f"{code}.jsonl").read_text(encoding="utf-8").splitlines()
    return {case["id"]: case for case in map(json.loads, lines)}
