#!/usr/bin/python3
"""Has Gmsh, VTK, meshio and OpenFOAM write block.geo into block/, each in its own encodings."""

import importlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
BLOCK = HERE / "block"
GMSH = {
    "gmsh1.msh": "-format msh1",
    "gmsh22.msh": "-format msh22",
    "gmsh22-binary-order3.msh": "-format msh22 -bin -order 3",
    "gmsh40-parametric.msh": "-format msh40 -save_parametric -order 2",
    "gmsh41.msh": "",
    "gmsh41-binary-partitioned.msh": "-bin -part 2",
    "gmsh.su2": "",
    "gmsh-order2.vtk": "-order 2 -bin",
}
XML = [
    ("Ascii", "None"),
    ("Binary", "None"),
    ("Binary", "LZ4"),
    ("Appended", "LZMA"),
    ("Raw", "ZLib"),
]


def with_vtk() -> None:
    vtk = importlib.import_module("vtk")
    reader = vtk.vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(BLOCK / "meshio.vtu"))
    reader.Update()
    grid = reader.GetOutput()
    remarks = vtk.vtkStringArray()
    remarks.SetName("some remarks")
    for remark in ("two words", "", "x" * 70):
        remarks.InsertNextValue(remark)
    grid.GetFieldData().AddArray(remarks)
    grid.GetPoints().GetData().SetComponentName(1, "north")
    grid.GetPoints().GetData().GetRange(-1)
    for mode, compressor in XML:
        writer = vtk.vtkXMLUnstructuredGridWriter()
        writer.SetInputData(grid)
        writer.SetFileName(str(BLOCK / f"vtk-{mode}-{compressor}.vtu".lower()))
        getattr(writer, "SetDataModeTo" + mode.replace("Raw", "Appended"))()
        getattr(writer, "SetCompressorTypeTo" + compressor)()
        writer.SetEncodeAppendedData(mode != "Raw")
        writer.SetBlockSize(512)
        if mode == "Raw":
            writer.SetByteOrderToBigEndian()
            writer.SetHeaderTypeToUInt64()
        writer.Write()
    for name, version, file_type in (("vtk42-binary", 42, 2), ("vtk51", 51, 1)):
        writer = vtk.vtkUnstructuredGridWriter()
        writer.SetInputData(grid)
        writer.SetFileName(str(BLOCK / f"{name}.vtk"))
        writer.SetFileVersion(version)
        writer.SetFileType(file_type)
        writer.Write()


def with_meshio() -> None:
    meshio = importlib.import_module("meshio")
    mesh = meshio.read(BLOCK / "gmsh22.msh")
    mesh.field_data = {}
    del mesh.cell_data["gmsh:geometrical"]
    for name in ("meshio.vtk", "meshio.vtu", "meshio.mesh", "meshio.meshb"):
        meshio.write(BLOCK / name, mesh)
    mesh.cell_data = {}
    meshio.gmsh.write(BLOCK / "unnamed-gmsh40-binary.msh", mesh, "4.0", binary=True)


def with_openfoam(case: Path) -> None:
    (case / "system").mkdir()
    settings = """FoamFile { version 2.0; format ascii; class dictionary; object settings; }
    startFrom startTime; startTime 0; stopAt endTime; endTime 1; deltaT 1; writeInterval 1;
    writeControl timeStep; writeFormat binary; ddtSchemes {} gradSchemes {} divSchemes {}
    laplacianSchemes {} interpolationSchemes {} snGradSchemes {}"""
    for name in ("controlDict", "fvSchemes", "fvSolution"):
        (case / "system" / name).write_text(settings)
    environment = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}
    for command in (["gmshToFoam", str(BLOCK / "gmsh22.msh")], ["foamMeshToFluent"]):
        subprocess.run(command, cwd=case, env=environment, check=True, capture_output=True)
    shutil.copy(next((case / "fluentInterface").iterdir()), BLOCK / "fluent.msh")
    (BLOCK / "polyMesh").mkdir(exist_ok=True)
    for name in ("points", "faces", "owner", "neighbour", "boundary"):
        content = (case / "constant/polyMesh" / name).read_bytes()
        (BLOCK / "polyMesh" / name).write_bytes(content[content.index(b"FoamFile") :])


def main() -> None:
    for name, options in GMSH.items():
        command = ["gmsh", "-3", "block.geo", "-v", "0", "-o", f"block/{name}", *options.split()]
        subprocess.run(command, cwd=HERE, check=True)
    with_meshio()
    with_vtk()
    with tempfile.TemporaryDirectory() as case:
        with_openfoam(Path(case))


if __name__ == "__main__":
    main()
