"""The plugin on the Foundation's OpenFOAM, under its own utilities and solver."""

import re
import shutil

import foam
import meshes
import numpy as np
import pytest
import records
from flows import TWO_EQUATION_MODELS
from pytest import approx
from setups import assert_clean_error, header_example, paste
from tank import ROOT, G, exact, integral, logged, run

pytestmark = pytest.mark.needs("foamRun", "setWaves")


class Flume:
    """The tutorial's tank, 20 m by 1 m of water, with no forcing."""

    def __init__(self, folder):
        self.folder = folder
        self.entries = {}
        for part, name in (("system", "system"), ("constant",) * 2, ("0.orig", "0")):
            shutil.copytree(ROOT / "tutorials/foundationFlume" / part, folder / name)
        (folder / "constant/fvModels").unlink()
        self.control("endTime 1.5; writeFormat ascii; writePrecision 15;")
        run("blockMesh -dict system/blockMeshDict.coarse", folder)
        self.mesh = foam.Mesh(folder / "constant/polyMesh")

    def remesh(self, cells, shape, solid=None):
        shutil.rmtree(self.folder / "constant/polyMesh")
        meshes.write_box(
            self.folder / "constant/polyMesh",
            (20, 1, 1.8),
            cells,
            shape,
            lambda points: points - (0, 0, 1),
            {"south": "empty", "north": "empty"},
            solid,
        )
        patches = '"far|bed|body" { $walls; } top { $atmosphere; } empty { $sides; }'
        for name in ("U", "alpha.water", "p_rgh"):
            path = self.folder / "0" / name
            path.write_text(path.read_text().rstrip()[:-1] + patches + "}")

    def control(self, entries):
        self.append("system/controlDict", entries)

    def append(self, name, text):
        with open(self.folder / name, "a") as file:
            file.write(text + "\n")

    def describe(self, waves, current=0):
        frame = {"origin": (0, 0, 0), "direction": (1, 0, 0), "UMean": (current, 0, 0)}
        frame.update(self.entries)
        foam.write(self.folder / "constant/waveProperties", foam.entries(frame) + waves)

    def start(self, current=0, fails=False, **keywords):
        wave = {"depth": 1, "amplitude": 0.3, "offset": 10, "angle": 0, **keywords}
        self.describe(f"waves (solitaryBabenko {foam.text(wave)});", current)
        return run("setWaves", self.folder, fails)

    def field(self, name, time="0"):
        source = foam.read(self.folder / time / name)
        return foam.values(source, "internalField", self.mesh.size)

    def hump(self, time="0"):
        """The volume above the still level."""
        return self.field("alpha.water", time) @ self.mesh.volumes - 20


@pytest.fixture
def flume(tmp_path):
    return Flume(tmp_path)


@pytest.mark.parametrize(
    "keywords, sign",
    [({}, 1), ({"current": -0.5}, 1), ({"angle": "180 [deg]", "offset": -10}, -1)],
    ids=["plain", "current", "turned"],
)
def test_set_waves_gives_the_exact_water(flume, keywords, sign):
    flume.start(**keywords)
    assert flume.hump() == approx(exact(0.3).volume(-10, 10), rel=1e-3)

    wet = flume.field("alpha.water") > 1 - 1e-9
    x, _, z = flume.mesh.centres[wet].T
    flow = exact(0.3).flow(sign * (x - 10), z)
    U = flume.field("U")[wet]
    assert U[:, 0] == approx(sign * flow["u"] + keywords.get("current", 0), abs=5e-3)
    assert U[:, 2] == approx(flow["w"], abs=5e-3)


def test_the_air_over_a_steep_wave_moves_no_faster_than_the_wave(flume):
    flume.start(amplitude=0.75)
    assert np.linalg.norm(flume.field("U"), axis=1).max() < exact(0.75).c


def test_a_bed_below_the_wave_has_a_finite_velocity(flume):
    flume.start(depth=0.5, amplitude=0.2)
    below = flume.mesh.centres[:, 2] < -0.5
    speed = np.linalg.norm(flume.field("U")[below], axis=1)
    assert speed.max() == approx(exact(0.2, 0.5).flow(0, -0.5)["u"][0], rel=0.02)


