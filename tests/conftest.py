import itertools
import os
import shutil

import pytest
from tank import Tank


@pytest.fixture
def make_tank(tmp_path):
    """Makes tanks in folders of their own. Takes the arguments of Tank."""
    numbers = itertools.count()
    return lambda **options: Tank(tmp_path / f"tank{next(numbers)}", **options)


@pytest.fixture
def tank(make_tank):
    return make_tank()


def pytest_addoption(parser):
    parser.addoption("--full", action="store_true", help="run the slow tests too")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """This comes before -k and -m choose, so both can name the quick tier."""
    for item in items:
        slow = item.get_closest_marker("slow")
        samples = slow.kwargs.get("but", ()) if slow else ()
        if any(item.name == f"{item.originalname}[{id}]" for id in samples) or not (
            slow or item.get_closest_marker("packaging")
        ):
            item.add_marker("quick")


def pytest_report_collectionfinish(config, items):
    """Alltest reads this line."""
    if config.option.collectonly:
        marks = [item.get_closest_marker("builds") for item in items]
        names = {name for mark in marks for name in (mark.args if mark else ["plugin"])}
        return " ".join(["These tests need:", *sorted(names)])


def pytest_configure(config):
    option = config.option
    tier = "not packaging" if option.keyword or option.file_or_dir else "quick"
    tier = "not packaging and not long" if option.full else tier
    option.markexpr = option.markexpr or tier

    # Each worker keeps to its own cores. Ranks that wait for each other would
    # otherwise give their turns to another worker's solver, and take many times longer.
    if hasattr(config, "workerinput"):
        cores = sorted(os.sched_getaffinity(0))
        worker = int(config.workerinput["workerid"][2:])
        count = config.workerinput["workercount"]
        os.sched_setaffinity(0, cores[worker % count :: count] or cores)


def pytest_runtest_setup(item):
    """An OpenFOAM of the other line, or one built in part, lacks some programs."""
    programs = ["setSolitaryWave"] if "make_tank" in item.fixturenames else []
    for marker in item.iter_markers("needs"):
        programs += marker.args

    for program in programs:
        if not shutil.which(program):
            pytest.skip(f"this OpenFOAM has no {program}")


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter and not (hasattr(config, "workerinput") or config.option.collectonly):
        passed, failed, errors = (
            len(reporter.stats.get(kind, ())) for kind in ("passed", "failed", "error")
        )
        print(f"{passed} passed, {failed + errors} failed")
