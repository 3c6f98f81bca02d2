"""The floors of CONTRIBUTING.md: a folder includes only those under it."""

import re

import pytest
from tank import ROOT

pytestmark = pytest.mark.builds()

SRC = ROOT / "src"
FLOORS = {
    "babenko": 1,
    "records": 1,
    "tank": 2,
    "numerics": 3,
    "advice": 4,
    "making": 5,
    "measuring": 5,
    "hosts": 6,
    "applications": 7,
    "python": 7,
    "units": 7,
}
LINES = sorted(SRC.glob("hosts/*/line"))
SOURCES = sorted(path for path in SRC.rglob("*.[CH]") if "lnInclude" not in path.parts)


def folder(path):
    """Each host and each program is a folder of its own."""
    parts = path.relative_to(SRC).parts
    return parts[: 2 if parts[0] in ("hosts", "applications") else 1]


def included(path):
    """Our own files. A header of line/ counts as what it includes, on any line."""
    for name in re.findall(r'^#include "(.*)"', path.read_text(), re.M):
        if name.startswith("line/"):
            for line in LINES:
                yield from included(line.parent / name)
            continue
        found = [p for p in (path.parent / name, SRC / name) if p.is_file()]
        assert found or "/" not in name, f"{path} includes {name}"
        yield from (p.resolve() for p in found[:1])


def test_no_folder_includes_one_above_or_beside_it():
    pairs = {(path, other) for path in SOURCES for other in included(path)}
    assert len(pairs) > len(SOURCES)
    assert not [
        f"{path.relative_to(SRC)} includes {other.relative_to(SRC)}"
        for path, other in pairs
        if folder(path) != folder(other)
        and FLOORS[folder(other)[0]] >= FLOORS[folder(path)[0]]
    ]


@pytest.mark.parametrize("name", ["babenko", "records"])
def test_the_lowest_floor_has_no_openfoam(name):
    for path in SRC.glob(f"{name}/**/*.[CH]"):
        names = re.findall(r'^#include "(.*)"', path.read_text(), re.M)
        assert len(list(included(path))) == len(names), path


def test_both_lines_offer_the_same_headers():
    first, second = ({path.name for path in line.iterdir()} for line in LINES)
    assert first == second


@pytest.mark.parametrize("name", sorted(FLOORS))
def test_the_diagram_has_the_folder(name):
    assert f">{name}<" in (ROOT / "docs/pictures/layout.svg").read_text()
