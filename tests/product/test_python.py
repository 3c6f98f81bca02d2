"""The Python module, as pip has built it."""

import doctest
import math
import os
import pickle
import re
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from pytest import approx
from records import read_csv
from tank import ROOT, G, integral, run

pytestmark = pytest.mark.builds("python")

BUILT = ROOT / "build/python"
EXAMPLES = re.findall(
    r"^```python\n(.*?)^```", (ROOT / "docs/python.md").read_text(), re.S | re.M
)


@pytest.fixture
def babenko(monkeypatch):
    monkeypatch.syspath_prepend(BUILT)
    return __import__("babenko")


def reference(name):
    return read_csv((ROOT / "tests/reference" / name).read_text())


def shoaling(babenko, height=0.2, end=12):
    wave = babenko.Wave(height, 1, 1, crest_position=-20)
    return babenko.Flume(wave, [(0, -1), (34.7, 0)], x_range=(0, end))


WAVES = {
    "solitary": lambda b: b.Wave(0.3, 0.5, crest_position=2, crest_time=1),
    "on a current": lambda b: b.PeriodicWave(0.3, 1, period=3, current=-0.4),
    "deep": lambda b: b.PeriodicWave(1, math.inf, length=12, current=0.3),
    "flume": lambda b: b.Flume(
        b.Wave(0.3, 1, crest_position=-1), [(0, -1), (4, -0.7)], x_range=(0, 4)
    ),
}


def test_the_table_of_speeds(babenko):
    table = reference("waves.csv")
    for row in (0, 6, 9):
        wave = babenko.Wave(height=2 * table["height"][row], depth=2, g=4.5)
        assert wave.celerity == approx(3 * table["Froude"][row], rel=1e-12)
        assert wave.volume == approx(4 * table["mass"][row], rel=1e-11)
        assert babenko.Wave(froude=wave.froude, depth=2).height == approx(wave.height)


def test_the_table_of_fields(babenko):
    table = reference("fields.csv")
    chosen = table["height"] == 0.75
    x, z = table["x"][chosen], table["z"][chosen]
    wave = babenko.Wave(0.75, 1, 1)
    flow = wave.flow(x + 3 * wave.celerity, z, t=3)
    for name in ("u", "w", "p", "phi", "psi", "ax", "az"):
        assert getattr(flow, name) == approx(table[name][chosen], abs=1e-8)


@pytest.mark.parametrize("name", WAVES)
def test_the_fields_keep_their_definitions_and_eulers_equations(babenko, name):
    wave = WAVES[name](babenko)
    point = np.random.default_rng(5).uniform((0.5, -0.45, 0.8), (3, -0.2, 1.3), (20, 3))
    point[:, 1] -= name == "deep"
    flow = wave.flow(*point.T)
    assert flow.wet.all() and abs(flow.ax - flow.dudt).max() > 0.05

    def rate(field, axis):
        step = 1e-4 * np.eye(3)[axis]
        ends = [getattr(wave.flow(*(point + s).T), field) for s in (step, -step)]
        return approx((ends[0] - ends[1]) / 2e-4, abs=2e-3 if name == "flume" else 1e-5)

    assert flow.dudt == rate("u", 2) and flow.dwdt == rate("w", 2)
    assert flow.dudx == rate("u", 0) and flow.dudz == rate("u", 1)
    assert -flow.ax == rate("p", 0) and -flow.az - G == rate("p", 1)
    assert flow.u == rate("phi", 0) and flow.u == rate("psi", 1)
    assert flow.p_dynamic == approx(flow.p + G * point[:, 1])


def test_a_gauge_in_a_current_sees_the_period_and_the_current(babenko):
    wave = babenko.PeriodicWave(0.3, 1, period=3, current=0.4, current_type="eulerian")
    t = np.arange(300) / 100
    assert wave.elevation(0.7, t + 3) == approx(wave.elevation(0.7, t), abs=1e-10)
    assert np.ptp(wave.elevation(0, t)) == approx(0.3)
    assert wave.flow(0.7, -0.6, t).u.mean() == approx(0.4)


