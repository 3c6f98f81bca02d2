"""A small interFoam case that a test builds, runs and reads back."""

import functools
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import foam
import meshes
import numpy as np
import records

ROOT = Path(__file__).resolve().parents[2]
TUTORIALS = ROOT / "tutorials"
G = 9.81

ON_DEBIAN = "/solitaryBabenko/openfoam-" in os.environ.get("WM_PROJECT_DIR", "")

TEST_BUILDS = ROOT / "build/foam/tests"

# For the entry libs of the function objects in tests/functions
TEST_FUNCTIONS = f'("{TEST_BUILDS}/libtestFunctions.so")'

MPI_SETTINGS = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "OMPI_MCA_mpi_yield_when_idle": "1",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
}
if "MPICH" in os.environ.get("WM_MPLIB", ""):
    MPI_SETTINGS["LD_PRELOAD"] = f"{ROOT}/build/babenko/lib/libyieldWhenIdle.so"

# See runSolver in scripts/solitaryTutorial
KEEP_MEMORY = {"MALLOC_TOP_PAD_": str(2**28), "MALLOC_MMAP_THRESHOLD_": str(2**30)}


def run(command, cwd=None, fails=False, stdin=None, timeout=600, env=None):
    """The output of a command, with floating-point trapping on."""
    mpi = MPI_SETTINGS if "-parallel" in str(command) else {}
    result = subprocess.run(
        command,
        shell=isinstance(command, str),
        cwd=cwd,
        input=stdin,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        timeout=timeout,
        env=env or {**os.environ, **mpi, **KEEP_MEMORY, "FOAM_SIGFPE": "true"},
    )
    log = result.stdout
    start = re.search(r"FOAM FATAL|#0 ", log)
    assert (result.returncode != 0) == fails, log[start.start() if start else -2000 :]
    return log


class Exact:
    """A wave from babenkoWave, which tests/babenko checks against the tables."""

    def __init__(self, height, depth=1.0, options=""):
        self.command = f"babenkoWave -height {height} -depth {depth} {options}"
        self.summary = json.loads(run(self.command + " -json 2>/dev/null"))
        self.c = self.summary["celerity"]
        self.mass = self.summary.get("mass")

    def flow(self, x, z):
        x, z = np.broadcast_arrays(np.atleast_1d(x), z)
        points = "".join(f"{a:.17g} {b:.17g}\n" for a, b in zip(x, z))
        table = run(self.command + " -points - 2>/dev/null", stdin=points)
        return records.read_csv(table)

    def eta(self, x):
        return self.flow(x, 0)["eta"]

    def volume(self, start, end):
        nodes, weights = np.polynomial.legendre.leggauss(400)
        half = (end - start) / 2
        return half * weights @ self.eta(start + half * (1 + nodes))


exact = functools.lru_cache(maxsize=None)(Exact)