def test_the_inlet_sends_the_volume_of_the_wave(flume):
    flume.start(offset=-3)
    run("foamRun", flume.folder)
    sent = exact(0.3).volume(3 - 1.5 * exact(0.3).c, 3)
    assert flume.hump("1.5") - flume.hump() == approx(sent, rel=0.02)


@pytest.mark.parametrize("keyword", ["Froude", "crestSpeedRatio"])
def test_each_size_gives_the_same_wave(flume, keyword):
    wave = exact(0.3)
    speed = wave.flow(0, 0.3)["u"][0]
    value = wave.c / 9.81**0.5 if keyword == "Froude" else 1 - speed / wave.c
    flume.start(amplitude=None, **{keyword: float(value)})
    assert flume.hump() == approx(wave.volume(-10, 10), rel=1e-3)


def test_with_no_offset_the_wave_starts_just_upstream(flume):
    log = flume.start(offset=None)
    arrival = logged(log.replace("origin at", "origin:"), "origin")
    assert exact(0.3).eta(arrival * exact(0.3).c) == approx(3e-5, rel=1e-3)


def test_the_example_of_the_header(flume):
    flume.describe(header_example("hosts/foundation/solitaryBabenko.C"))
    assert "Solitary wave: height 0.3 m" in run("setWaves", flume.folder)


@pytest.mark.parametrize(
    "keywords, phrase",
    [
        ({"amplitude": None}, "Give exactly one of"),
        ({"Froude": 1.1}, "Give exactly one of"),
        ({"amplitude": 0.9}, "no wave with amplitude 0.9 and depth 1"),
        ({"amplitude": -0.1}, "no wave with amplitude -0.1"),
        ({"depth": 0}, "depth 0"),
        ({"depth": None}, "depth"),
    ],
)
def test_a_mistake_is_named(flume, keywords, phrase):
    assert_clean_error(flume.start(fails=True, **keywords), phrase)


def measured(flume):
    """A wave on its way to the far wall, with every function object."""
    functions = {
        "crest": {"type": "solitaryCrest"},
        "gauges": {
            "type": "solitaryGauges",
            "stillLevel": 0,
            "locations": [(12, 0.5, 0)],
        },
        "runUp": {
            "type": "shorelineRunUp",
            "stillLevel": 0,
            "patches": ["walls"],
            "locations": [(20, 0.5, 0)],
        },
        "crown": {
            "type": "waveOvertopping",
            "point": (10.05, 0.5, -1),
            "direction": (1, 0, 0),
        },
        "exact": {"type": "solitaryFields", "locations": [(12, 0.5, -0.5)]},
    }
    foam.write(flume.folder / "system/functions", functions)
    flume.entries["type"] = "solitary"
    flume.start(offset=8)
    flume.control("endTime 1; writeInterval 0.5; adjustTimeStep no; deltaT 0.02;")
    return flume


def last_row(flume, start="0", more=(("crown", "overtopping"),)):
    tables = [
        ("crest",) * 2,
        ("gauges", "elevation"),
        ("runUp",) * 2,
        *more,
        ("exact", "probes"),
    ]
    return {
        heading: column[-1]
        for table in tables
        for heading, column in records.read_table(*table, flume.folder, start).items()
    }


def test_the_numerics_hold_the_wave_and_the_functions_measure_it(flume):
    assert "Warning" not in run("foamRun", measured(flume).folder)
    wave, row = exact(0.3), last_row(flume)
    flow = wave.flow(4 - wave.c, -0.5)

    assert row["height"] == approx(0.3, rel=0.01)
    assert row["position"] == approx(8 + wave.c, abs=0.05)
    assert row["gauge0"] == approx(flow["eta"][0], rel=0.01)
    assert row["pExact0"] == approx(1000 * flow["p"][0], rel=1e-8)
    assert row["p0"] == approx(row["pExact0"], abs=30)
    assert row["Ux0"] == approx(flow["u"][0], rel=0.01)
    assert row["level"] == approx(2 * wave.eta(12 - wave.c)[0], abs=1e-3)
    assert row["maximum_shore0"] == approx(row["level"], abs=1e-3)
    assert flume.field("runUpWet", "1").any()

    gain = flume.field("alpha.water", "1") - flume.field("alpha.water")
    landward = flume.mesh.volumes * (flume.mesh.centres[:, 0] > 10.05)
    assert row["volume"] == approx(gain @ landward, rel=1e-3)
    assert flume.field("alphaExact", "1") == approx(
        flume.field("alpha.water", "1"), abs=0.1
    )


