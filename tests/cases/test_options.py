"""OpenFOAM's other fvOptions beside sharpSurface."""

import foam
import numpy as np
import pytest
from flows import add_porosity, add_vegetation, current, select_zone, speeds, tilt
from pytest import approx
from setups import assert_clean_error, free_wave, stock_numerics
from tank import G

pytestmark = pytest.mark.needs("topoSet")


def list_ours_last(tank, option="sharpSurface"):
    tank.append("constant/fvOptions", "#remove surface")
    tank.add_option("surface", option)


@pytest.mark.parametrize("darcy, forchheimer", [(1e7, 0), (1e12, 0), (1e6, 200)])
def test_darcy_and_forchheimer(make_tank, darcy, forchheimer):
    """g S = nu d u + f u^2 / 2"""
    tank = current(make_tank, 0)
    tilt(tank, 0.1)
    select_zone(tank, "rubble")
    add_porosity(tank, "rubble", darcy, forchheimer)
    tank.until(4, 0.05)
    tank.run("interFoam")

    u = speeds(tank)[1][:-4]
    assert 1e-6 * darcy * u + forchheimer * u**2 / 2 == approx(0.1 * G, rel=0.002)


def test_layers_of_rubble_resist_in_series(make_tank):
    """A plug fills a quarter of a full ring."""
    tank = current(make_tank, 0)
    tank.fill(level=2)
    tilt(tank, 0.1, top=2)
    select_zone(tank, "plug", "(0 -1 -1) (0.5 2 3)")
    add_porosity(tank, "plug", 1e9)
    tank.until(3, 0.05)
    tank.run("interFoam")
    assert speeds(tank)[1] == approx(4 * 0.1 * G / 1e3, rel=0.002)


@pytest.mark.parametrize("drag, inertia", [(0, 2), (1, 0), (1, 2)])
def test_vegetation_has_morisons_drag_and_added_mass(make_tank, drag, inertia):
    """(1 + K) du/dt = g S - k u^2, from rest."""
    tank = current(make_tank, 0)
    tilt(tank, 0.02)
    select_zone(tank, "forest")
    add_vegetation(tank, "forest", 1000, drag, inertia)
    tank.until(1, 0.01)
    tank.run("interFoam")

    k = 0.5 * drag * 0.01 * 1000 + 1e-12
    mass = 1 + (inertia + 1) * np.pi / 4 * 0.01**2 * 1000
    limit = np.sqrt(0.02 * G / k)
    assert speeds(tank)[1][:-2] == approx(limit * np.tanh(k * limit / mass), rel=0.005)


@pytest.mark.parametrize("option", ["sharpSurface", "sharpGravity"])
@pytest.mark.parametrize("last", [False, True])
def test_a_tank_that_accelerates_tilts_its_water(make_tank, option, last):
    """Rubble stills the sloshing, and leaves the slope a / g."""
    tank = make_tank(size=(1, 1, 2), cells=(10, 1, 16), inlets=())
    free_wave(tank, 1000).use(option)
    rows = "".join(f"({t} ((0.5 0 0) (0 0 0) (0 0 0)))" for t in range(0, 40, 10))
    (tank / "constant/table").write_text(f"({rows})")
    tank.add_option(
        "shake", "tabulatedAccelerationSource", timeDataFileName='"constant/table"'
    )
    select_zone(tank, "rubble")
    add_porosity(tank, "rubble", 6e6)
    if last:
        list_ours_last(tank, option)
    tank.until(3, 0.02)
    tank.start()

    assert np.polyfit(*tank.surface(), 1)[0] == approx(-0.5 / G, rel=0.02)


def test_a_limit_of_speed_holds_the_flux_too(make_tank):
    tank = current(make_tank, 1)
    tank.add_option("cap", "limitVelocity", selectionMode="all", max=0.3)
    list_ours_last(tank)
    tank.until(0.1)
    tank.run("interFoam")
    assert abs(tank.field("phi")).max() == approx(0.3 / 8, rel=1e-3)


