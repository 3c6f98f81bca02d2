"""Runs on several ranks, and restarts."""

import shutil

import foam
import pytest
from pytest import approx
from tank import ROOT, TEST_FUNCTIONS, exact, run


def oblique(make_tank):
    tank = make_tank(size=(8, 3, 2), cells=(12, 6, 12))
    tank.wave["waveAngle"] = 15
    return tank


@pytest.mark.slow(but=["counts0"])
@pytest.mark.parametrize("counts", [(3, 1, 1), (1, 1, 4), (2, 2, 1)])
def test_every_decomposition_gives_the_serial_fields(make_tank, counts):
    """The splits leave ranks with no inlet, and ranks with no water."""
    serial = oblique(make_tank)
    serial.start()

    tank = oblique(make_tank)
    ranks = tank.decompose(counts)
    tank.run("setSolitaryWave", ranks)
    log = tank.run("interFoam", ranks)
    tank.run("reconstructPar -withZero")

    assert log.count("crest arrival time") == 1
    for name in ("alpha", "U"):
        assert tank.field(name, "0") == approx(serial.field(name, "0"), abs=1e-10)
        ours, theirs = (t.field(name, patch="inlet") for t in (tank, serial))
        assert ours == approx(theirs, abs=1e-10)
    assert tank.field("p_rgh", "0") == approx(
        serial.field("p_rgh", "0"), rel=1e-10, abs=1e-8
    )
    assert tank.flux("0") == approx(serial.flux("0"), abs=1e-10)


@pytest.mark.slow(but=["collated-off"])
@pytest.mark.parametrize(
    "handler, compression", [("collated", "off"), ("masterUncollated", "on")]
)
def test_a_handler_that_gathers_the_files(make_tank, handler, compression):
    """The start, and a restart in mid-wave, are those of a serial run."""
    serial = oblique(make_tank)
    serial.control["endTime"] = 0.12
    serial.start()

    tank = oblique(make_tank)
    option = " -fileHandler " + handler
    ranks = tank.decompose((2, 1, 1), option)
    tank.control["writeCompression"] = compression
    tank.run("setSolitaryWave" + option, ranks)
    assert not list(tank.folder.rglob("*.draft"))

    tank.run("interFoam" + option, ranks)
    tank.control["endTime"] = 0.12
    tank.run("interFoam" + option, ranks)
    tank.run("reconstructPar -withZero" + option)

    assert tank.field("U", "0") == approx(serial.field("U", "0"), abs=1e-10)
    assert tank.field("alpha") == approx(serial.field("alpha"), abs=1e-4)


def test_measured_depth_absorption_and_gravity_agree_in_parallel(make_tank):
    serial, tank = (make_tank(cells=(12, 4, 16)) for _ in range(2))
    for case in (serial, tank):
        case.fill()
        case.use("sharpGravity")
        case.wave.update(
            waterDepth=None, crestTime=0.8, activeAbsorption="yes", nPaddle=2
        )
        case.until(0.2)

    serial.run("interFoam")
    tank.run("interFoam", tank.decompose((1, 2, 2)))
    tank.run("reconstructPar")
    assert tank.discharge() == approx(serial.discharge(), rel=1e-5)
    assert tank.field("alpha") == approx(serial.field("alpha"), abs=1e-4)


def mid_wave(tank):
    """Stop a wave with measured defaults as its crest nears the inlet."""
    tank.fill()
    tank.wave.update(waterDepth=None, crestTime=None)
    tank.control["writePrecision"] = 6
    tank.until(3.4, 0.05)
    log = tank.run("interFoam")
    tank.control.update(endTime=3.5, writeInterval=2, writePrecision=17)
    return float(log.split("arrival time : ")[1].split()[0])


@pytest.mark.parametrize("ranks", [1, 2])
def test_a_restart_in_mid_wave_goes_on_with_the_same_wave(make_tank, ranks):
    tank = make_tank(cells=(20, 1, 8))
    arrival = mid_wave(tank)

    if ranks > 1:
        tank.decompose((1, 1, ranks), "-latestTime")
    log = tank.run("interFoam", ranks)
    if ranks > 1:
        tank.run("reconstructPar")

    wave = exact(0.3)
    eta = wave.eta(wave.c * (arrival - 3.5))[0]
    assert eta > 0.2 and "cuts off" not in log
    assert tank.discharge("3.5") == approx(wave.c * eta, rel=1e-8)


