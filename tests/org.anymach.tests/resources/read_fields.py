"""Checks with VTK and meshio that field files hold AnalyticFlow.linear on a unit square or cube."""

import importlib
import sys

try:
    meshio, numpy, xml, verdict, support = map(
        importlib.import_module,
        [
            "meshio",
            "numpy",
            "vtkmodules.vtkIOXML",
            "vtkmodules.vtkFiltersVerdict",
            "vtkmodules.util.numpy_support",
        ],
    )
except ImportError:
    sys.exit(77)


def check(path: str) -> None:
    pieces = path.endswith(".pvtu")
    reader = xml.vtkXMLPUnstructuredGridReader() if pieces else xml.vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    sizes = verdict.vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    data = sizes.GetOutput().GetCellData()
    arrays = {
        data.GetArrayName(i): support.vtk_to_numpy(data.GetArray(i))
        for i in range(data.GetNumberOfArrays())
    }
    # Corners in the wrong order give negative volumes.
    size = arrays["Volume"] + arrays["Area"]
    assert size.min() > 0 and abs(size.sum() - 1) < 1e-12, (path, size.min(), size.sum())
    if pieces:
        assert numpy.allclose(arrays["density"], 20 + arrays["pressure"]), path
        return
    mesh = meshio.read(path)
    for name in ["density", "pressure", "velocity", "speed", "mach", "vorticity", "divergence"]:
        assert numpy.array_equal(numpy.concatenate(mesh.cell_data[name]), arrays[name]), name
    for block, pressure in zip(mesh.cells, mesh.cell_data["pressure"]):
        # A pyramid's centroid is a quarter of the way from its base to its apex.
        weights = [3, 3, 3, 3, 4] if block.type == "pyramid" else None
        centroids = numpy.average(mesh.points[block.data], axis=1, weights=weights)
        assert abs(1 + centroids @ [2, -3, 0.5] - pressure).max() < 1e-13, path


for argument in sys.argv[1:]:
    check(argument)
print(f"read {len(sys.argv) - 1} files")