class Tank:
    """A box of water 1 m deep, with a wave of 0.3 m half way in at the inlet.

    Its air is real, as in most users' cases.
    Change the dictionaries that are its attributes, and then run a program.
    """

    def __init__(
        self,
        folder,
        size=(12, 1, 2),
        cells=(40, 1, 16),
        shape="hex",
        mapping=lambda points: points,
        inlets=("inlet",),
        **body,
    ):
        self.folder = Path(folder)
        self.alpha = "alpha.water"
        self.gravity = (0, 0, -G)
        self.wave = {
            "waveModel": "solitaryBabenko",
            "waveHeight": 0.3,
            "waterDepth": 1,
            "crestTime": 0.1,
        }
        self.waves = {"inlet": self.wave}
        self.control = {
            "libs": '("libsolitaryBabenko.so")',
            "startFrom": "latestTime",
            "stopAt": "endTime",
            "endTime": 0.06,
            "deltaT": 0.02,
            "writeControl": "timeStep",
            "writeInterval": 3,
            "writePrecision": 17,
            "maxCo": 1,
            "maxAlphaCo": 1,
        }

        flat = cells[1] == 1 and shape != "tet"
        types = {"bed": "wall", "far": "wall"}
        types.update({side: "empty" for side in ("south", "north") if flat})
        meshes.write_box(
            self / "constant/polyMesh", size, cells, shape, mapping, types, **body
        )

        shutil.copytree(ROOT / "tests/support/numerics", self / "system")
        self.copy("constant/transportProperties", "constant/turbulenceProperties")
        self.replace("constant/transportProperties", " 0.01;", " 1;")

        self.fields = {}
        self._set_conditions(inlets)
        self._written = False

    def _set_conditions(self, inlets):
        def field(name, dimensions, zero, wall, inlet, top):
            value = {"value": f"uniform {zero}"}
            patches = {
                "empty": {"type": "empty"},
                "processor": {"type": "processor", **value},
                '".*"': {"type": wall, **value},
                "top": {**top, **value},
                **{patch: {"type": inlet, **value} for patch in inlets},
            }
            self.fields[name] = {
                "dimensions": dimensions,
                "internalField": f"uniform {zero}",
                "boundaryField": patches,
            }

        open_top = {"type": "pressureInletOutletVelocity"}
        field("U", "[0 1 -1 0 0]", "(0 0 0)", "slip", "waveVelocity", open_top)
        air = {"type": "inletOutlet", "inletValue": "uniform 0"}
        field("alpha", "[0 0 0 0 0]", "0", "zeroGradient", "waveAlpha", air)
        total = {"type": "totalPressure", "p0": "uniform 0"}
        flux = "fixedFluxPressure"
        field("p_rgh", "[1 -1 -2 0 0]", "0", flux, flux, total)

    def __truediv__(self, name):
        return self.folder / name

    def copy(self, *names, tutorial="flume"):
        for name in names:
            shutil.copy(TUTORIALS / tutorial / name, self / name)

    def use(self, option):
        """sharpSurface with the rest of the tutorials' numerics, or sharpGravity with
        the tolerance that solitaryNumerics gives it."""
        foam.write(self / "constant/fvOptions", {"surface": {"type": option}})
        if option == "sharpSurface":
            self.copy("system/fvSchemes", "system/fvSolution")
        else:
            path = self / "system/fvSolution"
            path.write_text(path.read_text().replace("1e-11", "1e-10"))
        return self

    def add_option(self, name, kind, **entries):
        """After use(), which replaces the file."""
        if not (self / "constant/fvOptions").exists():
            foam.write(self / "constant/fvOptions", {})
        self.append(
            "constant/fvOptions", foam.entries({name: {"type": kind, **entries}})
        )

    def zone(self, name, start, end, **entries):
        """A relaxation zone between two points, or two values of x."""
        start, end = ((p, 0, 0) if np.isscalar(p) else p for p in (start, end))
        self.add_option(name, "solitaryZone", **{"from": start, "to": end}, **entries)

    def measure(self, name, kind, **entries):
        self.control.setdefault("functions", {})[name] = {"type": kind, **entries}

    def edit_in_mid_run(self, name, time):
        """Has the solver replace a file by the case's "edited", and notice at once."""
        self.control["runTimeModifiable"] = "yes"
        self.control["OptimisationSwitches"] = {"fileModificationSkew": 0}
        self.measure(
            "edit",
            "timeActivatedFileUpdate",
            libs='("libutilityFunctionObjects.so")',
            fileToUpdate=f'"<case>/{name}"',
            timeVsFile=[(time, '"<case>/edited"')],
        )

    def append(self, name, text):
        with open(self / name, "a") as file:
            file.write(text + "\n")

    def replace(self, name, old, new):
        text = (self / name).read_text()
        assert old in text
        (self / name).write_text(text.replace(old, new))

    def condition(self, field, patch, **entries):
        self.fields[field]["boundaryField"][patch] = entries

    def until(self, end, step=0.02):
        """Run to a time, and write only then."""
        steps = round(end / step)
        self.control.update(endTime=end, deltaT=step, writeInterval=steps)

    def write(self):
        foam.write(self / "system/controlDict", self.control)
        if self.waves is not None:
            foam.write(self / "constant/waveProperties", self.waves)
        gravity = {"dimensions": "[0 1 -2 0 0]", "value": self.gravity}
        foam.write(self / "constant/g", gravity, "uniformDimensionedVectorField")

        if not self._written:
            self.write_fields()

    def write_fields(self):
        self._written = True
        for name, field in self.fields.items():
            kind = "volVectorField" if name == "U" else "volScalarField"
            kind = "pointVectorField" if name == "pointDisplacement" else kind
            name = self.alpha if name == "alpha" else name
            foam.write(self / "0" / name, field, kind)

    def run(self, program, ranks=1, fails=False):
        self.write()
        if ranks > 1:
            program = f"mpirun -np {ranks} {program} -parallel"
        return run(program, self.folder, fails)

    def start(self, solver="interFoam", split=None):
        """Initialise and run, on the ranks of a split. Returns both logs."""
        ranks = self.decompose(split) if split else 1
        log = self.run("setSolitaryWave", ranks) + self.run(solver, ranks)
        if split:
            self.run("reconstructPar -withZero")
        return log

    def set_alpha(self, values):
        """Before anything has been run: fill the tank by hand."""
        self.fields["alpha"][
            "internalField"
        ] = f"nonuniform List<scalar> {len(values)} {foam.text(values.tolist())}"

    def fill(self, level=1.0):
        self.set_alpha((self.mesh.centres[:, 2] < level).astype(float))

    def decompose(self, counts, options=""):
        ranks = int(np.prod(counts))
        method = {
            "numberOfSubdomains": ranks,
            "method": "simple",
            "coeffs": {"n": counts},
        }
        foam.write(self / "system/decomposeParDict", method)
        self.run("decomposePar -force " + options)
        return ranks

    @functools.cached_property
    def mesh(self):
        return foam.Mesh(self / "constant/polyMesh")

    @property
    def times(self):
        names = [p.name for p in self.folder.iterdir() if re.match(r"\d", p.name)]
        return sorted(names, key=float)

    def mesh_at(self, time):
        folder = self / time / "polyMesh"
        if (folder / "faces").exists():
            return foam.Mesh(folder)
        if (folder / "points").exists():
            return foam.Mesh(self / "constant/polyMesh", folder / "points")
        return self.mesh

    def field(self, name, time=None, patch=None):
        """The cells' or a patch's values, by default at the last time."""
        time = time or self.times[-1]
        source = foam.read(self / time / (self.alpha if name == "alpha" else name))
        mesh = self.mesh_at(time)
        if patch is None:
            return foam.values(source, "internalField", mesh.size)
        faces = mesh.patches[patch]
        source = foam.patch_source(source, patch)
        return foam.values(source, "value", faces.stop - faces.start)

    def flux(self, time):
        """phi on every face."""
        flux = np.zeros(len(self.mesh.faces))
        flux[: len(self.mesh.neighbour)] = self.field("phi", time)
        for patch, faces in self.mesh.patches.items():
            if "empty" not in foam.patch_source(foam.read(self / time / "phi"), patch):
                flux[faces] = self.field("phi", time, patch)
        return flux

    def water(self, time=None):
        time = time or self.times[-1]
        return self.field("alpha", time) @ self.mesh_at(time).volumes

    def discharge(self, time=None, patch="inlet"):
        """The sum of alpha U.S into the tank."""
        time = time or self.times[-1]
        mesh = self.mesh_at(time)
        flux = (self.field("U", time, patch) * mesh.areas[mesh.patches[patch]]).sum(1)
        return -self.field("alpha", time, patch) @ flux

    def surface(self, time=None, depth=1.0):
        """x and elevation of each column of a plain 2D tank."""
        time = time or self.times[-1]
        mesh = self.mesh_at(time)
        columns = len(np.unique(self.mesh.centres[:, 0].round(9)))
        volumes = mesh.volumes.reshape(-1, columns)
        water = (self.field("alpha", time).reshape(-1, columns) * volumes).sum(axis=0)
        top = mesh.points[:, 2].max()
        return mesh.centres[:columns, 0], top * water / volumes.sum(axis=0) - depth

    def table(self, function, name, start="0"):
        return records.read_table(function, name, self.folder, start)

    def columns(self, function, name):
        return records.read_columns(function, name, self.folder)


def integral(values, places):
    """By the trapezoidal rule, which NumPy 1 and 2 name differently."""
    return np.diff(places) @ (values[1:] + values[:-1]) / 2


def logged(log, label):
    """The number after a label in a log."""
    return float(re.search(label + r"\s*:\s*([-+.\de]+)", log).group(1))


def assert_bounded(tank, speed=4.0):
    alpha = tank.field("alpha")
    assert -1e-5 < alpha.min() and alpha.max() < 1 + 1e-5
    assert np.linalg.norm(tank.field("U")[alpha > 0.5], axis=1).max() < speed