@pytest.mark.parametrize("name", ["solitary", "flume"])
def test_arrays_of_any_shape(babenko, name):
    wave = WAVES[name](babenko)
    x = np.arange(8, dtype=np.float32)[::-2].reshape(4, 1, 1) / 2
    z, t = [[-0.3], [-0.1], [2]], np.array([1, 0])
    flow = wave.flow(x, z, t)
    assert all(field.shape == (4, 3, 2) for field in flow) and flow.wet.dtype == bool
    for i, j, k in np.ndindex(4, 3, 2):
        one = wave.flow(float(x[i, 0, 0]), z[j][0], int(t[k]))
        assert isinstance(one.u, float) and one == tuple(f[i, j, k] for f in flow)

    assert not flow.wet[:, 2].any() and not flow.u[:, 2].any()
    assert np.array_equal(wave.elevation(x, t), flow.eta[:, :1])
    assert wave.flow([], -0.1).u.shape == wave.elevation([]).shape == (0,)

    unknown = np.ma.array([1, np.nan, 1, 1], mask=[0, 0, 1, 0]), [1, 1, 1, np.inf]
    for values in (wave.elevation(*unknown), wave.flow(unknown[0], -0.1, unknown[1]).p):
        assert np.isnan(values).tolist() == [False, True, True, True]


def test_a_flume_follows_the_table_of_a_slope(babenko):
    table = reference("slope.csv")
    order = np.random.default_rng(1).permutation(np.flatnonzero(table["t"] < 34))
    found = shoaling(babenko, end=24).elevation([[10], [15]], table["t"][order])
    assert found == approx(np.array([table["x10"], table["x15"]])[:, order], abs=5e-4)


@pytest.mark.parametrize("height, depth, period", [(0.25, 2, 4), (0.08, 0.4, 2)])
def test_a_flumes_train_is_as_near_as_the_docs_say(babenko, height, depth, period):
    wave = babenko.PeriodicWave(height, depth, period=period)
    flume = babenko.Flume(wave, x_range=(0, 4 * depth), tolerance=1e-4)
    x, t = np.array([[0], [4 * depth]]), np.linspace(0, 5 * period, 100)
    allowed = height**2 / (12 * depth)
    assert flume.elevation(x, t) == approx(wave.elevation(x, t), abs=allowed)


@pytest.mark.parametrize("name", ["solitary", "on a current"])
def test_a_steady_wave_can_go_to_another_process(babenko, name):
    wave = WAVES[name](babenko)
    assert pickle.loads(pickle.dumps(wave)).flow(1, -0.3, 2) == wave.flow(1, -0.3, 2)


def test_a_flume_that_breaks_says_where_and_keeps_its_past(babenko):
    wave = babenko.Wave(0.5, 1, 1, crest_position=-8)
    flume = babenko.Flume(wave, [(0, -1), (6, -0.2)], x_range=(-8, 12), tolerance=1e-3)
    with pytest.raises(babenko.BreakingError, match="breaks at x = "):
        flume.elevation(0, 30)
    assert flume.elevation(-8, 0) == approx(0.5, rel=0.01)


def test_a_record_gives_its_wave_further_on(babenko):
    wave, t = babenko.Wave(0.1, 0.5, crest_time=4), np.linspace(0, 9, 400)
    record = wave.elevation(1, t) + 0.5
    flume = babenko.Flume.from_record(
        t, record, gauge_position=1, depth=0.5, x_range=(0, 6)
    )
    assert flume.elevation(6, t) == approx(wave.elevation(6, t), abs=0.002)
    assert flume.notes


def test_a_sea_has_its_height_and_a_group_its_crest(babenko):
    spectrum = babenko.Spectrum([0.3, 0.4, 0.6], [0, 1e-3, 0])
    assert spectrum.significant_height == approx(4 * math.sqrt(1.5e-4))
    sea = babenko.Flume.sea(spectrum, depth=1, x_range=(0, 2), repeat_time=25)
    found = 4 * sea.elevation(0, np.arange(500) / 20).std()
    assert found == approx(spectrum.significant_height, rel=0.02)
    with pytest.raises(ValueError, match="from time 0"):
        sea.elevation(0, -1e6)

    focus = dict(crest=0.04, position=2, time=5)
    group = babenko.Flume.focused_group(spectrum, **focus, depth=1, x_range=(0, 3))
    assert group.elevation(2, 5) == approx(0.04, rel=0.02)


