"""setSolitaryWave."""

import foam
import numpy as np
import pytest
from pytest import approx
from setups import assert_clean_error, bed, close_ring, free_wave
from tank import G, assert_bounded, exact

FIELDS = ("alpha.water", "U", "p_rgh", "phi")


@pytest.mark.slow(but=["cells0-0.3", "cells1-0.833"])
@pytest.mark.parametrize("height", [0.3, 0.833])
@pytest.mark.parametrize("cells", [(3, 1, 2), (17, 1, 5), (200, 1, 30)])
def test_the_water_added_is_the_mass_of_the_wave(make_tank, cells, height):
    tank = make_tank(size=(70, 1, 2), cells=cells, inlets=())
    free_wave(tank, 33.3, waveHeight=height).run("setSolitaryWave")
    assert tank.water() - 70 == approx(exact(height).mass, rel=1e-9)


def test_the_fields_are_those_of_the_wave(make_tank):
    tank = make_tank(size=(80, 1, 2), cells=(160, 1, 16), inlets=())
    level = {"dimensions": "[0 1 0 0 0]", "value": 0.4}
    foam.write(tank / "constant/hRef", level, "uniformDimensionedScalarField")
    free_wave(tank, 40).run("setSolitaryWave")

    wet = tank.field("alpha") == 1
    x, _, z = tank.mesh.centres[wet].T
    flow = exact(0.3).flow(x - 40, z - 1)
    assert tank.field("U")[wet, 0] == approx(flow["u"], abs=1e-10)
    assert tank.field("U")[wet, 2] == approx(flow["w"], abs=1e-10)

    air_pressure = -G * (1 + flow["eta"] - 0.4)
    p = tank.field("p_rgh")[wet] - 1000 * G * (z - 0.4)
    assert p == approx(1000 * flow["p"] + air_pressure, abs=1e-6)


@pytest.mark.parametrize("roof", ["open", "closed"])
def test_the_first_projection_leaves_the_flow_as_it_was(make_tank, roof):
    tank = make_tank(size=(60, 1, 2), cells=(120, 1, 16), inlets=())
    if roof == "closed":
        tank.condition("U", "top", type="slip")
        tank.condition("p_rgh", "top", type="fixedFluxPressure")
        tank.append("system/fvSolution", "PIMPLE { pRefCell 0; pRefValue 0; }")
    tank.until(1e-5, 1e-5)
    free_wave(tank, 30).start()

    before, after = tank.flux("0"), tank.flux(tank.times[-1])
    assert abs(tank.mesh.divergence(before)).max() < 1e-9
    assert abs(after - before).max() < 0.01 * abs(before).max()

    wet = tank.field("alpha", "0") > 0.5
    assert abs(tank.field("U") - tank.field("U", "0"))[wet].max() < 5e-3


@pytest.mark.slow
def test_the_inlet_finishes_a_wave_that_starts_half_inside(make_tank):
    half = make_tank(size=(16, 1, 1.6), cells=(128, 1, 32))
    whole = make_tank(size=(28, 1, 1.6), cells=(224, 1, 32), inlets=())
    half.wave["crestTime"] = 0
    free_wave(whole, 12)
    for tank in (half, whole):
        tank.use("sharpGravity")
        tank.until(1.5, 0.0125)
        assert "Warning" not in tank.start()

    x, eta = half.surface()
    # The solver gives the cells at any inlet half their pressure gradient
    assert eta[2:] == approx(whole.surface()[1][98:], abs=0.005 * 0.3)
    assert eta == approx(exact(0.3).eta(x - 1.5 * exact(0.3).c), abs=0.02 * 0.3)


def test_a_second_run_writes_the_same_files_and_keeps_the_conditions(tank):
    tank.condition("U", "bed", type="noSlip")
    tank.condition("alpha", "far", type="someoneElses", answer=42, value="uniform 0")
    tank.run("setSolitaryWave")
    first = [foam.read(tank / "0" / name) for name in FIELDS]
    tank.run("setSolitaryWave")

    assert [foam.read(tank / "0" / name) for name in FIELDS] == first
    assert sorted(path.name for path in (tank / "0").iterdir()) == sorted(FIELDS)
    assert "noSlip" in foam.patch_source(first[1], "bed")
    assert "waveVelocity" in foam.patch_source(first[1], "inlet")
    assert "42" in foam.patch_source(first[0], "far")


def test_the_usual_write_precision_does_not_spoil_the_volume(make_tank):
    tank = make_tank(size=(70, 1, 2), cells=(30, 1, 7), inlets=())
    tank.control["writePrecision"] = 6
    free_wave(tank, 35).run("setSolitaryWave")
    assert tank.water() - 70 == approx(exact(0.3).mass, rel=1e-9)


def test_another_dictionary_can_be_given(tank):
    foam.write(tank / "system/other", {"inlet": {**tank.wave, "waveHeight": 0.2}})
    tank.run("setSolitaryWave -dict system/other")
    wave = exact(0.2)
    assert tank.water() - 12 == approx(wave.volume(0.1 * wave.c, 12 + 0.1 * wave.c))


