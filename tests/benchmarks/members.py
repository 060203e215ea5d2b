"""Whole-member checks and sizing: python -m tests.benchmarks.members"""

import time

from tests.design.members import ANGLE, EC3_ANGLE
from xl_tension.design import check_member, select_section

INDIAN_ANGLE = EC3_ANGLE | {"code": "IS800", "section": "ISA 100x100x10", "grade": "E250", "edge": 40}
COUNT = 3000


def best_time(work):
    times = []
    for _ in range(7):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def main():
    for member, name in ((ANGLE, "L"), (EC3_ANGLE, "L EU"), (INDIAN_ANGLE, "ISA")):
        distinct = [
            member | {"force": 50 + i / 100, "pitch": member["pitch"] + i / 1e4} for i in range(COUNT)
        ]
        rate = COUNT / best_time(lambda: [check_member(one) for one in distinct])  # noqa: B023
        sizing = max(
            best_time(lambda: select_section(member | {"force": member["force"] * scale}, name))  # noqa: B023
            for scale in (0.2, 0.5, 1, 1.5, 2, 4)
        )
        print(f"{member['code']:6} {rate:7,.0f} checks a second; sizing over {name}: {1000 * sizing:.1f} ms")


if __name__ == "__main__":
    main()
