"""The wave in waves2Foam and in olaFlow."""

import foam
import numpy as np
import pytest
from pytest import approx
from setups import assert_clean_error
from tank import G, exact

WAVES2FOAM = pytest.mark.needs("waveFoam", "setWaveParameters", "setWaveField")
OLAFLOW = pytest.mark.needs("olaFlow")


def own_conditions(tank):
    tank.condition("U", "inlet", type="solitaryVelocity", value="uniform (0 0 0)")
    tank.condition("alpha", "inlet", type="solitaryAlpha", value="uniform 0")
    return tank


@pytest.mark.slow
def test_our_conditions_do_what_the_stock_ones_do(make_tank):
    stock, ours = make_tank(), own_conditions(make_tank())
    for tank in (stock, ours):
        tank.wave["activeAbsorption"] = "yes"
        tank.start(split=(1, 1, 2))
        tank.wave["waterDepth"] = None
        tank.control["endTime"] = 0.12
        tank.run("interFoam")

    assert ours.discharge() > 0.5
    assert ours.field("U") == approx(stock.field("U"), abs=1e-9)


@OLAFLOW
@pytest.mark.parametrize("libs", ["", '"libwaveAbsorption.so" "libwaveGeneration.so"'])
def test_olaflow_takes_our_inlet_and_keeps_its_outlet(make_tank, libs):
    tank = own_conditions(make_tank(size=(10, 1, 1.6), cells=(60, 1, 20)))
    tank.control["libs"] = f'({libs} "libsolitaryBabenko.so")'
    tank.condition("U", "far", type="waveAbsorption2DVelocity", value="uniform (0 0 0)")
    tank.wave["crestTime"] = 0.5
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(4, 0.5, 0)])
    tank.use("sharpGravity").until(7)

    assert "Duplicate" not in tank.start("olaFlow")
    assert tank.table("gauges", "elevation")["gauge0"].max() == approx(0.3, rel=0.02)
    assert tank.water() - 10 == approx(0, abs=0.15 * exact(0.3).mass)


@pytest.mark.parametrize("file", ["waveDict", "waveProperties.input"])
def test_a_utility_keeps_the_keywords_of_a_toolboxs_conditions(tank, file):
    foam.write(tank / "constant" / file, {})
    tank.fields["U"]["boundaryField"]["inlet"]["theirs"] = 0.25
    tank.decompose((1, 1, 2))
    assert "theirs" in foam.read(tank / "processor0/0/U")


def porous_beyond(tank, edge):
    """A medium of olaFlow's that is half solid, and has no drag."""
    index = (tank.mesh.centres[:, 0] > edge).astype(float).tolist()
    patches = {name: {"type": name} for name in ("empty", "processor")}
    tank.fields["porosityIndex"] = {
        "dimensions": "[0 0 0 0 0]",
        "internalField": f"nonuniform List<scalar> {len(index)} {foam.text(index)}",
        "boundaryField": {**patches, '".*"': {"type": "zeroGradient"}},
    }
    media = {"a": (0, 0), "b": (0, 0), "c": (0, 0), "D50": (1, 1), "porosity": (1, 0.5)}
    foam.write(tank / "constant/porosityDict", media)
    return tank


def transmitted(height, porosity):
    """By shallow-water theory, in units of the depth: the incoming invariant, the
    discharge and Bernoulli's head are kept. A low wave sends on 2/(1 + porosity)."""
    inside = 1 + np.linspace(0, 2 * height, 2001)
    in_pores = 2 * (np.sqrt(inside) - 1)
    outside = inside
    for _ in range(20):
        speed = porosity * in_pores * inside / outside
        outside = inside + (in_pores**2 - speed**2) / 2
    invariant = speed + 2 * np.sqrt(outside)
    return np.interp(4 * np.sqrt(1 + height) - 2, invariant, inside) - 1


@OLAFLOW
def test_a_wave_goes_into_olaflows_porous_medium(make_tank):
    tank = own_conditions(make_tank(size=(45, 1, 1.3), cells=(180, 1, 26)))
    porous_beyond(tank, 22).use("sharpGravity")
    tank.wave.update(waveHeight=0.1, crestTime=-3)
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(24, 0.5, 0)])
    tank.measure("crest", "solitaryCrest", wave="inlet")

    tank.until(3, 0.03)
    assert "porous medium" not in tank.start("olaFlow", split=(2, 1, 1))
    tank.control["endTime"] = 6
    tank.run("olaFlow", ranks=2)

    peak = tank.table("gauges", "elevation", "3")["gauge0"].max()
    assert peak == approx(transmitted(0.1, 0.5), rel=0.02)
    crest = tank.table("crest", "crest", "3")
    assert crest["position"][-1] > 28
    assert crest["volume"] == approx(exact(0.1).mass, rel=0.005)
    assert crest["energy"] == approx(crest["energy"][0], rel=0.03)

    tank.run("postProcess -latestTime", ranks=2)
    again = tank.table("crest", "crest", "6")
    assert again["volume"][-1] == approx(crest["volume"][-1], rel=1e-6)


