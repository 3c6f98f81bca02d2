"""The examples of the docs and of the headers run, and the docs are complete."""

import json
import os
import re
import shutil

import foam
import pytest
import records
from flows import add_turbulence
from setups import header_example
from tank import ROOT, exact, run

PAGES = [
    ROOT / "README.md",
    ROOT / "CONTRIBUTING.md",
    ROOT / "tutorials/README.md",
    *ROOT.glob("docs/*.md"),
    *ROOT.glob("tutorials/*/README.md"),
]


def blocks(page, language):
    text = (ROOT / page).read_text()
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.S | re.M)


WAVES = [
    *blocks("README.md", "waveProperties"),
    *blocks("docs/waves.md", "waveProperties"),
    *blocks("docs/periodic.md", "waveProperties"),
    *blocks("docs/changingWaves.md", "waveProperties"),
    *blocks("docs/seas.md", "waveProperties"),
    header_example("hosts/openfoamCom/waveModel/solitaryBabenko.H"),
    header_example("applications/setSolitaryWave/setSolitaryWave.C"),
]
FUNCTIONS = [
    *blocks("docs/measuring.md", "functions"),
    *blocks("docs/coast.md", "functions"),
    *(
        header_example(f"measuring/{n}/{n}.H")
        for n in ("solitaryGauges", "solitaryCrest", "shorelineRunUp", "solitaryFields")
    ),
    header_example("measuring/waveOvertopping/waveOvertopping.H"),
]


@pytest.mark.parametrize("entry", WAVES, ids=range(len(WAVES)))
def test_a_wave_example(make_tank, entry):
    at_inlet = entry.startswith("inlet")
    tank = make_tank(size=(40, 1, 2), inlets=("inlet",) if at_inlet else ())
    tank.fill()
    tank.waves = entry
    tank.copy("constant/record.csv", tutorial="tsunamiRecord")
    log = tank.run("interFoam" if at_inlet else "setSolitaryWave")
    assert " wave towards" in log and "unknown" not in log


@pytest.mark.parametrize("entry", FUNCTIONS, ids=range(len(FUNCTIONS)))
def test_a_function_example(tank, entry):
    tank.replace("constant/polyMesh/boundary", "far", "wallEnd")
    tank.write()
    tank.control["functions"] = "{" + entry + "}"
    tank.start()
    tables = list((tank / "postProcessing").glob("*/0/*.dat"))
    assert tables
    for table in tables:
        assert tank.table(table.parents[1].name, table.stem)["time"][
            -1
        ] == pytest.approx(0.06)


def test_the_numerics_examples(tank):
    surface, gravity = blocks("docs/numerics.md", "fvOptions")
    assert surface == header_example("numerics/step/sharpSurface.H")
    assert gravity == header_example("numerics/gravity/sharpGravity.H")
    tank.wave["waveHeight"] = 0.5

    foam.write(tank / "constant/fvOptions", gravity)
    assert "sharpGravity" in tank.start()

    foam.write(tank / "constant/fvOptions", surface)
    tank.control["endTime"] = 0.12
    log = tank.run("solitaryNumerics && interFoam")
    assert "sharpSurface" in log and "numerics are likely" not in log


def test_the_turbulence_example(tank):
    add_turbulence(tank.use("sharpSurface"), "kOmegaSST", k=1e-5, rate=1)
    tank.append("constant/fvOptions", *blocks("docs/friction.md", "fvOptions"))
    assert "stabilises" not in tank.start()


def test_the_zones_examples(make_tank):
    tank = make_tank(size=(40, 1, 2), inlets=("inlet", "far"))
    tank.wave["crestTime"] = None
    (way_out,) = blocks("docs/zones.md", "waveProperties")
    tank.waves = foam.entries(tank.waves) + way_out.replace("outlet", "far")

    (zones,) = blocks("docs/zones.md", "fvOptions")
    assert header_example("making/zones/solitaryZone.H") in zones
    foam.write(tank / "constant/fvOptions", zones)
    log = tank.start()
    assert log.count("solitaryZone") >= 2 and "patch far" in log


def test_the_loads_example(tank):
    tank.replace("constant/polyMesh/boundary", "far", "deck")
    tank.control["functions"] = (
        "{" + "".join(blocks("docs/loads.md", "functions")) + "}"
    )
    tank.start()
    assert tank.columns("forces", "force.dat")[1, -1] == pytest.approx(4905, rel=0.01)


