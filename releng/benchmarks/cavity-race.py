#!/usr/bin/python3
"""Races OpenFOAM on cavity-race.flow.toml, and prints one line of JSON.

Our time is the whole process, OpenFOAM's its solver alone; both have two cores. The error of each
is the root mean square, over the two centre lines, of the difference in the velocity across the
line from that of a finer run, which is kept in cavity-race.csv. Needs ../shared/peer.
"""

import argparse
import csv
import importlib
import itertools
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = Path(__file__).with_suffix(".csv")
CELLS = 64
END = 5.0

BLOCK = f"""vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
blocks (hex (0 1 2 3 4 5 6 7) ({CELLS} {CELLS} {CELLS}) simpleGrading (1 1 1));
boundary (lid {{ type wall; faces ((3 7 6 2)); }}); defaultPatch {{ name walls; type wall; }}"""


def run_ours(folder: Path, *settings: str) -> tuple[float, list[float]]:
    """Returns the seconds, and the velocities across the vertical and the horizontal line."""
    case = Path(__file__).with_suffix(".flow.toml")
    command = [str(ROOT / "anymach"), "run", str(case), "--out", str(folder), "--threads", "2"]
    start = time.perf_counter()
    subprocess.run([*command, *(f"--set={s}" for s in settings)], check=True, capture_output=True)
    seconds = time.perf_counter() - start
    profile: list[float] = []
    for line, column in (("vertical", "velocity_x"), ("horizontal", "velocity_y")):
        with (folder / "lines" / f"{line}.csv").open(encoding="utf-8") as file:
            profile += [float(row[column]) for row in csv.DictReader(file)]
    return seconds, profile


def run_openfoam(case: Path, steps: int, correctors: int) -> tuple[float, list[float]]:
    """The same for icoFoam, with backward differences in time and linear interpolation."""
    sys.path.insert(0, str(ROOT.parent / "shared/peer"))
    sys.dont_write_bytecode = True
    peer = importlib.import_module("openfoam")
    control = f"endTime {END}; deltaT {END / steps!r}; writeInterval {steps};"
    piso = f"PISO {{ nCorrectors {correctors}; pRefCell 0; pRefValue 0; }}"
    peer.configure(case, 1e-3, control, "backward", "linear", "orthogonal", piso, 0.001)
    peer.write(case, "system/blockMeshDict", "dictionary", BLOCK)
    subprocess.run(["blockMesh"], cwd=case, env=peer.ENV, check=True, capture_output=True)
    lid = ("fixedValue; value uniform (1 0 0)", "zeroGradient")
    peer.fields(case, "uniform (0 0 0)", "uniform 0", {"lid": lid, "walls": ("noSlip", lid[1])})
    # The cells are renumbered, and a field of their first numbers with them.
    numbers = peer.listed([str(cell) for cell in range(CELLS**3)])
    peer.write(
        case,
        "0/number",
        "volScalarField",
        f"dimensions [0 0 0 0 0 0 0]; internalField nonuniform List<scalar> {numbers};\n"
        'boundaryField { ".*" { type zeroGradient; } }',
    )
    seconds, _ = peer.solve(case, "icoFoam", 2)
    order = peer.read_field(case / "0/number")[:, 0].argsort()
    velocity = peer.last_field(case, "U")[order].reshape(CELLS, CELLS, CELLS, 3)
    middle = slice(CELLS // 2 - 1, CELLS // 2 + 1)
    vertical = velocity[middle, :, middle, 0].mean(axis=(0, 2))
    horizontal = velocity[middle, middle, :, 1].mean(axis=(0, 1))
    return seconds, [float(value) for value in itertools.chain(vertical, horizontal)]


def error(profile: list[float]) -> float:
    rows = [row for row in REFERENCE.read_text(encoding="utf-8").splitlines() if row[0] != "#"]
    table = list(csv.DictReader(rows))
    finer = [float(row[column]) for column in ("u_on_vertical", "v_on_horizontal") for row in table]
    return math.dist(profile, finer) / math.sqrt(len(finer))


def write_reference(folder: Path, cells: int) -> None:
    """The flow is symmetric about z = 0.5, so half the cube gives it."""
    half = f"mesh.box.cells=[{cells},{cells},{cells // 2}]"
    _, profile = run_ours(folder, half, "mesh.box.to=[1,1,0.5]", "boundary.zmax.type=slip")
    rows = [f"{(i + 0.5) / CELLS},{profile[i]:.7f},{profile[CELLS + i]:.7f}" for i in range(CELLS)]
    head = [f"# cavity-race.py --reference {cells}", "position,u_on_vertical,v_on_horizontal"]
    REFERENCE.write_text("\n".join(head + rows) + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of each program")
    parser.add_argument("--steps", type=int, default=250, help="OpenFOAM's time steps")
    parser.add_argument("--correctors", type=int, default=1, help="OpenFOAM's PISO correctors")
    parser.add_argument("--reference", type=int, metavar="CELLS", help="only redo the finer run")
    options = parser.parse_args()
    # The first call may build the engine.
    subprocess.run([str(ROOT / "anymach"), "--version"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.reference:
            write_reference(folder, options.reference)
            return
        runs = range(options.repeats)
        ours = [run_ours(folder / f"ours{run}") for run in runs]
        theirs = [
            run_openfoam(folder / f"theirs{run}", options.steps, options.correctors) for run in runs
        ]
    seconds = statistics.median(run[0] for run in ours)
    their_seconds = statistics.median(run[0] for run in theirs)
    figures = {
        "seconds": seconds,
        "openfoam_seconds": their_seconds,
        "ratio": seconds / their_seconds,
        "error": error(ours[0][1]),
        "openfoam_error": error(theirs[0][1]),
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main()
