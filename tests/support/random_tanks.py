"""Closed tanks drawn from a seed: a wave meets a solid, on a mesh of any kind.

Lengths are in depths until the mesh is made, which is then scaled. The wave starts
at START, and the solid stands near FRONT.
"""

import copy
import math
import random
import re
import shutil
from dataclasses import dataclass, replace

import foam
import numpy as np
from flows import (
    TWO_EQUATION_MODELS,
    add_porosity,
    add_turbulence,
    add_vegetation,
    select_zone,
    set_air,
    set_viscosity,
)
from setups import free_wave, snap, stock_numerics
from tank import TEST_FUNCTIONS, G, Tank, exact

LENGTH, START, FRONT = 10.0, 3.5, 7.0

SOLIDS = ("wall", "quay", "deck", "stairs", "slope", "cylinder", "pile", "thin wall")

MESHES = ("hexahedra", "long", "sheared", "prisms", "polygons", "tetrahedra")
MESHES += ("polyhedra", "band", "snapped", "snapped", "layered", "layered")

# Polygons and polyhedra are the duals of prisms and tetrahedra
FIRST_SHAPES = dict(prisms="prism", polygons="prism", tetrahedra="tet", polyhedra="tet")


@dataclass
class Draw:
    seed: int
    solid: str
    mesh: str
    in_3d: bool
    height: float
    depth: float
    no_slip: bool
    turbulence: str
    ranks: int
    lid: bool
    sigma: float
    air: float

    # The tank has a user's own fvSolution and fvOptions, and not the tutorials'
    own_settings: bool

    # Of a periodic wave, which a zone sends from the start; 0 for a solitary one
    length: float = 0


def draw(seed, own_settings=True):
    dice = random.Random(seed)
    solid, mesh = dice.choice(SOLIDS), dice.choice(MESHES)

    model = TWO_EQUATION_MODELS[seed % 5]

    # polyDualMesh would join the two sides of a thin wall
    if solid == "thin wall" and mesh.startswith("poly"):
        solid = "wall"
    return Draw(
        seed,
        solid,
        mesh,
        solid == "pile" or mesh in ("tetrahedra", "polyhedra") or dice.random() < 0.15,
        height=round(dice.uniform(0.15, 0.78), 2),
        depth=round(0.1 * 200 ** dice.random(), 2),
        no_slip=dice.random() < 0.5,
        turbulence=dice.choice(("laminar", "laminar", model, model)),
        ranks=dice.choice((1, 1, 1, 2)),
        lid=dice.random() < 0.2,
        sigma=dice.choice((0, 0.07)),
        air=0.01 if seed % 2 else 1,
        own_settings=own_settings,
    )


def draw_periodic(seed):
    """The same tank with a train of waves, of 20 to 70% of the highest."""
    dice = random.Random(seed + 0.5)
    length = round(dice.uniform(3, 12), 2)
    highest = exact(0.1, options=f"-length {length}").summary["highest"]
    height = round(dice.uniform(0.2, 0.7) * highest, 3)
    return replace(draw(seed), length=length, height=height)


class Solid:
    """Boxes (left, right, low, high), or a slope, or a cylinder."""

    def __init__(self, kind, dice):
        self.kind = kind
        x = self.x = FRONT + dice.uniform(-0.4, 0.4)
        z = self.z = dice.uniform(0.6, 1.45)
        self.radius = dice.uniform(0.25, 0.45)
        self.slope = dice.uniform(0.35, 1.2)

        long, rise = dice.uniform(0.5, 1.5), dice.uniform(0.22, 0.4)
        self.boxes = {
            "wall": [(x, x + long, -1, z)],
            "quay": [(x, 99, -1, z)],
            "deck": [(x, x + long + 0.5, z, z + rise)],
            "stairs": [(x + 0.4 * i * long, 99, -1, rise * (i + 1)) for i in range(5)],
            "pile": [(x, x + long, -1, 99)],
        }.get(kind, [])

    def holds(self, x, z):
        if self.kind == "slope":
            return z < min(self.slope * (x - self.x + 1), 1.7)
        if self.kind == "cylinder":
            return math.hypot(x - self.x, z - self.z) < self.radius
        return any(a < x < b and c < z < d for a, b, c, d in self.boxes)

    def surface(self, width):
        """The solid's outline drawn out along y, as the text of an OBJ file."""
        turns = np.linspace(0, 2 * np.pi, 32, endpoint=False)
        ring = self.radius * np.column_stack([np.cos(turns), np.sin(turns)])
        if self.kind == "pile":
            ring *= min(1, 0.6 * width / self.radius)
            ends = [[(self.x + x, y, z) for x, y in ring] for z in (-1, 9)]
        else:
            outline = ring + (self.x, self.z)
            if self.kind == "slope":
                toe = self.x - 1
                outline = [(toe - 1 / self.slope, -1), (toe + 1.7 / self.slope, 1.7)]
                outline += [(20, 1.7), (20, -1)]
            elif self.boxes:
                outline = [(self.boxes[0][0], self.boxes[0][2])]
                for left, right, low, high in self.boxes:
                    outline += [(left, outline[-1][1]), (left, high)]
                outline = outline[1:] + [(right, high), (right, low)]
            ends = [[(x, y, z) for x, z in outline] for y in (-1, width + 1)]

        n = len(ends[0])
        text = "".join("v %g %g %g\n" % point for end in ends for point in end)
        for a, b in zip(range(1, n + 1), [*range(2, n + 1), 1]):
            text += f"f {a} {b} {b + n}\nf {a} {b + n} {a + n}\n"
        return text


