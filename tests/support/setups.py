"""Shapes, frames and checks that several files of tests use."""

import re
import shutil
import textwrap

import foam
import numpy as np
from tank import ROOT, run

ISO_SETTINGS = (
    "isoFaceTol 1e-8; surfCellTol 1e-6; nAlphaBounds 3; snapTol 0; clip true;"
)
Y_UP = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])


def turn(degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]])


def free_wave(tank, position, **keywords):
    """Make the tank's entry one for initialisation only."""
    tank.wave.update(
        direction=(1, 0, 0), crestPosition=(position, 0, 0), crestTime=None
    )
    tank.wave.update(keywords)
    tank.waves = {"wave": tank.wave}
    return tank


def bed(shape):
    """A map that lifts the bed to shape(x), and leaves the top at 2."""

    def mapping(points):
        lift = shape(points[:, 0]) * (1 - points[:, 2] / 2)
        return points + np.outer(lift, (0, 0, 1))

    return mapping


def jittered(points):
    """Inner points move at random, which warps the faces."""
    inner = (points > 0) & (points < points.max(axis=0))
    noise = np.random.default_rng(4).uniform(-1, 1, points.shape)
    return points + inner * noise * (0.08, 0.05, 0.02)


def snap(tank, name=None, shape=None, band=None, more=""):
    """Cut out a body with snappyHexMesh, and refine the cells in a box once."""
    shutil.copy(ROOT / "tests/support/snappyHexMeshDict", tank / "system")
    controls = "refinementSurfaces {"
    controls += f"{name} {{ level (0 0); }} }}" if name else "}"
    geometry = f"{name} {{ {shape} }}" if name else ""
    if band:
        geometry += f"band {{ type searchableBox; {band} }}"
        controls += "refinementRegions { band { mode inside; levels ((1 1)); } }"

    tank.append(
        "system/snappyHexMeshDict",
        f"geometry {{ {geometry} }}\ncastellatedMeshControls {{ {controls} }}{more}",
    )
    tank.run("snappyHexMesh -overwrite")


def stock_numerics(tank):
    """In place of the tutorials'."""
    run([ROOT / "tests/support/useStockNumerics"], tank.folder)


def refine_at_surface(tank, interval, levels):
    refinement = {
        "dynamicFvMesh": "dynamicRefineFvMesh",
        "refineInterval": interval,
        "field": "alpha.water",
        "lowerRefineLevel": 0.001,
        "upperRefineLevel": 0.999,
        "unrefineLevel": 10,
        "nBufferLayers": 1,
        "maxRefinement": levels,
        "maxCells": 100000,
        "correctFluxes": [(name, "none") for name in ("phi", "rhoPhi", "nHatf", "ghf")],
        "dumpLevel": "false",
    }
    foam.write(tank / "constant/dynamicMeshDict", refinement)


def close_ring(tank):
    """Join the tank's ends, which needs a wave that is for the start alone."""
    for name, other in (("inlet", "far"), ("far", "inlet")):
        path = tank / "constant/polyMesh/boundary"
        cyclic = f"{name} {{\ntype cyclic; neighbourPatch {other};"
        path.write_text(re.sub(name + r" {\ntype \w+;", cyclic, path.read_text()))
        for field in tank.fields:
            tank.condition(field, name, type="cyclic")


def assert_clean_error(log, *phrases):
    message = log[log.index("FOAM FATAL") :]
    for phrase in phrases:
        assert phrase in message
    assert not re.search(r"^#\d+ |stack trace", message, re.M)


def paste(tank, log):
    """Add each indented line of a message to the file that is named above it."""
    path = "system/fvSchemes"
    for line in re.split("at the ends? of", log)[1].split("From")[0].splitlines()[1:]:
        if named := re.match(r"  (\w+/\w+)", line):
            path = named[1]
        elif re.match(r"    .*[;}]$", line):
            tank.append(path, line)


def header_example(path):
    """The first dictionary or list in a source file's opening comment."""
    comment = re.sub(r"^// ?", "", (ROOT / "src" / path).read_text(), flags=re.M)
    entry = re.search(r"^    \w+\n    [{(].*?^    (}|\);)\n", comment, re.S | re.M)
    return textwrap.dedent(entry[0])
