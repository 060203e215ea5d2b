import pytest

from tests.verification.comparison import CODES, compare, load_cases

CASES = [
    pytest.param(code, case, id=f"{code} {mark}")
    for code, module in CODES.items()
    for mark, case in load_cases(code).items()
    if mark not in module.LEFT_OUT
]


@pytest.mark.parametrize(("code", "case"), CASES)
def test_published_result(code, case):
    comparisons = compare(code, case)
    assert comparisons
    for quantity, _, expected, ours in comparisons:
        assert ours == pytest.approx(expected, rel=0.01), f"{quantity} in {case['source']}"
