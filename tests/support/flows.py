"""Tanks with a floating body, a current, a train or a bore, for tests and studies."""

import re

import foam
import numpy as np
from setups import close_ring, free_wave
from tank import G, exact

AXES = {"origin": (0, 0, 0), "e1": (1, 0, 0), "e2": (0, 1, 0)}

TWO_EQUATION_MODELS = ("kEpsilon", "RNGkEpsilon", "realizableKE", "kOmega", "kOmegaSST")


def let_heave(tank, centre, mass, relaxation):
    """The patch called body floats freely, up and down."""
    constraint = "sixDoFRigidBodyMotionConstraint"
    motion = {
        "dynamicFvMesh": "dynamicMotionSolverFvMesh",
        "motionSolverLibs": '("libsixDoFRigidBodyMotion.so")',
        "motionSolver": "sixDoFRigidBodyMotion",
        "patches": ["body"],
        "innerDistance": 0.05,
        "outerDistance": 0.7,
        "centreOfMass": centre,
        "mass": mass,
        "momentOfInertia": (20, 20, 20),
        "accelerationRelaxation": relaxation,
        "report": "on",
        "solver": {"type": "Newmark"},
        "constraints": {
            "heave": {constraint: "line", "direction": (0, 0, 1)},
            "level": {constraint: "orientation"},
        },
    }
    foam.write(tank / "constant/dynamicMeshDict", motion)
    zero = {"value": "uniform (0 0 0)"}
    tank.condition("U", "body", type="movingWallVelocity", **zero)
    tank.fields["pointDisplacement"] = {
        "dimensions": "[0 1 0 0 0]",
        "internalField": zero["value"],
        "boundaryField": {
            '"(south|north)"': {"type": "empty"},
            "processor": {"type": "processor"},
            '"(inlet|far|bed|top)"': {"type": "fixedValue", **zero},
            "body": {"type": "calculated", **zero},
        },
    }


def floating_box(make_tank, height, beam=1, cells=(200, 1, 24), relaxation=0.7):
    """A box of half the water's density, 0.6 high, in the way of a wave.

    The wave starts at 8, passes a gauge at 14, and meets the box at 22.
    """
    tank = make_tank(
        size=(32, 1, 2.4),
        cells=cells,
        inlets=(),
        solid=lambda x, z: abs(x - 22.4) < beam / 2 and 0.7 < z < 1.3,
    )
    hull = tank.mesh.face_centres[tank.mesh.patches["body"]]
    let_heave(tank, (22.4, 0.5, 1), 300.3 * np.ptp(hull[:, 0]), relaxation)
    free_wave(tank, 8, waveHeight=height)
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(14, 0.5, 0)])
    tank.until(6, 8 / cells[0])
    return tank


def heave(log):
    """The times, and the body's rise after each step's last corrector."""
    steps = re.split(r"^Time = ", log, flags=re.M)[1:]
    centre = r"Centre of mass: \(\S+ \S+ (\S+)\)"
    rows = [(s.split()[0], re.findall(centre, s)[-1]) for s in steps]
    time, level = np.array(rows, float).T
    return time, level - 1


def current(make_tank, speed, viscosity=1e-6, rows=16, mapping=lambda p: p):
    """Level water, 1 deep, goes round a short ring under air that goes with it."""
    tank = make_tank(size=(2, 1, 2), cells=(4, 1, rows), inlets=(), mapping=mapping)
    close_ring(tank)
    tank.use("sharpSurface").fill()
    tank.waves = None
    tank.fields["U"]["internalField"] = f"uniform ({speed} 0 0)"
    tank.condition("U", "top", type="slip")
    tank.condition("alpha", "top", type="zeroGradient")
    tank.condition("p_rgh", "top", type="fixedFluxPressure", value="uniform 0")
    tank.append("system/fvSolution", "PIMPLE { pRefCell 0; pRefValue 0; }")
    set_viscosity(tank, viscosity)
    return tank


