#!/usr/bin/python3
"""Races gmshToFoam on a cube of tetrahedra, and prints one line of JSON.

Gmsh makes the mesh, in MSH 4.1 text, and another with a tenth of the cells. Both programs are timed
as whole processes. Beyond reading and connecting the cells, `anymach mesh info` checks them and
measures their quality, and gmshToFoam writes them in binary.
"""

import argparse
import json
import os
import shlex
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CELLS_PER_CUBED_SIZE = 4.5
SETTINGS = """FoamFile { version 2.0; format ascii; class dictionary; object controlDict; }
deltaT 1; writeInterval 1; writeFormat binary;"""


def make_mesh(folder: Path, cells: int) -> Path:
    """Meshes coarsely and splits every cell in eight, which is much quicker than meshing finely."""
    size = 2 * (CELLS_PER_CUBED_SIZE / cells) ** (1 / 3)
    geometry = folder / f"{cells}.geo"
    geometry.write_text(
        f"""SetFactory("OpenCASCADE"); Box(1) = {{0, 0, 0, 1, 1, 1}};
        Physical Surface("walls") = {{1:6}}; Physical Volume("fluid") = {{1}};
        Mesh.MeshSizeMin = {size}; Mesh.MeshSizeMax = {size}; Mesh 3; RefineMesh;
        Mesh.MshFileVersion = 4.1; Save "{cells}.msh";\n"""
    )
    subprocess.run(["gmsh", "-v", "0", str(geometry), "-"], check=True)
    return geometry.with_suffix(".msh")


def measure(command: list[str], output: Path) -> dict[str, float]:
    """Returns the wall time and the peak resident memory of a process."""
    environment = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}
    with output.open("w") as out:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=subprocess.DEVNULL, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise SystemExit(f"{shlex.join(command)} failed")
    seconds = round(time.perf_counter() - start, 2)
    return {"seconds": seconds, "megabytes": round(usage.ru_maxrss / 1024)}


def run_ours(anymach: list[str], mesh: Path) -> dict[str, float]:
    """The median of three runs, of which the first may also build the program."""
    output = mesh.with_suffix(".json")
    runs = [measure([*anymach, "mesh", "info", str(mesh), "--json"], output) for _ in range(3)]
    median = sorted(runs, key=lambda run: run["seconds"])[1]
    return {"cells": json.loads(output.read_text())["cells"]["tet"], **median}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cells", type=int, default=2_000_000)
    parser.add_argument("--anymach", default=shlex.quote(str(ROOT / "anymach")), metavar="COMMAND")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        anymach = shlex.split(options.anymach)
        small = run_ours(anymach, make_mesh(folder, options.cells // 10))
        mesh = make_mesh(folder, options.cells)
        large = run_ours(anymach, mesh)
        (folder / "system").mkdir()
        (folder / "system/controlDict").write_text(SETTINGS)
        peer = measure(["gmshToFoam", "-case", name, str(mesh)], folder / "log")
    growth = {key: round(large[key] / small[key], 2) for key in large}
    ratio = round(large["seconds"] / peer["seconds"], 3)
    result = {"ours": large, "gmshToFoam": peer, "ratio": ratio, "tenth": small, "growth": growth}
    print(json.dumps(result))


if __name__ == "__main__":
    main()