def grid(case, dice):
    """The tank's size and its counts of cells, which are a few thousand."""
    top = dice.uniform(2.1, 2.5)
    dz = dice.uniform(0.075, 0.12)
    aspect = dice.uniform(1, 2)
    if case.mesh == "long":
        dz, aspect = dice.uniform(0.025, 0.05), dice.uniform(4, 10)
    elif case.mesh in ("prisms", "band", "snapped", "layered"):
        dz *= 1.2
    if case.in_3d:
        dz *= 1.4
    if case.mesh in ("tetrahedra", "polyhedra"):
        dz, aspect = 1.65 * dz, aspect**0.5
    elif case.mesh == "polygons":
        dz *= 1.4

    few = case.mesh in ("tetrahedra", "polyhedra", "polygons", "band")
    across = (2 if few else 3) if case.in_3d else 1
    dx = dz * aspect
    return (LENGTH, across * dx, top), (round(LENGTH / dx), across, round(top / dz))


def distortion(case, dice, size, cells):
    """Shears or jitters the box, and leaves its sides flat."""
    shear = dice.uniform(-1, 1) * (case.mesh == "sheared")
    jitter = dice.uniform(0, 0.22) * (case.mesh in FIRST_SHAPES)
    noise = np.random.default_rng(case.seed).uniform(-1, 1, np.add(cells, 1)[::-1])

    def mapping(points):
        rows = np.stack([noise, noise[::-1], noise[:, :, ::-1]], axis=-1)
        if not case.in_3d:
            rows[:, 1] = rows[:, 0]
        inner = (points > 0) & (points < points.max(axis=0))
        moved = points + inner * jitter * rows.reshape(-1, 3) * size / cells
        return moved + np.outer(shear * (moved[:, 2] - 1), (1, 0, 0))

    return mapping


def snap_solid(tank, case, solid, dice, width):
    """Returns whether the cells were split."""
    (tank / "constant/triSurface").mkdir()
    (tank / "constant/triSurface/body.obj").write_text(solid.surface(width))
    level = dice.choice((0, 1))
    layers = dice.choice((2, 3))
    controls = f"""
    castellatedMeshControls {{ locationInMesh (0.513 {0.47 * width} 0.517);
        refinementSurfaces {{ body {{ level ({level} {level}); }} }} }}
    snapControls {{ nSmoothPatch {dice.choice((0, 3))}; nFeatureSnapIter 5;
        implicitFeatureSnap {dice.choice(("true", "false"))}; }}
    addLayers {str(case.mesh == "layered").lower()};
    addLayersControls {{ layers {{ body {{ nSurfaceLayers {layers}; }} }}
        relativeSizes true; expansionRatio 1.25; finalLayerThickness 0.45;
        minThickness 0.1; nGrow 0; featureAngle 120; slipFeatureAngle 30;
        nRelaxIter 3; nSmoothSurfaceNormals 1; nSmoothNormals 3; nSmoothThickness 10;
        maxFaceThicknessRatio 0.5; maxThicknessToMedialRatio 0.3;
        minMedialAxisAngle 90; nBufferCellsNoExtrude 0; nLayerIter 20; }}"""
    snap(tank, "body", 'type triSurfaceMesh; file "body.obj";', more=controls)
    return level > 0


def set_sides(tank, kind):
    path = tank / "constant/polyMesh/boundary"
    sides = r"((?:south|north)\s*\{\s*type)[^;]*;(\s*inGroups[^;]*;)?"
    path.write_text(re.sub(sides, rf"\1 {kind};", path.read_text()))


def flatten(tank, width):
    """One layer of cells, from the pattern on the south side."""
    extrusion = {
        "constructFrom": "patch",
        "sourceCase": '"."',
        "sourcePatches": ["south"],
        "exposedPatchName": "north",
        "flipNormals": "true",
        "extrudeModel": "linearNormal",
        "nLayers": 1,
        "expansionRatio": 1,
        "linearNormalCoeffs": {"thickness": width},
        "mergeFaces": "false",
    }
    foam.write(tank / "system/extrudeMeshDict", extrusion)
    tank.run("extrudeMesh")