def set_viscosity(tank, water):
    tank.append("constant/transportProperties", f"water {{ nu {water}; }}")


def select_zone(tank, name, box="(-99 -99 -99) (99 99 99)"):
    cells = {"name": name, "action": "new"}
    actions = [
        {**cells, "type": "cellSet", "source": "boxToCell", "box": box},
        {**cells, "type": "cellZoneSet", "source": "setToCellZone", "set": name},
    ]
    foam.write(tank / "system/topoSetDict", {"actions": actions})
    tank.run("topoSet")


def add_porosity(tank, zone, darcy, forchheimer=0):
    law = {"d": (darcy,) * 3, "f": (forchheimer,) * 3, "coordinateSystem": AXES}
    where = {"selectionMode": "cellZone", "cellZone": zone, "type": "DarcyForchheimer"}
    tank.add_option(
        zone, "explicitPorositySource", explicitPorositySourceCoeffs={**where, **law}
    )


def add_vegetation(tank, zone, stems, drag, inertia, diameter=0.01):
    region = {"cellZone": zone, "a": diameter, "N": stems, "Cm": inertia, "Cd": drag}
    tank.add_option("trees", "multiphaseMangrovesSource", regions={"all": region})


def tilt(tank, slope, top=1):
    """A force along the tank, as on a bed of this slope. Air is too light to count."""
    rates = {"U": ((1000 * G * slope, 0, 0), 0)}
    select_zone(tank, "water", f"(-99 -99 -99) (99 99 {top})")
    where = {"selectionMode": "cellZone", "cellZone": "water", "volumeMode": "specific"}
    tank.add_option(
        "slope", "vectorSemiImplicitSource", **where, injectionRateSuSp=rates
    )


def add_turbulence(tank, name, k, rate, lid=False):
    """A RAS model, with wall functions. The rate is omega."""
    model = {"RASModel": name, "turbulence": "on"}
    foam.write(
        tank / "constant/turbulenceProperties", {"simulationType": "RAS", "RAS": model}
    )
    fields = {
        "k": ("[0 2 -2 0 0]", k, "kqRWallFunction"),
        "omega": ("[0 0 -1 0 0]", rate, "omegaWallFunction"),
        "epsilon": ("[0 2 -3 0 0]", 0.09 * k * rate, "epsilonWallFunction"),
        "nut": ("[0 2 -1 0 0]", 0, "nutkWallFunction"),
    }
    for field, (dimensions, value, wall) in fields.items():
        value = f"uniform {value}"
        patches = {kind: {"type": kind} for kind in ("empty", "symmetry", "cyclic")}
        patches["processor"] = {"type": "processor", "value": value}
        patches['".*"'] = {"type": "zeroGradient"}
        patches["wall"] = {"type": wall, "value": value}
        if field != "nut" and not lid:
            patches["top"] = {"type": "inletOutlet", "inletValue": value}
        tank.fields[field] = {
            "dimensions": dimensions,
            "internalField": value,
            "boundaryField": patches,
        }


def graded(power):
    """A map that draws the rows of the water towards the bed."""

    def mapping(points):
        z = points[:, 2]
        return np.column_stack([points[:, :2], np.where(z < 1, z**power, z)])

    return mapping


def speeds(tank):
    """The levels of the water's cells in a ring, and their speeds along it."""
    water = tank.mesh.centres[:, 2] < 1
    return tank.mesh.centres[water, 2], tank.field("U")[water, 0]


def set_air(tank, density):
    tank.append("constant/transportProperties", f"air {{ rho {density}; }}")