@pytest.mark.needs("decomposePar")
def test_the_records_agree_in_parallel_and_after_a_restart(tmp_path):
    plain, parallel, restarted = (measured(Flume(tmp_path / n)) for n in "abc")
    run("foamRun", plain.folder)
    expected = approx(last_row(plain), rel=1e-3, abs=1e-3)

    run("decomposePar && mpirun -np 2 foamRun -parallel", parallel.folder)
    assert last_row(parallel) == expected

    for end in (0.5, 1):
        restarted.control(f"endTime {end}; startFrom latestTime;")
        run("foamRun", restarted.folder)
    assert last_row(restarted, "0.5") == expected


@pytest.mark.needs("foamPostProcess")
def test_post_process_gives_what_the_run_gave(flume):
    run("foamRun", measured(flume).folder)
    expected = last_row(flume)
    run("rm -r postProcessing && foamPostProcess", flume.folder)
    for heading in ("height", "gauge0", "level", "p0"):
        assert last_row(flume, more=())[heading] == approx(expected[heading], rel=1e-6)


def test_a_relaxed_equation_is_refused(flume):
    flume.start()
    flume.append("system/fvSolution", 'relaxationFactors { equations { ".*" 1; } }')
    assert_clean_error(run("foamRun", flume.folder, fails=True), "relaxationFactors")
    run("solitaryNumerics && foamRun", flume.folder)


def surface_after(folder, solution="", constraints=None):
    """Of a wave over a no-slip bed."""
    flume = Flume(folder)
    flume.control("endTime 0.5; writeInterval 0.5;")
    flume.append("0/U", "boundaryField { walls { type noSlip; } }")
    solver = "solver smoothSolver; smoother symGaussSeidel; tolerance 1e-9; relTol 0;"
    flume.append("system/fvSolution", f'solvers {{ "U.*" {{ {solver} }} }} {solution}')
    flume.append("system/fvSolution", f'solvers {{ "alpha.*" {{ {solver} }} }}')
    if constraints is not None:
        foam.write(folder / "system/fvConstraints", constraints)
    flume.start()
    run("foamRun", folder)
    return flume.field("alpha.water", "0.5")


def test_no_setting_changes_the_wave(tmp_path):
    own = """PIMPLE { nOuterCorrectors 2; nCorrectors 2; momentumPredictor yes; }
        solvers { "alpha.*" { MULESCorr yes; nCorrectors 2; nSubCycles 3; } }"""
    plain = surface_after(tmp_path / "plain")
    assert surface_after(tmp_path / "own", own) == approx(plain, abs=1e-3)


@pytest.mark.parametrize("option", ["sharpSurface", "sharpGravity"])
def test_an_option_that_is_not_active_does_nothing(tmp_path, option):
    on, off, absent = (
        surface_after(tmp_path / str(i), constraints=entry)
        for i, entry in enumerate(
            (f"s {{ type {option}; }}", f"s {{ type {option}; active no; }}", "")
        )
    )
    assert off == approx(absent, abs=1e-12)
    assert on != approx(absent, abs=1e-4)


def turbulent(folder, model, k, more=""):
    """With omega = 1, and nothing that the walls add."""
    flume = Flume(folder)
    chosen = {"simulationType": "RAS", "RAS": {"model": model}}
    foam.write(folder / "constant/momentumTransport", chosen)
    for name, dimensions, value in (
        ("k", "2 -2", k),
        ("omega", "0 -1", 1),
        ("epsilon", "2 -3", 0.09 * k),
        ("nut", "2 -1", 0),
    ):
        field = {
            "dimensions": f"[0 {dimensions} 0 0 0 0]",
            "internalField": f"uniform {value}",
            "boundaryField": '{ ".*" { type zeroGradient; } sides { type empty; } }',
        }
        foam.write(folder / "0" / name, field, "volScalarField")

    solver = "solver PBiCGStab; preconditioner DILU; tolerance 1e-8; relTol 0;"
    flume.append("system/fvSolution", f'solvers {{ "(k|omega|eps).*" {{ {solver} }} }}')
    flume.append("system/fvConstraints", f"surface {{ {more} }}")
    flume.control("endTime 0.75; writeInterval 0.75;")
    return flume