def follow(part, tmp_path, case):
    """One of the walk-through's two."""
    for name in ("flume", "deck", "dike"):
        shutil.copytree(ROOT / "tutorials" / name, tmp_path / "tutorials" / name)
        run("./Allclean", tmp_path / "tutorials" / name)
    page = (ROOT / "docs/walkthrough.md").read_text().split("## From a sea")[part]

    for kind, text in re.findall(r"^```(sh|diff)\n(.*?)^```", page, re.S | re.M):
        if kind == "sh":
            run(["bash", "-ec", text], case if case.exists() else tmp_path)
            continue
        name, *lines = text.splitlines(keepends=True)
        old, new = ("".join(s[1:] for s in lines if s[0] == mark) for mark in "-+")
        path = case / name.strip()
        assert path.read_text().count(old) == 1, old
        path.write_text(path.read_text().replace(old, new))


@pytest.mark.slow
@pytest.mark.needs("setSolitaryWave")
@pytest.mark.long
def test_the_walk_from_a_sea_state(tmp_path):
    case = tmp_path / "myDike"
    follow(1, tmp_path, case)
    figures = json.loads((case / "result.json").read_text())
    assert figures["incident Hm0 [m]"] == pytest.approx(1.5, rel=0.12)
    assert figures["incident Tp [s]"] == pytest.approx(6, rel=0.03)
    assert 0 < figures["q [l/s/m]"] < figures["EurOtop's 90% band, to"]
    assert (case / "postProcessing/solitaryReport/statistics.png").exists()


@pytest.mark.slow
@pytest.mark.needs("setSolitaryWave", "snappyHexMesh", "extrudeMesh")
def test_the_walk_through(tmp_path):
    case = tmp_path / "myFlume"
    follow(0, tmp_path, case)

    for log in ("log.setSolitaryWave", "log.interFoam"):
        assert "Warning" not in (case / log).read_text()
    assert (case / "postProcessing/solitaryReport/report.png").exists()

    # Archimedes, and a wave that has not yet felt the deck
    force = records.read_columns("forces", "force.dat", case)
    assert force[3, 0] == pytest.approx(353.2, rel=0.002)
    gauge = records.read_table("gauges", "elevation", case)["gauge0"]
    assert gauge.max() == pytest.approx(0.12, rel=0.02)


def test_the_commands_of_the_help_and_its_page(tmp_path):
    help_text = run("babenkoWave -help")
    commands = help_text.split("Examples:\n")[1] + "".join(
        blocks("docs/babenkoWave.md", "sh")
    )
    if "lacks" in run("babenkoWave -height 0.01 -digits 30 || true"):
        commands = commands.replace("-digits 30", "")
    run(["bash", "-ec", commands], tmp_path)


def test_the_library_example_compiles_with_pkg_config(tmp_path):
    (tmp_path / "example.cpp").write_text(blocks("docs/library.md", "cpp")[0])
    folder = os.environ["SOLITARY_LIBBIN"] + "/pkgconfig"
    env = {"PATH": os.environ["PATH"], "PKG_CONFIG_PATH": folder}
    run(
        "c++ example.cpp $(pkg-config --cflags --libs babenko) -o example",
        tmp_path,
        env=env,
    )

    celerity, eta, u = map(float, run("./example", tmp_path, env=env).split())
    flow = exact(0.2, 0.5).flow(0.3, -0.1)
    assert (celerity, eta, u) == pytest.approx(
        (exact(0.2, 0.5).c, flow["eta"][0], flow["u"][0]), rel=1e-5
    )


@pytest.mark.builds()
@pytest.mark.parametrize("index", ["README.md", "mkdocs.yml"])
def test_every_page_is_listed(index):
    listed = set(re.findall(r"docs/(\w+\.md)", (ROOT / index).read_text()))
    assert listed == {page.name for page in ROOT.glob("docs/*.md")}


@pytest.mark.builds()
@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, part in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists(), target
        if part:
            headings = re.findall(r"^#+ (.*)", path.read_text().lower(), re.M)
            anchors = [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]
            assert part in anchors, f"{target}#{part}"
