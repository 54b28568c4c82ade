#!/usr/bin/env python3
"""Measures epure against its speed targets, on Linux. It takes about five minutes.

usage: bench/speed.py EPURE [PART ...]

EPURE is a release build. The parts are one_report, kinds, growth and groups; the default is all of them.
`pip install typst` adds the comparison with stock Typst."""

import importlib.util
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
BELTS = PROJECT / "tests/cases/shaft-belts.yaml"
COURSE = "course: knuba"
STOCK = """import time, typst
start = time.perf_counter()
typst.compile("export/main.typ", output="stock.pdf", font_paths=["export/fonts"], ignore_system_fonts=True)
print(time.perf_counter() - start)"""

Cost = namedtuple("Cost", "wall cpu megabytes")


def run(*arguments) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen([EPURE, *map(str, arguments)], stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"epure {arguments} failed")
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def median(costs) -> Cost:
    return Cost(*map(statistics.median, zip(*costs)))


def written(name: str, text: str) -> str:
    Path(name).write_text(text)
    return name


def ciphers(count: int) -> list[str]:
    return [f"{number * 337 % 1000:03}" for number in range(count)]


def batch(task: str, count: int, *flags) -> Cost:
    rows = "".join(f"Student {number},{cipher}\n" for number, cipher in enumerate(ciphers(count)))
    with tempfile.TemporaryDirectory() as folder:
        return run("batch", written("task.yaml", task), written("roster.csv", "student,cipher\n" + rows), "-o", folder, *flags)


def show(what: str, figure: str, target: str):
    print(f"{what:58}{figure:>18}   {target}", flush=True)


def one_report():
    run("build", BELTS, "-o", "own.pdf", "--typst", "export")
    has_typst = importlib.util.find_spec("typst")
    stock = lambda: float(subprocess.check_output([sys.executable, "-c", STOCK])) if has_typst else None
    pairs = [(run("build", BELTS, "-o", "own.pdf"), stock()) for _ in range(31)]
    own = median(cost for cost, _ in pairs)
    show("build of shaft-belts", f"{own.wall * 1e3:.0f} ms, {own.megabytes:.0f} MB", "aim: 80 ms, 60 MB")
    if has_typst:
        ratio = statistics.median(cost.wall / seconds for cost, seconds in pairs)
        show("  over stock Typst on its export", f"{ratio:.2f}", "at most 1.15")


def kinds():
    """Every example of one problem, and the frame with three unknowns."""
    for path in sorted(PROJECT.glob("examples/*.yaml")) + [PROJECT / "tests/cases/frame-fixed-feet.yaml"]:
        text = path.read_text()
        if text.count("kind:") == 1:
            cost = median(run("build", path, "-o", "own.pdf") for _ in range(5))
            limit = 300 if "kind: frame" in text else 200
            show(f"build of {path.stem}", f"{cost.wall * 1e3:.0f} ms, {cost.megabytes:.0f} MB", f"under {limit} ms")
    year = median(run("build", written("year.yaml", "course: year\ncipher: 37")) for _ in range(3))
    show("build of the course year", f"{year.wall * 1e3:.0f} ms, {year.megabytes:.0f} MB", "")


def groups():
    thousand = batch(COURSE, 1000, "--jobs", 2)
    show("batch of 1,000", f"{thousand.wall:.0f} s, {thousand.megabytes:.0f} MB", "under 200 MB")
    show("  cores that its two jobs keep busy", f"{thousand.cpu / thousand.wall:.2f}", "at least 1.7")
    key = median(run("batch", written("task.yaml", COURSE), "--all", "--key-only", "-o", f"key{n}") for n in range(3))
    show("batch --all --key-only", f"{key.wall:.1f} s", "about 1 s")


def task(kind: str, pulleys: int, problems: int) -> str:
    belt, limit = (", diameter: 0.4 m, angle: 30 deg", "normal") if kind == "shaft" else ("", "shear")
    items = "".join(f"{{span: 0.1 m}}, {{pulley: {(-1) ** n * (n % 7 + 1)} kW{belt}}}, " for n in range(pulleys - 1))
    shaft = f"[{{bearing: A}}, {items}{{span: 0.1 m}}, {{pulley: balance}}, {{bearing: B}}]"
    problem = "- {{kind: {}, speed: {} rpm, allow: {{{}: 50 MPa}}, shaft: {}}}\n"
    return "problems:\n" + "".join(problem.format(kind, 300 + n, limit, shaft) for n in range(problems))


def bar(portions: int) -> str:
    items = "".join(f"{{span: 0.2 m, area: {4 + n % 3} cm2}}, {{force: {n % 7 - 3.5} kN}}, " for n in range(portions))
    return f"problems: [{{kind: bar, material: {{E: 200 GPa}}, bar: [{{fixed: A}}, {items}{{span: 0.2 m, area: 4 cm2}}, {{fixed: B}}]}}]"


def beam(forces: int) -> str:
    items = "".join(f"{{span: 0.2 m}}, {{force: {n % 7 + 1} kN}}, " for n in range(forces))
    return f"problems: [{{kind: beam, beam: [{{pin: A}}, {items}{{span: 0.2 m}}, {{roller: B}}]}}]"


def growth():
    def tenfold(what: str, count: int, text):
        small, large = (median(run("build", written("big.yaml", text(n))) for _ in range(3)) for n in (count, 10 * count))
        show(f"{10 * count} {what} over {count}", f"{large.wall / small.wall:.1f}", "at most 12")

    tenfold("pulleys in torsion", 20, lambda count: task("torsion", count, 1))
    tenfold("pulleys on a shaft", 20, lambda count: task("shaft", count, 1))
    tenfold("portions of a bar", 20, bar)
    tenfold("forces on a beam", 20, beam)
    tenfold("problems", 5, lambda count: task("torsion", 4, count))


PARTS = {part.__name__: part for part in (one_report, kinds, growth, groups)}

if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1].startswith("-") or not set(sys.argv[2:]) <= set(PARTS):
        sys.exit(__doc__)
    EPURE = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as desk:
        os.chdir(desk)
        for name in sys.argv[2:] or PARTS:
            PARTS[name]()
