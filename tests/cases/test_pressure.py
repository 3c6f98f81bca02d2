"""solitaryPressure, at the tutorials' tolerance, on meshes that get multigrid."""

import re

import foam
import numpy as np
import pytest
from pytest import approx
from setups import close_ring, free_wave, refine_at_surface
from tank import ROOT, G, exact
from tiers import long


def crossing(make_tank, height=0.3, length=24, depth=1, cells=(120, 1, 20), steps=20):
    size = np.array((length, 1, 1.6)) * depth
    tank = make_tank(size=size, cells=cells, inlets=())
    free_wave(tank, size[0] / 2, waveHeight=height * depth, waterDepth=depth)
    tank.use("sharpSurface").copy("system/fvSolution")

    step = 0.4 * size[0] / cells[0] / np.sqrt(G * depth)
    tank.until(steps * step, step)
    return tank


def solve_tightly(tank):
    tank.replace("system/fvSolution", "solitaryPressure", "PCG; preconditioner DIC")
    tank.replace("system/fvSolution", "1e-7", "1e-14")
    return tank


def iterations(log):
    return np.array(re.findall(r"for p_rgh,.* Iterations (\d+)", log), int)


def assert_same_flow(tank, other, share):
    speed = abs(other.field("U")).max()
    assert tank.field("U") == approx(other.field("U"), abs=share * speed)
    assert tank.field("alpha") == approx(other.field("alpha"), abs=share)


@pytest.mark.slow(but=["0.1-sharpSurface"])
@pytest.mark.parametrize(
    "depth, option", [(0.1, "sharpSurface"), (100, "sharpSurface"), (1, "sharpGravity")]
)
def test_a_low_wave_needs_no_tolerance_of_its_own(make_tank, depth, option):
    ours, tight = (crossing(make_tank, 0.002, 400, depth).use(option) for _ in "ab")
    for tank in (ours, tight):
        tank.copy("system/fvSolution")
    assert "loose solve" not in ours.start()
    solve_tightly(tight).start()

    water = tight.field("alpha") > 0.99
    head = 1000 * G * 0.002 * depth
    assert ours.field("p")[water] == approx(tight.field("p")[water], abs=0.002 * head)

    u = exact(0.002).flow(0, -0.5)["u"][0] * np.sqrt(depth)
    assert ours.field("U")[water] == approx(tight.field("U")[water], abs=0.002 * u)
    if option == "sharpSurface":
        assert ours.field("U")[water, 0].max() == approx(u, rel=0.01)


def test_the_residual_is_the_error_of_continuity(make_tank):
    log = crossing(make_tank, steps=5).start()
    pairs = re.findall(r"for p_rgh,.*Final residual = (\S+),.*\n.*local = (\S+),", log)
    residuals, errors = np.array(pairs, float).T
    assert len(errors) == 5 and errors.max() < 1e-7
    assert residuals == approx(errors, rel=1e-3)


@pytest.mark.slow
def test_the_iterations_hardly_grow_with_the_mesh(make_tank):
    coarse, fine = (
        iterations(crossing(make_tank, cells=(120 * n, 1, 20 * n), steps=6).start())
        for n in (1, 4)
    )
    assert fine[2:].mean() < 2 * coarse[2:].mean() < 25


@pytest.mark.slow
@pytest.mark.parametrize("cells", [(120, 1, 20), *long((96, 8, 24))])
def test_eight_ranks_give_the_same_wave(make_tank, cells):
    serial, parallel = (crossing(make_tank, cells=cells, steps=5) for _ in "ab")
    solve_tightly(serial).start()
    parallel.start(split=(4, 1, 2))
    assert_same_flow(parallel, serial, 0.002)


def ring(tank):
    """The crest is near the seam, so that the flow crosses it."""
    close_ring(free_wave(tank, 21))


def closed_ring(tank):
    ring(tank)
    tank.condition("U", "top", type="slip")
    tank.condition("alpha", "top", type="zeroGradient")
    tank.condition("p_rgh", "top", type="fixedFluxPressure", value="uniform 0")
    tank.append("system/fvSolution", "PIMPLE { pRefCell 0; pRefValue 0; }")


def moving(tank):
    motion = {
        "dynamicFvMesh": "dynamicMotionSolverFvMesh",
        "motionSolver": "solidBody",
        "solidBodyMotionFunction": "linearMotion",
        "velocity": (0.1, 0, 0),
    }
    foam.write(tank / "constant/dynamicMeshDict", motion)