@OLAFLOW
def test_sharp_surface_refuses_olaflows_porous_media(tank):
    porous_beyond(own_conditions(tank), 10).use("sharpSurface")
    tank.append("system/fvSchemes", 'divSchemes { "div..rhoPhi.*" Gauss upwind; }')
    tank.run("setSolitaryWave")
    assert_clean_error(tank.run("olaFlow", fails=True), "porous", "sharpGravity")


def test_a_porosity_that_the_solver_does_not_read_is_ignored(make_tank):
    plain, littered = make_tank(), make_tank()
    patches = {"empty": {"type": "empty"}, '".*"': {"type": "zeroGradient"}}
    littered.fields["porosity"] = {
        "dimensions": "[0 0 0 0 0]",
        "internalField": "uniform 0.5",
        "boundaryField": patches,
    }
    for tank in (plain, littered):
        tank.measure("crest", "solitaryCrest", wave="inlet")
        tank.use("sharpSurface").start()

    volume = plain.table("crest", "crest")["volume"]
    assert littered.table("crest", "crest")["volume"] == approx(volume)


@pytest.mark.parametrize("edge, warns", [(2, True), (8, False)])
def test_a_start_in_olaflows_porous_medium_draws_a_warning(tank, edge, warns):
    log = porous_beyond(tank, edge).run("setSolitaryWave")
    assert ("porous medium" in log) == warns


def waves2foam(make_tank, solid=None, **keywords):
    """The crest starts half a metre outside the inlet, which has a zone."""
    tank = make_tank(size=(16, 1, 1.6), cells=(96, 1, 20), solid=solid)
    tank.control["libs"] = '("libsolitaryWaves2Foam.so")'
    tank.replace("system/fvSchemes", "upwindInAir alpha.water linear", "vanLeerV")
    tank.waves = None
    for phase, density in (("water", 1000), ("air", 1)):
        entry = f"{phase} {{ rho rho [1 -3 0 0 0] {density}; }}"
        tank.append("constant/transportProperties", entry)
    for field, zero in (("U", "(0 0 0)"), ("alpha", "0")):
        values = {
            key: f"uniform {zero}" for key in ("value", "refValue", "refGradient")
        }
        kind = "waveVelocity" if field == "U" else "waveAlpha"
        tank.condition(field, "inlet", type=kind, valueFraction="uniform 1", **values)

    zone = {
        "relaxationScheme": "Spatial",
        "relaxationShape": "Rectangular",
        "beachType": "Empty",
        "relaxType": "INLET",
        "startX": (0, -1, 0),
        "endX": (3, 2, 0),
        "orientation": (1, 0, 0),
    }
    wave = {"height": 0.3, "depth": 1, "direction": (1, 0, 0), "x0": (-0.5, 0, 0)}
    inlet = {"waveType": "solitaryBabenko", **wave, **keywords, "relaxationZone": zone}
    foam.write(
        tank / "constant/waveProperties.input",
        {
            "seaLevel": 1,
            "seaLevelAsReference": "false",
            "relaxationNames": ["inlet"],
            "initializationName": "inlet",
            "inletCoeffs": inlet,
        },
    )
    return tank


@WAVES2FOAM
def test_waves2foam_starts_and_sends_the_exact_wave(make_tank):
    tank = waves2foam(make_tank)
    tank.until(2)
    log = tank.run("setWaveParameters && setWaveField && waveFoam")
    assert "Duplicate" not in log

    wave = exact(0.3)
    assert tank.water("0") - 16 == approx(wave.volume(0.5, 16.5), rel=2e-3)
    full = tank.field("alpha", "0") > 1 - 1e-9
    x, _, z = tank.mesh.centres[full].T
    flow = wave.flow(x + 0.5, z - 1)
    assert tank.field("U", "0")[full, 0] == approx(flow["u"], abs=1e-6)
    assert tank.field("U", "0")[full, 2] == approx(flow["w"], abs=1e-6)
    assert tank.field("p_rgh", "0")[full] == approx(
        1000 * (flow["pDynamic"] + G), abs=1
    )

    x, eta = tank.surface()
    assert eta == approx(wave.eta(x + 0.5 - 2 * wave.c), abs=0.05 * 0.3)


