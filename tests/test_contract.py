from tests.contract import promises, released


def test_nothing_released_is_taken_away():
    assert released() - set(promises()) == set()


def test_everything_public_is_listed():
    assert set(promises()) - released() == set(), "run python -m tests.contract"
