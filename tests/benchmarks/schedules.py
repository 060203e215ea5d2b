"""Schedules and force tables: python -m tests.benchmarks.schedules [MEMBERS]"""

import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import openpyxl
import xlsxwriter

from tests.design.members import EC3_ANGLE

FORCE_ROWS = 500_000


def write(path, rows):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)


def schedule(count, rng):
    yield ["id", *EC3_ANGLE]
    for mark in range(count):
        section = rng.choice(["L120x80x12", "L120x120x10", "L150x150x12"])
        yield [
            f"T{mark}",
            *(
                EC3_ANGLE
                | {
                    "section": section,
                    "force": rng.uniform(50, 450),
                    "length": rng.uniform(1e3, 6e3),
                    "pitch": rng.randint(60, 110),
                }
            ).values(),
        ]


def command_time(*words):
    start = time.perf_counter()
    subprocess.run(
        [Path(sys.executable).with_name("xl-tension"), "check", *words], capture_output=True, check=False
    )
    return time.perf_counter() - start


def main(count):
    rng = random.Random(0)
    with tempfile.TemporaryDirectory() as name:
        source, output, forces = (Path(name) / file for file in ("in.xlsx", "out.xlsx", "forces.csv"))
        write(source, schedule(count, rng))
        ours = command_time(source, "-o", output)
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        assert output.exists()
        start = time.perf_counter()
        openpyxl.load_workbook(source).save(output)
        print(
            f"{count:,} members: {ours:.1f} s, {peak:.0f} MB; openpyxl: {time.perf_counter() - start:.1f} s"
        )
        write(source, schedule(1000, rng))
        lines = (
            f"T{row % 1000},C{row // 1000},Combination,{rng.uniform(0, 400):.3f},0,0\n"
            for row in range(FORCE_ROWS)
        )
        forces.write_text("Frame,OutputCase,CaseType,P,M2,M3\nText,Text,Text,KN,KN-m,KN-m\n" + "".join(lines))
        print(f"{FORCE_ROWS:,} force rows: {command_time(source, '--forces', forces, '--json'):.1f} s")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10_000)