@pytest.mark.parametrize(
    "call, error, phrase",
    [
        ("Wave(0.9, 1)", ValueError, "0.833"),
        ("Wave(0.1, -1)", ValueError, "depth"),
        ("Wave(nan, 1)", ValueError, "height"),
        ("Wave(0.1)", TypeError, "depth"),
        ("Wave(0.1, 1, froude=1.1)", TypeError, "exactly one"),
        ("Wave(0.1, 1, crest_time=nan)", ValueError, "crest_time"),
        ("wave.elevation(None)", TypeError, "real numbers"),
        ("wave.flow(0, 1j)", TypeError, "real numbers"),
        ("wave.flow([0, 1], [0, 1, 2])", ValueError, "broadcast"),
        ("PeriodicWave(0.9, 1, period=2)", ValueError, "highest"),
        ("PeriodicWave(0.1, 1)", TypeError, "period, length"),
        ("PeriodicWave(0.1, 1, length=0)", ValueError, "length"),
        ("PeriodicWave(0.1, 1, period=2, current=-3)", ValueError, "current"),
        ("PeriodicWave(0.1, 1, period=2, current_type='a')", ValueError, "eulerian"),
        ("Flume(wave, [(0, -2), (5, -1)], x_range=(0, 5))", ValueError, "depth"),
        ("Flume(wave, [(0, -1), (5, 1)], x_range=(0, 5))", ValueError, "wet"),
        ("Flume(wave, [0, -1], x_range=(0, 5))", ValueError, "pairs"),
        ("Flume(wave, x_range=(5, 0))", ValueError, "must rise"),
        ("Flume(wave, x_range=(0, 5), tolerance=0)", ValueError, "tolerance"),
        ("Flume(wave, x_range=(0, 5)).elevation([1, 6])", ValueError, "6 is outside"),
        ("Flume(train(), x_range=(0, 5)).flow(1, 0, -1)", ValueError, "from time 0"),
        ("Flume(train(current=1), x_range=(0, 5))", ValueError, "no current"),
        ("Flume([], x_range=(0, 5))", TypeError, "must be a Wave"),
        ("Flume.from_record([0], [0, 1], depth=1, x_range=(0, 5))", ValueError, "one"),
        ("Flume.sea(Spectrum.jonswap(0.1, 3), x_range=(0, 5))", TypeError, "bed"),
        (
            "Flume.sea(Spectrum.jonswap(1, 3), depth=1, x_range=(0, 5))",
            ValueError,
            "Hm0",
        ),
        ("Flume.from_record(t, t, depth=1, g=-1, x_range=(0, 5))", ValueError, "g -1"),
        ("Spectrum.tma(0.1, 3, depth=-1)", ValueError, "depth -1"),
        ("Spectrum([2, 1], [1, 1])", ValueError, "must rise"),
    ],
)
def test_a_mistake_raises_pythons_own_error(babenko, call, error, phrase):
    names = {**vars(babenko), "nan": math.nan, "wave": babenko.Wave(0.1, 1)}
    names["t"] = np.arange(20)
    names["train"] = lambda **more: babenko.PeriodicWave(0.1, 1, period=3, **more)
    with pytest.raises(error, match=phrase):
        eval(call, names)


def test_a_doubtful_wave_draws_a_warning(babenko):
    with pytest.warns(UserWarning, match="unstable"):
        babenko.Wave(0.785, 1)
    with pytest.warns(UserWarning, match="cannot advance"):
        babenko.PeriodicWave(0.01, 1, length=2, current=-1.2)
    with pytest.warns(UserWarning, match="repeat time is so short"):
        spectrum = babenko.Spectrum.tma(0.02, 3, depth=1)
        babenko.Flume.sea(spectrum, depth=1, x_range=(0, 1), repeat_time=10)


@pytest.mark.parametrize("name", ["solve", "flow", "flume"])
def test_other_threads_run_meanwhile(babenko, name):
    """With so long a turn, a thread gives way only where it frees Python's lock. The
    compiled calls are made alone, since NumPy frees it too."""
    core, zeros = babenko._core, np.zeros(10**6)
    wave, flume = babenko.Wave(0.3, 1)._wave, shoaling(babenko)._flume
    call = {
        "solve": lambda: core.Wave(core.Parameter.height, 0.8, 1, 1),
        "flow": lambda: wave.flow(zeros, zeros, 0),
        "flume": lambda: flume.elevation(zeros[:1], late),
    }[name]
    late, events = np.array([25.0]), []
    thread = threading.Thread(target=lambda: (call(), events.append("done")))

    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread.start()
        events.append("meanwhile")
        thread.join()
    finally:
        sys.setswitchinterval(usual)
    assert events == ["meanwhile", "done"]