def ami_ring(tank):
    ring(tank.use("sharpGravity"))
    tank.copy("system/fvSolution")
    for name, shift in (("far", 24), ("inlet", -24)):
        tank.replace(
            "constant/polyMesh/boundary",
            f"cyclic; neighbourPatch {name};",
            f"cyclicAMI; neighbourPatch {name}; transform translational; "
            f"separationVector ({shift} 0 0);",
        )
        for field in tank.fields:
            tank.condition(field, name, type="cyclicAMI")


def on_two_ranks(tank, second):
    """The second rank gets the cells whose x and z pass that test. The log has an @
    for each reduction."""
    x, _, z = tank.mesh.centres.T
    foam.write(tank / "constant/ranks", {}, "labelList")
    tank.append("constant/ranks", foam.text(second(x, z).astype(int).tolist()))
    method = {"method": "manual", "coeffs": {"dataFile": '"ranks"'}}
    foam.write(tank / "system/decomposeParDict", {"numberOfSubdomains": 2, **method})
    tank.run("decomposePar")
    tank.run("setSolitaryWave", 2)

    rank = "interFoam -parallel"
    library = ROOT / "build/babenko/lib/libmarkReductions.so"
    marked = f'env LD_PRELOAD="$LD_PRELOAD {library}" {rank}'
    log = tank.run(f"mpirun -np 1 {marked} : -np 1 {rank}")
    tank.run("reconstructPar")
    return log


SPLITS = {
    "along": lambda x, z: x > 12,
    "level": lambda x, z: z > 0.8,
    "corner": lambda x, z: (x > 23.6) & (z < 0.2),
}


@pytest.mark.slow(but=["ring-along", "ring-level", "moving-corner"])
@pytest.mark.parametrize("split", SPLITS)
@pytest.mark.parametrize("kind", [ring, closed_ring, moving])
def test_the_coarsest_level_needs_no_reductions(make_tank, kind, split):
    serial, parallel = (crossing(make_tank, steps=3) for _ in "ab")
    for tank in (serial, parallel):
        kind(tank)
    solve_tightly(serial).start()
    log = on_two_ranks(parallel, SPLITS[split])
    assert_same_flow(parallel, serial, 0.002)

    # The finer levels take up to 5 in a cycle, and building the levels up to 50
    cycles = iterations(log)
    reductions = np.array([len(at) for at in re.findall("(@*).*for p_rgh,", log)])
    assert len(cycles) == 3 and cycles.max() < 30
    assert all(cycles < reductions) and all(reductions < 5 * cycles + 50)


@pytest.mark.slow
def test_an_ami_on_two_ranks(make_tank):
    serial, parallel = (crossing(make_tank, steps=3) for _ in "ab")
    for tank in (serial, parallel):
        ami_ring(tank)
    solve_tightly(serial).start()
    assert iterations(on_two_ranks(parallel, SPLITS["along"])).max() < 30
    assert_same_flow(parallel, serial, 0.002)


@pytest.mark.slow
def test_a_mesh_that_refines_on_two_ranks(make_tank):
    tanks = [crossing(make_tank, cells=(64, 4, 8), steps=6) for _ in "ab"]
    for tank in tanks:
        refine_at_surface(tank, interval=2, levels=1)
        tank.measure("gauge", "solitaryGauges", stillLevel=1, locations=[(13, 0.4, 0)])
        tank.decompose((2, 1, 1))

    solve_tightly(tanks[1])
    for tank in tanks:
        tank.run("setSolitaryWave", 2)
        tank.run("interFoam", 2)
    ours, tight = (tank.table("gauge", "elevation")["gauge0"] for tank in tanks)
    assert ours == approx(tight, abs=1e-4)


def test_conjugate_gradients_finish_what_multigrid_cannot(make_tank):
    """No multigrid of this kind gains twelve digits in its thirty cycles."""
    ours, tight = (crossing(make_tank, steps=3) for _ in "ab")
    ours.replace("system/fvSolution", "1e-7", "1e-20")
    assert iterations(ours.start()).max() > 60
    solve_tightly(tight).start()
    assert_same_flow(ours, tight, 1e-6)


@pytest.mark.parametrize("most, warnings", [(2, 2), (1000, 0)])
def test_a_pressure_that_does_not_converge_draws_a_warning(tank, most, warnings):
    """The first failure does, and then the tenth."""
    tank.use("sharpSurface").until(0.24)
    tank.append("system/fvSolution", f'solvers {{ "p_rgh.*" {{ maxIter {most}; }} }}')
    assert tank.start().count("the pressure has not converged") == warnings