@pytest.mark.parametrize("model", TWO_EQUATION_MODELS)
def test_a_wave_has_no_eddy_viscosity_unless_that_is_turned_off(tmp_path, model):
    found = []
    for name, entry in (("on", ""), ("off", "stabiliseTurbulence no;")):
        flume = turbulent(tmp_path / name, model, 0.03, entry)
        flume.entries["type"] = "solitary"
        flume.start(offset=8)
        assert ("stabilises" in run("foamRun", flume.folder)) == (name == "on")

        x, _, z = flume.mesh.centres.T
        found.append(flume.field("nut", "0.75")[(abs(x - 10.7) < 2) & (z < 0)].mean())

    # The limiter leaves (0.01 omega)^2/(0.15 S:S), which is 2% under this wave
    assert found[0] < 0.05 * found[1]


@pytest.mark.parametrize("model", ["kEpsilon", "kOmegaSST"])
def test_a_bore_is_turbulent(tmp_path, model):
    flume = turbulent(tmp_path / "bore", model, 1e-10)
    x, _, z = flume.mesh.centres.T
    flume.start(amplitude=0.001, offset=-500)
    water = 1 * (z < np.where(x < 10, 0, -0.7))
    listed = f"nonuniform List<scalar> {len(water)} {foam.text(water)}"
    flume.append("0/alpha.water", f"internalField {listed};")
    run("foamRun", flume.folder)

    # Stoker's bore is 0.59 m deep, and goes 2.2 m
    weights = flume.field("alpha.water", "0.75") * (abs(x - 11.5) < 0.7)
    k = np.average(flume.field("k", "0.75"), weights=weights)
    assert 0.03 < np.sqrt(k / (G * 0.59)) < 0.2


def test_solitary_numerics_lightens_the_air(flume):
    path = flume.folder / "constant/physicalProperties.air"
    light = path.read_text()
    path.write_text(light.replace(" 0.01;", " 1.2;"))
    assert "-lightAir" in run("solitaryNumerics", flume.folder)
    run("solitaryNumerics -lightAir", flume.folder)
    assert path.read_text() == light


def test_a_limit_of_speed_acts_wherever_it_is_listed(tmp_path):
    ours = {"surface": {"type": "sharpSurface"}}
    cap = {"cap": {"type": "limitMag", "cellZone": "all", "field": "U", "max": 0.3}}
    first = surface_after(tmp_path / "first", constraints={**cap, **ours})
    last = surface_after(tmp_path / "last", constraints={**ours, **cap})
    assert first == approx(last, abs=1e-9)
    assert abs(first - surface_after(tmp_path / "free")).max() > 0.5


@pytest.mark.parametrize("kind, count", [("solitary", 0), (None, 1)])
def test_the_wave_asks_once_for_our_type(flume, kind, count):
    flume.entries["type"] = kind
    assert flume.start().count("type solitary;") == count


@pytest.mark.parametrize(
    "origin, keywords, phrase",
    [
        (0, {"depth": 0.9}, "bed at -0.9 m, where the mesh has none"),
        (-1, {}, "The origin must be on the still level"),
        (0, {"amplitude": 0.81}, "above the top of the mesh at 0.8 m"),
        (0, {"amplitude": 0.15}, "under-resolved: 3 cells in its height"),
        (0, {"amplitude": 0.05}, "loose solve"),
        (0, {"offset": 15}, "of its height at patch walls"),
        (0, {"offset": 11}, "will be a spike"),
    ],
)
def test_a_tank_that_spoils_the_wave_draws_a_warning(flume, origin, keywords, phrase):
    flume.entries.update(type="solitary", origin=(0, 0, origin))
    flume.append("system/fvSolution", 'solvers { "p_rgh.*" { solver PCG; } }')
    assert phrase in flume.start(**keywords)


@pytest.mark.parametrize("by_hand", [False, True])
def test_the_advice_on_the_numerics_mends_the_case(flume, by_hand):
    (flume.folder / "system/fvConstraints").unlink()
    shutil.copy(ROOT / "tests/support/numerics/fvSchemes", flume.folder / "system")
    stock = "div(phi,alpha) Gauss interfaceCompression vanLeer 1;"
    flume.append("system/fvSchemes", f"divSchemes {{ {stock} }}")
    flume.append("system/fvSolution", "PIMPLE { nOuterCorrectors 3; }")
    flume.entries["type"] = "solitary"

    log = flume.start(amplitude=0.5)
    if by_hand:
        paste(flume, log)
    else:
        assert "Run solitaryNumerics" in log
        run("solitaryNumerics", flume.folder)
    assert "has the recommended" in run("solitaryNumerics", flume.folder)
    assert "numerics are likely" not in run("foamRun", flume.folder)
    crest = records.read_table("crest", "crest", flume.folder)
    assert crest["height"][-1] == approx(0.5, rel=0.01)