def test_threads_may_share_a_flume(babenko):
    flume, times = shoaling(babenko), np.linspace(15, 25, 24).reshape(4, 6)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda t: flume.flow(5, -0.3, t).u, times[::-1]))
    assert np.array_equal(found[::-1], shoaling(babenko).flow(5, -0.3, times).u)


def test_an_endless_run_can_be_interrupted():
    script = """import signal, babenko
flume = babenko.Flume(babenko.PeriodicWave(0.1, 1, period=3), x_range=(0, 5))
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.2)
flume.elevation(0, 1e12)"""
    env = {"PYTHONPATH": str(BUILT)}
    log = run([sys.executable, "-c", script], env=env, fails=True, timeout=120)
    assert "KeyboardInterrupt" in log


def test_the_example_of_a_pile(babenko, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    names = {}
    exec(EXAMPLES[0], names)
    assert (tmp_path / "morison.png").exists()

    wave, force = names["wave"], names["force"]
    c, d, H = wave.celerity, wave.depth, wave.height

    # Under the crest there is only drag, and the discharge is c H. The mean of u^2 is
    # a little above the square of the mean.
    least = 1025 * 0.6 * (c * H) ** 2 / (d + H)
    assert least < force[300] < 1.03 * least

    # The odd part is the inertia's. Its impulse is 2 rho A times the sum of ax over the
    # water ahead of the crest, over c. That sum is the excess of the pressure's
    # thrust, which by the balance of momentum is c^2 H less the integral of u^2.
    t = names["t"]
    impulse = integral((force - force[::-1])[:301] / 2, t[:301])
    thrust = c**2 * H - force[300] / (1025 * 0.6)
    assert impulse == approx(2 * 1025 * np.pi / 4 * thrust / c, rel=0.005)


@pytest.mark.filterwarnings("error")
def test_the_other_examples(babenko):
    names = {}
    exec(EXAMPLES[1], names)
    assert 0.2 < names["gauge"].max() < 0.22
    assert doctest.testmod(babenko) == (0, 3)


def test_all_that_is_public_has_a_docstring_and_types(babenko):
    page = (ROOT / "docs/python.md").read_text()
    for kind in (getattr(babenko, name) for name in babenko.__all__):
        assert kind.__doc__ and kind.__name__ in page
        for name in set(dir(kind)) - set(dir(RuntimeError)) - set(dir(tuple)):
            assert name.startswith("_") or getattr(kind, name).__doc__, name
    for field in babenko.Flow._fields:
        assert f"`{field}`" in page and field in babenko.Flow.__doc__

    assert (BUILT / "babenko/py.typed").exists()
    stub = (BUILT / "babenko/_core.pyi").read_text()
    for name, kind in vars(babenko._core).items():
        if isinstance(kind, type) and name != "Parameter":
            typed = stub.split(f"class {name}")[1].split("\nclass ")[0]
            own = {member for member in vars(kind) if member[0] != "_"}
            assert set(re.findall(r"def ([a-z]\w*)", typed)) == own
    assert babenko.__version__ == (ROOT / "VERSION").read_text().strip()


@pytest.mark.slow
@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a clone")
def test_pip_installs_it_from_git_with_no_network_or_openfoam(tmp_path):
    env = {
        key: os.environ[key] for key in ("HOME", "CONDA_PREFIX") if key in os.environ
    }
    env.update(PATH=f"{sys.prefix}/bin:/usr/bin:/bin", SOLITARY_CXXFLAGS="-O0")
    pip = f"{sys.executable} -m pip install --no-index --no-build-isolation --no-deps"
    run(f"{pip} --target there git+file://{ROOT}", tmp_path, env=env)

    script = "import babenko; print(babenko.Wave(0.5, 1, 1).celerity)"
    speed = run([sys.executable, "-c", script], tmp_path / "there", env=env)
    assert float(speed) == approx(reference("waves.csv")["Froude"][6], rel=1e-12)