@pytest.mark.needs("redistributePar")
def test_a_run_goes_on_after_redistribution(make_tank):
    tank = make_tank(cells=(20, 1, 8))
    tank.fill()
    tank.wave.update(waterDepth=None, crestTime=0.12)
    tank.run("interFoam", tank.decompose((2, 1, 1)))

    tank.replace("system/decomposeParDict", "(2 1 1)", "(1 1 3)")
    tank.replace(
        "system/decomposeParDict", "numberOfSubdomains 2", "numberOfSubdomains 3"
    )
    tank.run("redistributePar -overwrite -latestTime", 3)
    tank.control["endTime"] = 0.12
    log = tank.run("interFoam", 3)
    assert "on a depth of 1 m" in log


@pytest.mark.parametrize(
    "option, error", [("sharpGravity", 1e-5), ("sharpSurface", 1e-4)]
)
@pytest.mark.builds("plugin", "functions")
def test_a_mesh_that_is_redistributed_during_the_run(make_tank, option, error):
    serial, tank = make_tank(), make_tank()
    for case in (serial, tank):
        case.use(option)
        case.wave["activeAbsorption"] = "yes"
        gauges = {
            "type": "solitaryGauges",
            "locations": [(0.5, 0.5, 0)],
            "stillLevel": 1,
        }
        case.control["functions"] = {"gauges": gauges}
        case.until(0.1)
        case.run("setSolitaryWave")

    tank.measure("shuffle", "redistribute", libs=TEST_FUNCTIONS)
    serial.run("interFoam")
    tank.run("interFoam", tank.decompose((2, 1, 1)))

    assert (tank / "processor1/0.1/polyMesh/faces").exists()
    ours, theirs = (case.table("gauges", "elevation") for case in (tank, serial))
    assert ours["gauge0"] == approx(theirs["gauge0"], abs=error)


def test_an_edit_before_a_restart_takes_effect(make_tank):
    tank = make_tank(cells=(20, 1, 8))
    mid_wave(tank)
    tank.wave.update(waveHeight=0.25, waterDepth=1.05, crestTime=3.5)
    tank.run("interFoam")
    assert tank.discharge() == approx(0.25 * exact(0.25, 1.05).c, rel=1e-8)


@pytest.mark.parametrize("lost", ["uniform/waveProperties.inlet", "uniform"])
def test_a_restart_that_has_lost_its_depth_is_refused(make_tank, lost):
    """mapFields leaves no uniform folder."""
    tank = make_tank(cells=(20, 1, 8))
    mid_wave(tank)
    tank.run(f"rm -r 3.4/{lost}")
    assert "'waterDepth' is missing" in tank.run("interFoam", fails=True)


def test_restart_data_of_format_1_is_read(tank):
    tank.fill(level=1.25)
    tank.wave.update(waterDepth=None, crestTime=0.06)
    tank.write()
    (tank / "0/uniform").mkdir()
    stored = shutil.copy(
        ROOT / "tests/stored/1/waveProperties.inlet", tank / "0/uniform"
    )
    tank.run("interFoam")
    assert tank.discharge() == approx(0.3 * exact(0.3).c, rel=1e-9)

    run(
        f"sed -i 's/^formatVersion.*/formatVersion 99;/' {stored} && rm -r 0.06",
        tank.folder,
    )
    assert "'formatVersion' is 99" in tank.run("interFoam", fails=True)


def test_binary_and_compressed_cases_restart(make_tank):
    for settings in ({"writeFormat": "binary"}, {"writeCompression": "on"}):
        tank = make_tank()
        tank.control.update(settings)
        tank.start()
        tank.control.update(endTime=0.1, writeInterval=5)
        tank.control.update(writeFormat="ascii", writeCompression="off")
        tank.run("interFoam")

        assert tank.discharge() == approx(0.3 * exact(0.3).c, rel=1e-9)
        assert len(list((tank / "0").glob("U*"))) == 1
        assert "stillLevel" in foam.read(tank / "0.1/uniform/waveProperties.inlet")