@pytest.mark.needs("decomposePar")
@pytest.mark.parametrize("option", ["sharpSurface", "sharpGravity"])
def test_a_hull_bears_the_weight_of_its_water(flume, option):
    """Its bottom is 0.28 m under a surface that lies inside a row of cells."""
    flume.remesh((60, 1, 25), "hex", lambda x, z: abs(x - 10) < 1 and 0.72 < z < 1.296)
    air = 1.2
    flume.append("constant/physicalProperties.air", f"rho {air};")

    foam.write(flume.folder / "system/fvConstraints", {"surface": {"type": option}})
    load = {"libs": '("libforces.so")', "patches": ["body"], "CofR": (0, 0, 0)}
    foam.write(flume.folder / "system/functions", {"load": {"type": "forces", **load}})
    flume.entries["type"] = "solitary"
    flume.start(offset=-1000)

    run("decomposePar", flume.folder)
    for end in (0.25, 0.5):
        flume.control(f"endTime {end}; writeInterval 0.25; startFrom latestTime;")
        run("mpirun -np 2 foamRun -parallel", flume.folder)

    rows = foam.read(flume.folder / "postProcessing/load/0.25/forces.dat").splitlines()
    weight = 2 * G * (1000 * 0.28 + air * 0.296)
    assert foam.numbers(rows[-1])[1:4] == approx([0, 0, weight], abs=1e-5 * weight)


@pytest.mark.needs("decomposePar")
def test_prisms_keep_the_wave_on_two_ranks(flume):
    flume.remesh((120, 1, 14), "prism")
    gauge = {"type": "solitaryGauges", "stillLevel": 0, "locations": [(12.1, 0.5, 0)]}
    foam.write(flume.folder / "system/functions", {"gauges": gauge})
    flume.entries["type"] = "solitary"
    flume.start(offset=8)
    run("decomposePar && mpirun -np 2 foamRun -parallel", flume.folder)

    record = records.read_table("gauges", "elevation", flume.folder)["gauge0"]
    assert record.max() == approx(0.3, rel=0.02)


def test_a_lost_run_says_why_and_writes_its_fields(flume):
    flume.start(amplitude=0.7)
    flume.control("adjustTimeStep no; deltaT 0.5; endTime 50; writeInterval 50;")
    log = run("foamRun", flume.folder, fails=True)
    assert_clean_error(log, "The run is lost", "adjustTimeStep yes")

    time = re.search(r"to the time (\S+),", log)[1]
    assert abs(flume.field("U", time)).max() > 50


def start_periodic(flume, fails=False, **keywords):
    wave = {"depth": 1, "height": 0.3, "length": 10, "angle": 0, **keywords}
    flume.entries["type"] = "solitary"
    flume.describe(f"waves (periodicBabenko {foam.text(wave)});")
    return run("setWaves", flume.folder, fails)


@pytest.mark.parametrize("kind", ["transport", "eulerian"])
def test_set_waves_gives_the_exact_periodic_wave(flume, kind):
    wave = exact(0.3, options=f"-length 10 -currentType {kind}")
    period = wave.summary["period"]
    start_periodic(flume, length=None, period=period, currentType=kind, phase=1)
    assert flume.hump() == approx(0, abs=1e-3)

    wet = flume.field("alpha.water") > 1 - 1e-9
    x, _, z = flume.mesh.centres[wet].T
    flow = wave.flow(x + 10 / (2 * np.pi), z)
    assert flume.field("U")[wet, 0] == approx(flow["u"], abs=5e-3)
    assert flume.field("U")[wet, 2] == approx(flow["w"], abs=5e-3)


