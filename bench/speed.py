#!/usr/bin/env python3
"""Measures epure against its speed targets, on Linux. It takes about ten minutes.

usage: bench/speed.py EPURE      (a release build; `pip install typst` adds the comparison with Typst)"""

import importlib.util
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

BELTS = Path(__file__).resolve().parent.parent / "tests/cases/shaft-belts.yaml"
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
    show("build of shaft-belts", f"{own.wall * 1e3:.0f} ms, {own.megabytes:.0f} MB", "aim: 100 ms, 60 MB")
    if has_typst:
        ratio = statistics.median(cost.wall / seconds for cost, seconds in pairs)
        show("  over stock Typst on its export", f"{ratio:.2f}", "at most 1.15")


def sharing(name: str, task: str):
    """The same 100 students by `build` and by `batch`. Each round puts the batches between two halves of
    the builds, so that a drifting machine favours neither."""

    def builds(half: list[str]) -> float:
        return sum(run("build", written("one.yaml", f"{task}\ncipher: {cipher}")).cpu for cipher in half)

    rounds, group = [], ciphers(100)
    for _ in range(5):
        cold = builds(group[::2])
        one, two = batch(task, len(group), "--jobs", 1), batch(task, len(group), "--jobs", 2)
        cold += builds(group[1::2])
        rounds.append((one.cpu / cold, two.cpu / cold, one.wall / two.wall))
    alone, paired, gain = map(statistics.median, zip(*rounds))
    show(f"{name}: batch CPU over cold, 1 and 2 jobs", f"{alone:.2f}, {paired:.2f}", "at most 0.75")
    show("  two jobs against one", f"{gain:.2f}", "at least 1.7")


def groups():
    for problem in ("torsion", "shaft"):
        sharing(f"knuba, {problem}", f"{COURSE}\nproblems: [{{from: {problem}}}]")
    sharing("knuba, both problems", COURSE)
    hundred, thousand = batch(COURSE, 100), batch(COURSE, 1000)
    show("batch of 1,000", f"{thousand.wall:.0f} s, {thousand.megabytes:.0f} MB", "under 200 MB")
    show("  memory over that for 100", f"{thousand.megabytes / hundred.megabytes:.2f}", "at most 1.3")
    key = median(run("batch", written("task.yaml", COURSE), "--all", "--key-only", "-o", "keys") for _ in range(3))
    show("batch --all --key-only", f"{key.wall:.1f} s", "under 5 s")


def task(kind: str, pulleys: int, problems: int) -> str:
    belt, limit = (", diameter: 0.4 m, angle: 30 deg", "normal") if kind == "shaft" else ("", "shear")
    items = "".join(f"{{span: 0.1 m}}, {{pulley: {(-1) ** n * (n % 7 + 1)} kW{belt}}}, " for n in range(pulleys - 1))
    shaft = f"[{{bearing: A}}, {items}{{span: 0.1 m}}, {{pulley: balance}}, {{bearing: B}}]"
    problem = "- {{kind: {}, speed: {} rpm, allow: {{{}: 50 MPa}}, shaft: {}}}\n"
    return "problems:\n" + "".join(problem.format(kind, 300 + n, limit, shaft) for n in range(problems))


def growth():
    def seconds(*size) -> float:
        return median(run("build", written("big.yaml", task(*size))) for _ in range(3)).wall

    for kind in ("torsion", "shaft"):
        show(f"{kind}: 200 pulleys over 20", f"{seconds(kind, 200, 1) / seconds(kind, 20, 1):.1f}", "at most 12")
    show("torsion: 50 problems over 5", f"{seconds('torsion', 4, 50) / seconds('torsion', 4, 5):.1f}", "at most 12")


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    EPURE = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as desk:
        os.chdir(desk)
        for measure in (one_report, growth, groups):
            measure()