@WAVES2FOAM
def test_waves2foam_goes_over_a_sill_on_two_ranks_and_across_a_restart(make_tank):
    plain, split = (
        waves2foam(make_tank, lambda x, z: 7 < x < 8 and z < 0.4) for _ in "ab"
    )
    for tank in (plain, split):
        tank.control["libs"] = '("libsolitaryWaves2Foam.so" "libsolitaryBabenko.so")'
        tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(5, 0.5, 0)])
        tank.until(1)
        tank.run("setWaveParameters && setWaveField")

    plain.control["endTime"] = 2
    plain.run("waveFoam")
    ranks = split.decompose((2, 1, 1))
    for end in (1, 2):
        split.control["endTime"] = end
        split.run("waveFoam", ranks)
    split.run("reconstructPar")
    split.control["endTime"] = 2.1
    split.run("waveFoam")

    record = split.table("gauges", "elevation", "1")["gauge0"]
    assert record.max() == approx(0.3, rel=0.04)
    assert record == approx(
        plain.table("gauges", "elevation")["gauge0"][-len(record) :], abs=1e-3
    )


@WAVES2FOAM
@pytest.mark.parametrize(
    "keywords, phrase",
    [
        ({"height": 0.9}, "no wave with height"),
        ({"direction": (0, 0, 1)}, "horizontal"),
    ],
)
def test_set_wave_parameters_names_a_mistake(make_tank, keywords, phrase):
    tank = waves2foam(make_tank, **keywords)
    assert_clean_error(tank.run("setWaveParameters", fails=True), phrase)


@WAVES2FOAM
@pytest.mark.parametrize("ramp", [0, None])
def test_waves2foam_starts_and_sends_a_periodic_wave(make_tank, ramp):
    wave = exact(0.2, options="-period 3")
    keywords = {"waveType": "periodicBabenko", "height": 0.2, "period": 3, "phi": 1}
    tank = waves2foam(make_tank, **keywords, x0=None, Tsoft=ramp)
    tank.until(1)
    if ramp is None:
        tank.set_alpha(np.clip((1.04 - tank.mesh.centres[:, 2]) / 0.08, 0, 1))
    tank.run("setWaveParameters" + " && setWaveField" * (ramp == 0) + " && waveFoam")

    # The ramp is a quarter of a sine, and by default lasts a period
    share = 1 if ramp == 0 else 0.5
    x, eta = tank.surface()
    lead = x - wave.summary["length"] / (2 * np.pi) - wave.c
    near = x < (8 if ramp == 0 else 0.7)
    assert eta[near] == approx(share * wave.eta(lead[near]), abs=0.05 * 0.2)


@WAVES2FOAM
@pytest.mark.parametrize("kind", ["solitaryBabenko", "recordedWave"])
def test_waves2foam_takes_a_wave_that_changes(make_tank, kind):
    """Over a level profile, or from its own record, it is the steady wave."""
    keywords = {"bedProfile": "((-5 0) (0 0))"}
    if kind == "recordedWave":
        keywords = {"record": "wg.csv", "gaugePosition": (2, 0, 0)}
        keywords.update(height=None, x0=None)
    tank = waves2foam(make_tank, waveType=kind, **keywords)
    wave, time = exact(0.3), np.arange(-4, 5, 0.02)
    np.savetxt(tank / "wg.csv", np.column_stack([time, wave.eta(2.5 - wave.c * time)]))
    tank.until(2)
    tank.run("setWaveParameters && setWaveField && waveFoam")

    full = tank.field("alpha", "0") > 1 - 1e-9
    x, _, z = tank.mesh.centres[full].T
    flow = wave.flow(x + 0.5, z - 1)
    assert tank.field("U", "0")[full, 0] == approx(flow["u"], abs=0.01)
    pressure = 1000 * (flow["pDynamic"] + G)
    assert tank.field("p_rgh", "0")[full] == approx(pressure, abs=30)
    x, eta = tank.surface()
    assert eta == approx(wave.eta(x + 0.5 - 2 * wave.c), abs=0.05 * 0.3)


@WAVES2FOAM
def test_waves2foam_focuses_a_group(make_tank):
    group = {"waveType": "irregularSea", "peakPeriod": 3, "focusCrest": 0.15}
    group.update(focusPosition=(6, 0, 0), focusTime=0, height=None, x0=None)
    tank = waves2foam(make_tank, **group)
    tank.run("setWaveParameters && setWaveField && waveFoam")
    x, eta = tank.surface("0")
    assert (eta.max(), x[eta.argmax()]) == approx((0.15, 6), rel=0.03)