def test_the_inlet_ramps_a_periodic_wave_up(flume):
    errors = {"type": "solitaryFields"}
    foam.write(flume.folder / "system/functions", {"errors": errors})
    start_periodic(flume, rampTime=3, phase=1.5)
    assert flume.hump() == approx(0, abs=1e-9)
    run("foamRun", flume.folder)

    wave, time = exact(0.3, options="-length 10"), np.linspace(0, 1.5, 300)
    eta = np.sin(np.pi * time / 6) ** 2 * wave.eta(15 / (2 * np.pi) - wave.c * time)
    assert flume.hump("1.5") == approx(integral(wave.c * eta, time), abs=0.005)
    assert records.read_table("errors", "errors", flume.folder)["time"][-1] == 1.5


def test_the_periodic_example_of_the_header(flume):
    flume.describe(header_example("hosts/foundation/periodicBabenko.C"))
    assert "Periodic wave: height 0.3 m" in run("setWaves", flume.folder)


@pytest.mark.parametrize(
    "keywords, phrase",
    [
        ({"amplitude": 0.1}, "takes 'height'"),
        ({"height": 0.9}, "highest that exists"),
        ({"period": 3}, "either a length or a period"),
        ({"currentType": "mean"}, "transport or eulerian"),
    ],
)
def test_a_mistake_in_a_periodic_wave(flume, keywords, phrase):
    assert_clean_error(start_periodic(flume, True, **keywords), phrase)


def surface_of(flume, time="0"):
    """x and the elevation of each column of cells."""
    x = flume.mesh.centres[:, 0].round(9)
    places, column = np.unique(x, return_inverse=True)
    water = np.bincount(column, flume.field("alpha.water", time) * flume.mesh.volumes)
    return places, water / (places[1] - places[0]) / np.ptp(flume.mesh.points[:, 1]) - 1


@pytest.mark.parametrize("model", ["solitaryBabenko", "recordedWave"])
def test_a_wave_that_changes_starts_and_comes_in(flume, model):
    """Over a level profile, or from its own record, it is the steady wave."""
    wave = exact(0.3)
    time = np.arange(-4, 5, 0.02)
    record = np.column_stack([time, wave.eta(3 - wave.c * time)])
    np.savetxt(flume.folder / "wg.csv", record, delimiter=",")
    keywords = {"record": "wg.csv", "gaugePosition": (4, 0, 0)}
    if model == "solitaryBabenko":
        keywords = {"amplitude": 0.3, "offset": 3, "bedProfile": "((-5 -1) (0 -1))"}

    flume.append("system/functions", "#remove crest")
    flume.entries.update(type="solitary", origin=(-2, 0, 0))
    flume.describe(
        f"waves ({model} {foam.text({'depth': 1, 'angle': 0, **keywords})});"
    )
    run("setWaves && foamRun", flume.folder)
    for time, tolerance in (("0", 0.01), ("1.5", 0.05)):
        x, eta = surface_of(flume, time)
        assert eta == approx(
            wave.eta(x - 1 - wave.c * float(time)), abs=tolerance * 0.3
        )


def test_a_focused_group_has_its_crest(flume):
    group = {"depth": 1, "angle": 0, "peakPeriod": 3, "focusCrest": 0.15}
    group.update(focusPosition=(8, 0, 0), focusTime=0)
    waves = f"waves (irregularSea {foam.text(group)});"
    flume.describe(waves)
    assert_clean_error(run("setWaves", flume.folder, fails=True), "type solitary")

    flume.entries["type"] = "solitary"
    flume.describe(waves, current=0.1)
    assert_clean_error(run("setWaves", flume.folder, fails=True), "a current")

    flume.describe(waves)
    run("setWaves", flume.folder)
    x, eta = surface_of(flume)
    assert (eta.max(), x[eta.argmax()]) == approx((0.15, 8), rel=0.03)


@pytest.mark.parametrize("speeds", [(0.1, 0, -0.1), (0, 0.1, 0)])
def test_a_current_that_reverses_or_passes_is_refused(flume, speeds):
    """By a wave that changes, and by the exact fields."""
    rows = [(time, (u, 0, 0)) for time, u in zip((0, 0.75, 1.5), speeds)]
    flume.entries.update(type="solitary", UMean=f"table {foam.text(rows)}")
    log = flume.start(fails=True, bedProfile="((-5 -1) (0 -1))")
    assert_clean_error(log, "cannot have a current")

    flume.start()
    foam.write(flume.folder / "system/functions", {"exact": {"type": "solitaryFields"}})
    assert "only on a steady current" in run("foamRun", flume.folder, fails=True)