class Train:
    """One length of a steep wave in a ring, under light air: kd = 3, at 70% of the
    highest. The cells at the surface are square."""

    length, height = 2.0944, 0.206

    def __init__(self, make_tank, periods, steps=72, columns=48):
        exactly = f"-length {self.length} -currentType eulerian"
        self.wave = exact(self.height, options=exactly)
        self.period = self.wave.summary["period"]

        dx = self.length / columns
        even = np.arange(0.87, 1.17 + dx, dx)
        under = np.cumsum(np.geomspace(0.115, dx, round(11 * (columns / 48) ** 0.5)))
        above = even[-1] + np.cumsum(np.geomspace(dx, 0.11, 4))
        self.levels = np.r_[0, 0.87 * under[:-1] / under[-1], even, above]
        rows = len(self.levels) - 1

        def mapping(points):
            z = self.levels[points[:, 2].round().astype(int)]
            return np.column_stack([points[:, :2], z])

        size, cells = (self.length, 1, rows), (columns, 1, rows)
        tank = self.tank = make_tank(size=size, cells=cells, inlets=(), mapping=mapping)
        close_ring(tank)
        free_wave(tank, 0, waveModel="periodicBabenko", waveHeight=self.height)
        tank.wave.update(waveLength=self.length, currentType="eulerian")
        set_air(tank.use("sharpSurface"), 0.01)
        tank.until(periods * self.period, self.period / steps)
        tank.control.update(writeInterval=steps // 3, writePrecision=10)

    def _state(self, time):
        """The water's energy and momentum, the RMS elevation, and the mean current
        along the surface over that on the bed."""
        sizes = np.diff(self.levels)[:, None]
        alpha = self.tank.field("alpha", time).reshape(len(sizes), -1)
        u, _, w = self.tank.field("U", time).T.reshape(3, *alpha.shape)
        water = alpha * sizes
        eta = water.sum(axis=0) - 1

        # The velocity along the surface, from the middles of its two top cells
        columns = np.arange(len(eta))
        top = (alpha > 0.3).sum(axis=0) - 1
        middles = self.levels[:-1, None] + water / 2
        upper, lower = (top, columns), (top - 1, columns)
        beyond = (1 + eta - middles[upper]) / (middles[upper] - middles[lower])
        slope = (np.roll(eta, -1) - np.roll(eta, 1)) * len(eta) / (2 * self.length)
        along = u + slope * w
        along = along[upper] + beyond * (along[upper] - along[lower])

        energy = (water * (u**2 + w**2)).sum() + G * (eta**2).sum()
        return energy, (water * u).sum(), eta.std(), along.mean() - u[0].mean()

    def changes(self):
        """Over the run, by the line that fits three samples in each period. The
        current is over the celerity, and the rest over their first values."""
        times = self.tank.times
        states = np.array([self._state(time) for time in times])
        slopes = np.polyfit(np.linspace(0, 1, len(times))[1:], states[1:], 1)[0]
        scales = *states[0, :3], self.wave.c
        return dict(zip(("energy", "momentum", "height", "current"), slopes / scales))


def bore(make_tank, columns=150):
    """A dam of 1 m breaks over 0.3 m of water. Stoker's bore is 0.59 m deep."""
    tank = make_tank(size=(15, 1, 1.25), cells=(columns, 1, columns // 6), inlets=())
    x, _, z = tank.mesh.centres.T
    tank.set_alpha((z < np.where(x < 4.5, 1, 0.3)).astype(float))
    tank.waves = None
    tank.control.update(endTime=3.2, deltaT=0.005, adjustTimeStep="yes", maxCo=0.5)
    tank.control.update(maxAlphaCo=0.5, maxDeltaT=0.025, writePrecision=10)
    tank.control.update(writeControl="adjustableRunTime", writeInterval=0.4)
    return tank.use("sharpSurface")


def bore_turbulence(tank):
    """sqrt(k/gh) in the 3 m behind the front, and the greatest nut at any time."""
    x, eta = tank.surface(depth=0.3)
    behind = tank.mesh.centres[:, 0] - x[eta > 0.1].max()
    weights = tank.field("alpha") * (behind < 0) * (behind > -3)
    level = np.sqrt(np.average(tank.field("k"), weights=weights) / (G * 0.59))
    return level, max(tank.field("nut", time).max() for time in tank.times[1:])
