#!/usr/bin/python3
"""Measures runs of ranks.flow.toml on several ranks of one thread, and prints one line of JSON.

speed    the seconds of a step, and of the whole process, on one rank and on two
memory   the pressure iterations and the largest live heap, on one rank and on many
traffic  what the busiest of many ranks sends in a step, as counted by Open MPI
"""

import argparse
import csv
import json
import os
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CASE = Path(__file__).with_suffix(".flow.toml")
STEP = 0.01
LOCAL = {"OMPI_MCA_btl": "self,vader", "ANYMACH_JAVA_OPTIONS": "-Danymach.progress=1"}


@dataclass
class Bench:
    folder: Path
    side: int
    scheme: str

    def start(self, ranks: int, steps: int, **variables: str) -> subprocess.Popen[str]:
        command = [str(ROOT / "anymach"), "run", str(CASE), f"--out={self.folder / 'out'}"]
        command += [f"--ranks={ranks}", "--threads=1", f"--set=scheme.name={self.scheme}"]
        command += [f"--set=mesh.box.cells={[self.side] * 3}", f"--set=time.end={steps * STEP}"]
        return subprocess.Popen(
            command,
            env=os.environ | LOCAL | variables,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        )

    def pressure_iterations(self, first: int, last: int) -> float:
        with (self.folder / "out/history.csv").open(encoding="utf-8") as file:
            rows = [row for row in csv.DictReader(file) if first <= int(row["step"]) <= last]
        return sum(float(row["pressure_iterations"]) for row in rows) / len(rows)


def steps_of(process: subprocess.Popen[str]) -> Iterator[int]:
    """Follows a run to its end, and yields each step that it reports."""
    assert process.stderr is not None
    others = []
    for line in process.stderr:
        if match := re.match(r"step (\d+),", line):
            yield int(match[1])
        else:
            others.append(line)
    if process.wait() not in (0, 130):
        raise SystemExit("".join(others))


def speed(bench: Bench, steps: int) -> dict[str, float]:
    figures = {}
    for ranks in (1, 2):
        start = time.perf_counter()
        marks = [(step, time.perf_counter()) for step in steps_of(bench.start(ranks, steps))]
        figures[f"process_{ranks}"] = time.perf_counter() - start
        # The first steps build the solvers and wait for the compiler.
        marks = [mark for mark in marks if mark[0] >= 3]
        if len(marks) < 2:
            raise SystemExit("The run was too short to time: raise --steps.")
        figures[f"step_{ranks}"] = (marks[-1][1] - marks[0][1]) / (marks[-1][0] - marks[0][0])
    figures["step_speedup"] = figures["step_1"] / figures["step_2"]
    figures["process_speedup"] = figures["process_1"] / figures["process_2"]
    return figures


def solvers(pid: int) -> list[int]:
    """The processes at the tips of the tree below a process, or that process itself."""
    children = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, check=False).stdout
    return [tip for child in children.split() for tip in solvers(int(child))] or [pid]


def live_megabytes(pid: int) -> float:
    jcmd = Path(f"/proc/{pid}/exe").resolve().with_name("jcmd")
    histogram = subprocess.check_output([str(jcmd), str(pid), "GC.class_histogram"], text=True)
    return int(histogram.split()[-1]) / 1e6


def memory(bench: Bench, many: int) -> dict[str, float]:
    figures = {}
    for ranks in (1, many):
        process = bench.start(ranks, 100_000)
        for step in steps_of(process):
            if step >= 3 and f"heap_{ranks}" not in figures:
                figures[f"heap_{ranks}"] = max(map(live_megabytes, solvers(process.pid)))
                process.terminate()
        figures[f"iterations_{ranks}"] = bench.pressure_iterations(1, 3)
    figures["heap_share"] = figures[f"heap_{many}"] / figures["heap_1"]
    figures["iteration_growth"] = figures[f"iterations_{many}"] / figures["iterations_1"]
    return figures


def counts(bench: Bench, ranks: int, steps: int) -> list[list[float]]:
    """For each rank: its neighbours, messages, bytes, and collective calls."""
    process = bench.start(
        ranks,
        steps,
        OMPI_MCA_pml_monitoring_enable="2",
        OMPI_MCA_pml_monitoring_enable_output="3",
        OMPI_MCA_pml_monitoring_filename=str(bench.folder / "traffic"),
    )
    list(steps_of(process))
    table: list[list[float]] = []
    for rank in range(ranks):
        text = (bench.folder / f"traffic.{rank}.prof").read_text()
        sent = re.findall(r"^E\t\d+\t\d+\t(\d+) bytes\t(\d+) msgs", text, re.MULTILINE)
        calls = re.findall(r"^A2A\t\d+\t\d+ bytes\t(\d+) msgs", text, re.MULTILINE)
        messages = sum(int(count) for _, count in sent)
        size = sum(int(size) for size, _ in sent)
        table.append([len(sent), messages, size, sum(map(int, calls))])
    return table


def traffic(bench: Bench, ranks: int) -> dict[str, float]:
    """Takes the difference of two runs, which leaves out their start and their checkpoint."""
    short, long = counts(bench, ranks, 2), counts(bench, ranks, 4)
    figures = {"neighbours": max(row[0] for row in long)}
    for column, name in enumerate(("messages", "bytes", "reductions"), start=1):
        figures[name] = max(more[column] - less[column] for less, more in zip(short, long)) / 2
    figures["pressure_iterations"] = bench.pressure_iterations(3, 4)
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("measure", choices=["speed", "memory", "traffic"])
    parser.add_argument("--side", type=int, default=100, help="cells along an edge of the cube")
    parser.add_argument("--scheme", default="pressure-correction")
    parser.add_argument("--steps", type=int, default=8, help="for speed")
    parser.add_argument("--ranks", type=int, default=16, help="for memory and traffic")
    options = parser.parse_args()
    subprocess.run([ROOT / "anymach", "--version"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.side, options.scheme)
        if options.measure == "speed":
            figures = speed(bench, options.steps)
        else:
            figures = (memory if options.measure == "memory" else traffic)(bench, options.ranks)
    print(json.dumps({name: round(value, 3) for name, value in figures.items()}))


if __name__ == "__main__":
    main()