@pytest.mark.parametrize(
    "second",
    [{"direction": (-1, 0, 0)}, {"waveHeight": 0.1}],
    ids=["head-on", "overtaking"],
)
def test_a_pair_adds_its_volumes_and_has_no_divergence(make_tank, second):
    tank = make_tank(size=(100, 1, 2), cells=(200, 1, 16), inlets=())
    free_wave(tank, 48, waves=[{}, {**second, "crestPosition": (52, 0, 0)}])
    log = tank.start()

    other = exact(second.get("waveHeight", 0.3))
    assert tank.water("0") - 100 == approx(exact(0.3).mass + other.mass, rel=1e-9)
    assert abs(tank.mesh.divergence(tank.flux("0"))).max() < 1e-9
    assert "overlap" in log
    assert_bounded(tank)

    # U is the velocity whose flux is phi
    mesh, U = tank.mesh, tank.field("U", "0")
    inner = slice(len(mesh.neighbour))
    mean = (U[mesh.owner[inner]] + U[mesh.neighbour]) / 2
    wet = np.minimum(
        *(tank.field("alpha", "0")[c] for c in (mesh.owner[inner], mesh.neighbour))
    )
    error = (mean * mesh.areas[inner]).sum(axis=1) - tank.flux("0")[inner]
    assert abs(error / np.linalg.norm(mesh.areas[inner], axis=1))[wet == 1].max() < 0.02


def test_waves_far_apart_draw_no_warning(make_tank):
    tank = make_tank(size=(60, 1, 1.6), cells=(200, 1, 32), inlets=())
    free_wave(tank, 15, waves=[{}, {"crestPosition": (45, 0, 0)}])
    assert "Warning" not in tank.run("setSolitaryWave")


@pytest.mark.parametrize(
    "shape",
    [
        lambda x: np.maximum(x - 15, 0) / 30,
        lambda x: np.maximum(x - 15, 0) / 6,
        lambda x: 0.5 * (abs(x - 16) < 0.9),
        lambda x: -0.5 * (abs(x - 16) < 0.9),
    ],
    ids=["slope", "dry beach", "obstacle", "trench"],
)
def test_a_wave_over_an_uneven_bed_is_bounded_and_warned_of(make_tank, shape):
    tank = make_tank(size=(24, 1, 2), cells=(96, 1, 16), mapping=bed(shape), inlets=())
    tank.until(0.2)
    log = free_wave(tank, 12, bedLevel=0).start()

    size = float(log.split("not over its flat bed: it stands at ")[1].split("%")[0])
    x, _, z = tank.mesh.face_centres[tank.mesh.patches["bed"]].T
    nearest = x[abs(z) > 0.01].min()
    assert size == approx(100 * exact(0.3).eta(nearest - 12)[0] / 0.3, abs=0.1)
    assert abs(tank.mesh.divergence(tank.flux("0"))).max() < 1e-9
    assert not tank.field("alpha", "0")[tank.mesh.centres[:, 2] > 1.4].any()
    assert_bounded(tank)


@pytest.mark.slow(but=["17-None"])
@pytest.mark.parametrize("position, split", [(17, None), (-41.5, (2, 1, 1))])
def test_a_wave_wraps_round_a_periodic_tank(make_tank, position, split):
    tank = make_tank(size=(20, 1, 1.6), cells=(125, 1, 32), inlets=())
    close_ring(tank)
    tank.measure("crest", "solitaryCrest", wave="wave")
    tank.until(1.2, 0.03)
    log = free_wave(tank, position).use("sharpSurface").start(split=split)

    assert "Warning" not in log
    assert tank.water("0") - 20 == approx(exact(0.3).mass, rel=1e-8)

    # The crest goes through the pair of patches
    crest = tank.table("crest", "crest")
    travelled = position + exact(0.3).c * crest["time"]
    assert abs((crest["position"] - travelled + 10) % 20 - 10).max() < 0.02
    assert np.ptp(crest["position"]) > 19
    for name in ("positionError", "heightError", "speedError", "energyError"):
        assert abs(crest[name][1:]).max() < 0.02, name


def test_a_wave_that_an_open_end_cuts_is_warned_of(tank):
    tank.condition("U", "far", type="zeroGradient")
    tank.wave["crestTime"] = -2.5
    assert "of its height at patch far" in tank.run("setSolitaryWave")


def test_a_wall_that_an_entry_names_stays_a_wall(make_tank):
    tank = make_tank(inlets=())
    tank.condition("U", "inlet", type="fixedValue", value="uniform (0 0 0)")
    tank.wave["crestTime"] = -0.5
    assert "of its height at patch inlet" in tank.start()
    assert not tank.field("U", patch="inlet").any()
    assert tank.water() == approx(tank.water("0"), rel=1e-9)


@pytest.mark.parametrize("program", ["setSolitaryWave", "interFoam"])
def test_air_named_first_is_refused(tank, program):
    tank.replace("constant/transportProperties", "(water air)", "(air water)")
    tank.alpha = tank.wave["alpha"] = "alpha.air"
    tank.replace("system/fvSchemes", "alpha.water", "alpha.air")
    tank.fill()
    assert_clean_error(tank.run(program, fails=True), "phases (water air);")


def test_three_phases_and_compressible_cases_are_refused(tank):
    tank.append("constant/transportProperties", "phases (water { rho 1; } oil { } );")
    assert_clean_error(tank.run("setSolitaryWave", fails=True), "two phases")

    for name in ("constant/thermophysicalProperties", "0/T"):
        foam.write(tank / name, {})
    assert_clean_error(tank.run("setSolitaryWave", fails=True), "compressible")
