"""Two-equation models under sharpSurface: calm under a wave, and alive in a bore."""

import foam
import numpy as np
import pytest
from flows import TWO_EQUATION_MODELS, Train, add_turbulence, bore, bore_turbulence
from pytest import approx
from setups import assert_clean_error
from test_friction import energy_lost, wave

MODELS = pytest.mark.parametrize("model", TWO_EQUATION_MODELS)
STOCK = "multiphaseStabilizedTurbulence"
OFF = "surface { stabiliseTurbulence no; }"


def small_bore(make_tank, model="kEpsilon", end=0.8):
    tank = bore(make_tank, columns=60)
    add_turbulence(tank, model, k=1e-5, rate=1)
    tank.control.update(endTime=end, adjustTimeStep="no", deltaT=0.01)
    return tank


@pytest.mark.slow(but=["kEpsilon"])
@MODELS
def test_a_train_makes_no_turbulence(make_tank, model):
    """Left alone, a model multiplies k by e in every period of this wave."""
    train = Train(make_tank, periods=5)
    add_turbulence(train.tank, model, k=1e-5, rate=1)
    assert f"stabilises {model}" in train.tank.start()

    # At the most, what water's own viscosity does
    water = train.tank.field("alpha") > 0.5
    assert train.tank.field("nut")[water].max() < 1e-6
    assert train.tank.field("k")[water].mean() < 1e-5
    assert abs(train.changes()["height"]) < 0.003


@pytest.mark.slow(but=["kOmegaSST"])
@MODELS
def test_a_bore_is_turbulent_from_any_seed(make_tank, model):
    """A roller's fluctuations are a tenth of its speed, and its eddies are smaller
    than the depth: nut is under 0.1 h sqrt(gh)."""
    tank = bore(make_tank)
    add_turbulence(tank, model, k=1e-10, rate=1)
    assert "Warning" not in tank.run("interFoam")

    level, nut = bore_turbulence(tank)
    assert 0.03 < level < 0.2 and 1e-3 < nut < 0.14


@pytest.mark.slow
@pytest.mark.parametrize("model", ["kEpsilon", "kOmegaSST"])
def test_an_eddy_viscosity_spares_a_wave_unless_that_is_turned_off(make_tank, model):
    plain, stabilised, stock = tanks = [wave(make_tank) for _ in range(3)]
    for tank in tanks:
        add_turbulence(tank, model, k=0.03, rate=1)
    for tank in (plain, stock):
        tank.append("constant/fvOptions", OFF)
    stock.add_option("stable", STOCK)

    assert energy_lost(plain) > 0.01
    assert abs(energy_lost(stabilised)) < 0.002
    assert abs(energy_lost(stock)) < 0.002


@pytest.mark.parametrize("first", ["ours", "stock"])
def test_the_stock_option_gives_way(make_tank, first):
    alone, both = (small_bore(make_tank, end=0.4) for _ in range(2))
    both.add_option("stable", STOCK)
    if first == "stock":
        both.append("constant/fvOptions", "#remove surface")
        both.add_option("surface", "sharpSurface")

    alone.run("interFoam")
    log = both.run("interFoam")
    assert "turns off the option stable" in log and "Warning" not in log
    assert both.field("k") == approx(alone.field("k"), rel=1e-6)


def test_the_stock_option_acts_if_ours_is_off_and_is_warned_of(tank):
    add_turbulence(tank.use("sharpSurface"), "kOmegaSST", k=1e-5, rate=1)
    tank.append("constant/fvOptions", OFF)
    tank.add_option("stable", STOCK)
    log = tank.start()
    assert "sharpSurface does not" in log and "makes k run away" in log
    assert log.count("correcting nut") >= 3


def test_an_edit_in_mid_run_hands_over_to_the_stock_option(tank):
    add_turbulence(tank.use("sharpSurface"), "kOmegaSST", k=1e-5, rate=1)
    tank.add_option("stable", STOCK)
    (tank / "edited").write_text((tank / "constant/fvOptions").read_text() + OFF)
    tank.edit_in_mid_run("constant/fvOptions", 0.05)
    tank.until(0.14)
    before, after = tank.start().split("turns on the option stable")
    assert "correcting nut" not in before and "correcting nut" in after


def test_another_model_is_warned_of_until_the_keyword_says_no(tank):
    add_turbulence(tank.use("sharpSurface"), "LaunderSharmaKE", k=1e-5, rate=1)
    assert "cannot stabilise LaunderSharmaKE" in tank.start()

    tank.append("constant/fvOptions", OFF)
    tank.control["endTime"] = 0.08
    assert "stabilise" not in tank.run("interFoam")


@pytest.mark.parametrize(
    "entry", [{"stabiliseTurbulence": "maybe"}, {"stabilizeTurbulence": "no"}]
)
def test_a_mistyped_keyword_stops_the_run(tank, entry):
    tank.use("sharpSurface").fill()
    tank.append("constant/fvOptions", foam.entries({"surface": entry}))
    assert_clean_error(tank.run("interFoam", fails=True), "stabiliseTurbulence")


@pytest.mark.slow
@pytest.mark.parametrize("model", ["kEpsilon", "kOmegaSST"])
def test_two_ranks_and_a_restart_give_the_same_turbulence(make_tank, model):
    plain, parallel = small_bore(make_tank, model), small_bore(make_tank, model)
    plain.run("interFoam")
    parallel.run("interFoam", parallel.decompose((1, 1, 2)))
    parallel.run("reconstructPar -latestTime")

    restarted = small_bore(make_tank, model, end=0.4)
    restarted.run("interFoam")
    restarted.control["endTime"] = 0.8
    restarted.run("interFoam")

    for name in ("k", "nut"):
        whole = plain.field("alpha") * plain.field(name)
        for tank in (parallel, restarted):
            error = tank.field("alpha") * tank.field(name) - whole
            assert np.linalg.norm(error) < 0.02 * np.linalg.norm(whole)


@pytest.mark.parametrize("k", [1e-5, 1e3])
def test_an_impossible_eddy_viscosity_draws_a_warning(tank, k):
    """nut is k over the rate. The tank's size times its speed is 54 m^2/s."""
    add_turbulence(tank.use("sharpSurface"), "kOmegaSST", k=k, rate=0.1)
    tank.append("constant/fvOptions", OFF)
    assert tank.start().count("no eddy in this tank can give") == (k > 1)