def make_mesh(folder, case, dice):
    """Returns the tank and the height of its cells."""
    solid = Solid(case.solid, dice)
    size, cells = grid(case, dice)
    dx, dz = size[0] / cells[0], size[2] / cells[2]
    snapped = case.mesh in ("snapped", "layered") and case.solid != "thin wall"

    body = {} if snapped else {"solid": solid.holds}
    if case.solid == "thin wall":
        x, low = round(solid.x / dx) * dx, dice.choice((0, 0.5))
        body = {"baffle": lambda at, z: abs(at - x) < 1e-6 and low < z < solid.z + low}
    if case.solid == "pile" and not snapped:
        body["width"] = 0.5 * size[1]

    shape = FIRST_SHAPES.get(case.mesh, "hex")
    mapping = distortion(case, dice, np.array(size), np.array(cells))
    tank = Tank(folder, size, cells, shape, mapping, inlets=(), **body)
    tank.write()
    shutil.rmtree(tank / "0")

    set_sides(tank, "symmetry")
    split = case.mesh in ("band", "polygons")
    if snapped:
        split = snap_solid(tank, case, solid, dice, size[1])
    elif case.mesh == "band":
        low, left = dice.uniform(0.7, 1.2), dice.choice((-1, 5))
        inside = f"(0.51 {0.4 * dx} 0.51)"
        snap(
            tank,
            band=f"min ({left} -1 {low}); max (8.5 9 {low + 0.4});",
            more=f"castellatedMeshControls {{ locationInMesh {inside}; }}",
        )
    elif case.mesh.startswith("poly"):
        tank.run("polyDualMesh 30 -concaveMultiCells -overwrite")

    # Users also make a snapped mesh 2D by naming its sides empty
    if not case.in_3d:
        if split or (snapped and dice.random() < 0.5):
            flatten(tank, size[1])
        set_sides(tank, "empty")

    tank.run(f"transformPoints -scale '({case.depth} {case.depth} {case.depth})'")
    return tank, dz * case.depth


def add_own_solution(tank, dice):
    def yes(chance):
        return "yes" if dice.random() < chance else "no"

    solver = "solver smoothSolver; smoother symGaussSeidel; tolerance 1e-10; relTol 0;"
    tank.append(
        "system/fvSolution",
        f"""solvers {{ "U.*" {{ {solver} }}
            "alpha.*" {{ {solver} MULESCorr {yes(0.3)};
                nAlphaCorr {dice.choice((1, 2))};
                nAlphaSubCycles {dice.choice((1, 3))}; }} }}
        PIMPLE {{ momentumPredictor {yes(0.5)}; nCorrectors {dice.choice((1, 2, 3))};
            nOuterCorrectors {dice.choice((1, 1, 1, 2))}; }}""",
    )
    if dice.random() < 0.5:
        tank.append("system/fvSolution", 'relaxationFactors { equations {".*" 1;} }')


def add_own_options(tank, case, dice):
    """None of them can add energy. Those of a zone are clear of the wave's start."""
    d, speed = case.depth, math.sqrt(G * case.depth)
    viscosity = dice.choice((1e-6, 1e-6, d * speed * 10 ** dice.uniform(-5, -1.5)))
    set_viscosity(tank, viscosity)

    kind = dice.choice(("porosity", "vegetation", None))
    if kind:
        left, top = dice.uniform(6.5, 7.5), dice.uniform(0.5, 2)
        box = f"({left * d} -99 -99) ({(left + 1.5) * d} 99 {top * d})"
        select_zone(tank, "patch", box)
    if kind == "porosity":
        rate = speed / d * 10 ** dice.uniform(-1, 4)
        add_porosity(tank, "patch", rate / viscosity, dice.choice((0, 100)) / d)
    if kind == "vegetation":
        add_vegetation(tank, "patch", dice.uniform(100, 3000) / d**2, 1, 1, 0.01 * d)

    if dice.random() < 0.25:
        cap = dice.uniform(1, 3) * speed
        tank.add_option("cap", "limitVelocity", selectionMode="all", max=cap)
    if case.turbulence != "laminar" and dice.random() < 0.5:
        tank.add_option("stable", "multiphaseStabilizedTurbulence")
    if dice.random() < 0.5:
        tank.append("constant/fvOptions", "#remove surface")
        tank.add_option("surface", "sharpSurface")


def send_train(tank, case, dice):
    """A wavemaker takes the solitary wave's place, for long enough that what the
    solid reflects comes back to it. Some tanks start full of the wave."""
    d = case.depth
    period = exact(0.1, options=f"-length {case.length}").summary["period"] * d**0.5
    tank.wave.update(waveModel="periodicBabenko", waveLength=case.length * d)
    tank.wave["rampTime"] = dice.choice((0, 1, 1)) * period
    tank.zone("maker", 4.5 * d, 0, wave="wave")

    end = period + 14 * math.sqrt(d / G)
    tank.control.update(endTime=end, writeInterval=end / 2)