ZONE = {"selectionMode": "cellZone", "cellZone": "part"}
DISK = {
    **ZONE,
    "fields": ["U"],
    "diskDir": (1, 0, 0),
    "Cp": 0.3,
    "Ct": 0.5,
    "diskArea": 0.2,
    "upstreamPoint": (0.1, 0.5, 0.45),
}
OPTIONS = {
    "vectorSemiImplicitSource": {
        **ZONE,
        "volumeMode": "specific",
        "injectionRateSuSp": {"U": ((100, 0, 0), -500)},
    },
    "meanVelocityForce": {**ZONE, "fields": ["U"], "Ubar": (0.7, 0, 0)},
    "vectorFixedValueConstraint": {**ZONE, "fieldValues": {"U": (0.2, 0, 0)}},
    "velocityDampingConstraint": {**ZONE, "UMax": -200},
    "limitVelocity": {**ZONE, "max": 0.3},
    "actuationDiskSource": DISK,
    "radialActuationDiskSource": {**DISK, "coeffs": (1, 0.1, 0.1)},
}


@pytest.mark.slow(but=["limitVelocity", "vectorSemiImplicitSource"])
@pytest.mark.parametrize("kind", OPTIONS)
def test_an_option_changes_a_current_as_it_does_without_us(make_tank, kind):
    """It acts on a layer of the water, and is listed before ours."""
    changes = []
    for numerics in (list_ours_last, stock_numerics):
        tank = current(make_tank, 0.5)
        select_zone(tank, "part", "(-1 -1 0.25) (3 2 0.75)")
        tank.add_option("other", kind, **OPTIONS[kind])
        numerics(tank)
        tank.until(0.5, 0.005)
        tank.run("interFoam")
        changes.append(speeds(tank)[1] - 0.5)

    ours, stock = changes
    assert abs(stock).max() > 0.005
    assert ours == approx(stock, abs=0.03 * abs(stock).max())


def test_the_one_option_that_would_act_otherwise_is_refused(make_tank):
    tank = current(make_tank, 0.5)
    kind = "directionalPressureGradientExplicitSource"
    tank.add_option("honeycomb", kind)
    assert_clean_error(tank.run("interFoam", fails=True), kind, "solitaryNumerics")
    assert "takes sharpGravity" in tank.run("solitaryNumerics")


@pytest.mark.parametrize("active", [True, False])
def test_a_rotating_frame_is_refused(make_tank, active):
    tank = current(make_tank, 0.5)
    select_zone(tank, "rotor")
    frame = {"cellZone": "rotor", "origin": (0, 0, 0), "axis": (0, 1, 0), "omega": 1}
    frame.update(active="yes" if active else "no", nonRotatingPatches=[])
    foam.write(tank / "constant/MRFProperties", {"frame": frame})
    assert ("with MRF zones" in tank.run("interFoam", fails=active)) == active


def test_the_load_on_a_wall_in_rubble_has_a_limit_as_it_gets_tighter(make_tank):
    """Darcy's pressure then follows from the wave outside, whatever the flow."""
    loads = []
    for darcy in (1e9, 1e11):
        tank = make_tank(size=(16, 1, 1.8), cells=(64, 1, 18), inlets=())
        free_wave(tank, 5).use("sharpSurface")
        select_zone(tank, "rubble", "(14.5 -1 -1) (17 2 0.8)")
        add_porosity(tank, "rubble", darcy)
        forces = {"libs": '("libforces.so")', "patches": ["far"], "CofR": (0, 0, 0)}
        tank.measure("load", "forces", log="no", **forces)
        tank.until(4, 0.04)
        tank.start()
        loads.append(tank.columns("load", "force.dat")[1, 40:] - 1000 * G / 2)

    assert loads[0].max() > 3000
    assert loads[1] == approx(loads[0], abs=0.02 * loads[0].max())
