#!/usr/bin/python3
"""Prints how the mac scheme's time and memory grow, on a lid-driven cavity at Mach 0.01.

The time for a cell and step is the difference between a long and a short run, over the steps
between them. Each step is one substep. The memory is the peak of the whole process.
"""

import argparse
import json
import math
import os
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

CASE = """format = 1
mesh.box = {{ from = {zeros}, to = {ones}, cells = {cells} }}
fluid = {{ viscosity = 1e-5, sound_speed = 100 }}
boundary.ymax = {{ type = "wall", velocity = {lid} }}
boundary."*" = {{ type = "wall" }}
scheme.name = "mac"
time = {{ step = {step!r}, end = {end!r} }}
output.fields = {fields}
"""


def run(cells: list[int], steps: int, threads: int, fields: bool = False) -> tuple[float, int]:
    """Returns the run's seconds and its peak memory in bytes."""
    step = 0.5 / cells[0]
    zeros = [0] * len(cells)
    with tempfile.TemporaryDirectory() as name:
        case = Path(name) / "cavity.flow.toml"
        text = CASE.format(
            zeros=zeros,
            ones=[1] * len(cells),
            cells=cells,
            lid=[1, *zeros[1:]],
            step=step,
            end=step * steps,
            fields=json.dumps(fields),
        )
        case.write_text(text, encoding="utf-8")
        command = [str(ROOT / "anymach"), "run", str(case), "--threads", str(threads)]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise SystemExit(f"The run on {cells} cells failed. Its case was:\n{text}")
        summary = json.loads((Path(name) / "cavity.results/summary.json").read_text("utf-8"))
    return float(summary["seconds"]), 1024 * usage.ru_maxrss


def nanoseconds(cells: list[int], threads: int, work: float) -> float:
    steps = math.ceil(work / math.prod(cells))
    extra = run(cells, 3 * steps, threads)[0] - run(cells, steps, threads)[0]
    return 1e9 * extra / (2 * steps * math.prod(cells))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=float, default=1e7, help="cells times steps of a short run")
    parser.add_argument("--side", type=int, default=256, help="of the cube whose memory is taken")
    options = parser.parse_args()
    # The first call may build the engine.
    subprocess.run([str(ROOT / "anymach"), "--version"], check=True, stdout=subprocess.DEVNULL)
    for small, large in (([320] * 2, [1000] * 2), ([48] * 3, [100] * 3)):
        first, second = (nanoseconds(cells, 2, options.work) for cells in (small, large))
        alone = nanoseconds(large, 1, options.work)
        print(f"{small}: {first:.0f} ns a cell and step; {large}: {second:.0f} ns")
        print(f"  growth {second / first:.2f}; two threads over one {alone / second:.2f}")
    peak = run([options.side] * 3, 1, 2, fields=True)[1]
    print(f"{options.side}^3 with field files: {peak / options.side**3:.0f} bytes a cell")


if __name__ == "__main__":
    main()