def build(folder, case):
    """The tank, with our numerics. Nothing has been run but its meshing."""
    dice = random.Random(-case.seed)
    tank, dz = make_mesh(folder, case, dice)
    tank.copy("system/fvSchemes", "system/fvSolution", "constant/fvOptions")
    tank.append("constant/transportProperties", f"sigma {case.sigma};")
    set_air(tank, case.air)
    free_wave(tank, START * case.depth, waterDepth=case.depth, bedLevel=0)
    tank.wave["waveHeight"] = case.height * case.depth

    for name in tank.fields:
        tank.condition(name, "symmetry", type="symmetry")
    if case.no_slip:
        tank.condition("U", "wall", type="noSlip")
    if case.lid:
        for field in tank.fields.values():
            del field["boundaryField"]["top"]
        place = f"({2.013 * case.depth} {0.01 * case.depth} {2.03 * case.depth})"
        tank.append(
            "system/fvSolution", f"PIMPLE {{ pRefPoint {place}; pRefValue 0; }}"
        )
    if case.turbulence != "laminar":
        rate = math.sqrt(G / case.depth)
        add_turbulence(tank, case.turbulence, 1e-6 * G * case.depth, rate, case.lid)

    end, step = 8 * math.sqrt(case.depth / G), dz / math.sqrt(G * case.depth)
    tank.control.update(adjustTimeStep="yes", maxCo=0.5, maxAlphaCo=0.5)
    tank.control.update(
        endTime=end, deltaT=step / 10, maxDeltaT=step, writePrecision=10
    )
    tank.control.update(writeControl="adjustableRunTime", writeInterval=end / 2)
    tank.measure("ledger", "ledger", libs=TEST_FUNCTIONS, stillLevel=case.depth)
    tank.measure(
        "load",
        "forces",
        libs='("libforces.so")',
        patches=["body"],
        CofR=(0, 0, 0),
        log="no",
    )
    tank.write_fields()
    if case.length:
        send_train(tank, case, dice)
    if case.own_settings:
        add_own_solution(tank, dice)
        add_own_options(tank, case, dice)
    return tank


def outcome(tank, case, seconds=500):
    """Runs the tank. Changes are shares of the value at the start."""
    if case.ranks > 1:
        tank.decompose((1, 1, 2) if case.seed % 4 > 1 else (2, 1, 1))
    tank.run("setSolitaryWave", case.ranks)
    try:
        tank.run(f"timeout {seconds} interFoam > log.interFoam 2>&1", case.ranks)
    except AssertionError:
        return {"finished": False}

    log = (tank / "log.interFoam").read_text()
    rows = np.loadtxt(re.findall(r"^ledger (.*)", log, re.M))
    _, volume, energy, left, eddies = rows.T
    force = tank.columns("load", "force.dat")[1:4].T

    # No eddy is larger than the tank, or faster than a long wave in it
    span = np.ptp(tank.mesh.points, axis=0)
    greatest_eddy = np.linalg.norm(span) * math.sqrt(G * span[2])
    return {
        "finished": True,
        "steps": len(rows),
        "seconds": float(re.findall(r"ExecutionTime = (\S+)", log)[-1]),
        "volume": abs(volume / volume[0] - 1).max(),
        "thrown out": left[-1] / volume[0],
        "energy": energy.max() / energy[0] - 1,
        "force": np.linalg.norm(force - force[0], axis=1).max(),
        "ran away": bool(eddies.max() > greatest_eddy),
        "driven": case.length > 0,
        "collapsed": "The time step has collapsed" in log,
    }


def with_stock_numerics(tank, folder):
    """A copy of a tank that has not been run."""
    twin = copy.copy(tank)
    twin.folder = shutil.copytree(tank.folder, folder)
    stock_numerics(twin)
    return twin


def flaws(run):
    """Why a run's numbers cannot be used. One with no flaw is sound. A wavemaker
    brings water and energy, so those are not held against it."""
    if not run["finished"]:
        return ["did not finish"]

    checks = {
        "changed its volume": run["volume"] > 1e-4 and not run["driven"],
        "gained energy": run["energy"] > 0.01 and not run["driven"],
        "has an impossible eddy viscosity": run["ran away"],
    }
    return [flaw for flaw, found in checks.items() if found]


def faults(ours, stock):
    """What a run with our numerics must not do. The stock run may be None."""
    both = ours["finished"] and stock and stock["finished"]
    slow = both and ours["steps"] >= 2 * stock["steps"]
    return flaws(ours) + ["took twice the steps"] * bool(slow)
