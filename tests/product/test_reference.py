"""docs/keywords.md and docs/restarts.md, against the code."""

import re

import pytest
from tank import ROOT, run

PAGE = (ROOT / "docs/keywords.md").read_text()
TEXTS = dict(re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", PAGE, re.M))
SRC = ROOT / "src"
SOURCES = [path for path in SRC.rglob("*.[CH]") if "lnInclude" not in path.parts]

# Each section's sources. Those of waveProperties are tested through their lists.
CLASSES = {
    "solitaryPiston": ["making/piston/*"],
    "solitaryZone": ["making/zones/*"],
    "sharpSurface and sharpGravity": ["numerics/gravity/*", "numerics/step/waveTurb*"],
    "solitaryGauges": ["measuring/solitaryGauges/*", "measuring/survey/namedPlaces.C"],
    "solitaryCrest": ["measuring/solitaryCrest/*", "tank/input/namedWave.H"],
    "solitaryFields": ["measuring/solitaryFields/*", "tank/input/namedWave.H"],
    "shorelineRunUp": ["measuring/shorelineRunUp/*"],
    "waveOvertopping": ["measuring/waveOvertopping/*"],
    "The Foundation's models": [
        "hosts/foundation/*Babenko.C",
        "hosts/foundation/*Model*",
    ],
    "waves2Foam's theories": ["hosts/waves2Foam/*.[CH]"],
}
MODELS = ["solitaryBabenko", "periodicBabenko", "recordedWave", "irregularSea"]

# What our code reads of OpenFOAM's own keywords, files and fields
THEIRS = set(
    """FOAM_CASE MRFProperties MULESCorr adjustTimeStep cAlpha cellZone default deltaT
    dynamicMeshDict endTime equations executeControl executeInterval fields frozenFlow
    fvOptions isoFaceTol k maxCo maxDeltaT model nOuterCorrectors nut origin p_rgh
    phases porosityEnabled porosityProperties reconstructionScheme rho scAlpha select
    simulationType solutionControl solver turbulence type value waterDepthRef
    waveHeights wavePeriods waveProperties waveVelocity writeControl writeToFile
    constant""".split()
)

READ = re.compile(
    r"\b(?:number|triple|choice|flag|found|lookup\w*|get\w*|findEntry|positive|read\w+)"
    r'(?:<[^(]*>)?\(\s*(?:[\w()]+,\s*)?"(\w+)"'
)


def rows(section):
    """The cells after each keyword or option, in the section's first table."""
    table = re.search(
        r"\| meaning \| unit \| default \|\n.*\n((?:\|.*\n)+)", TEXTS[section]
    )
    cells = [line[1:-1].split("|") for line in table[1].splitlines()]
    return {
        re.match(r" `([-\w]+)", row[0])[1]: [c.strip() for c in row[1:]]
        for row in cells
    }


def defaults(*sections):
    """Those that can be typed."""
    cells = {key: row[-1] for section in sections for key, row in rows(section).items()}
    return {k: v[1:-1] for k, v in cells.items() if re.fullmatch("`[^`]*`", v)}


def words(text):
    return set(re.findall(r'"(\w+)"', text))


def read_in(text):
    spelt = "".join(re.findall(r"checkSpelling\(\s*\{(.*?)\}", text, re.S))
    return set(READ.findall(text)) | words(spelt)


def stored():
    return set(re.findall(r"`(\w+)`", (ROOT / "docs/restarts.md").read_text()))


@pytest.mark.builds()
def test_every_row_has_a_meaning_and_a_default():
    for section in TEXTS:
        for meaning, _, default in rows(section).values():
            assert meaning and default


@pytest.mark.builds()
def test_every_class_is_named():
    code = "".join(path.read_text() for path in SOURCES)
    names = set(re.findall(r'(?:TypeName|\badd[A-Z]\w+)\("(\w+)"\)', code))
    names |= set(re.findall(r'const char\* const (?:held|scheme)Name = "(\w+)"', code))
    assert len(names) > 20
    for name in (name.replace("Properties", "") for name in names):
        assert re.search(rf"(## |`|type | and ){name}\b", PAGE), name


@pytest.mark.builds()
def test_every_keyword_that_is_read_anywhere_is_listed():
    listed = {key.lstrip("-") for section in TEXTS for key in rows(section)}
    code = "".join(
        p.read_text() for p in SOURCES if p.parts[len(SRC.parts)] != "python"
    )
    assert read_in(code) - listed - stored() - THEIRS == {"heldGradient", "key"}


@pytest.mark.builds()
@pytest.mark.parametrize("section", CLASSES)
def test_a_class_has_the_keywords_of_its_section(section):
    code = "".join(p.read_text() for glob in CLASSES[section] for p in SRC.glob(glob))
    listed = set(rows(section))
    mentioned = set(re.findall(r"`(\w+)`", TEXTS[section]))
    assert read_in(code) - THEIRS - stored() <= listed | mentioned

    # The Foundation's sizes have the library's names, and alpha a reader of its own
    named = words(code + (SRC / "babenko/Parameter.C").read_text())
    assert listed <= named | {"alpha"}


@pytest.mark.builds()
def test_a_waves_entry_has_the_keywords_of_its_sections():
    def body(file, function):
        text = (SRC / "tank/input" / file).read_text()
        return words(re.search(rf"wordList {function}\(.*?^}}", text, re.S | re.M)[0])

    assert body("seaSource.C", "seaKeywords") == set(rows("irregularSea"))
    assert body("waveSource.C", "recordKeywords") | {"wavePeriod"} == set(
        rows("recordedWave")
    )

    steady = body("entryKeywords.C", "waveKeywords") | body(
        "entryKeywords.C", "knownKeywords"
    )
    assert steady == {
        key for section in ("Any wave", *MODELS[:2]) for key in rows(section)
    }


@pytest.mark.parametrize(
    "program", ["setSolitaryWave", "solitaryNumerics", "solitaryReport", "babenkoWave"]
)
@pytest.mark.needs("setSolitaryWave")
def test_a_program_has_the_options_of_its_section(program):
    def options(name):
        return set(re.findall(r"^  (-[-\w]+)", run([name, "-help"]), re.M))

    usual = {"-help", "-help-compat", "-version"}
    if program in ("setSolitaryWave", "solitaryNumerics"):
        usual |= options("interFoam")
    assert options(program) - usual == set(rows(program)) - usual


SIZES = {
    "solitaryBabenko": {"waveHeight": 0.3, "crestTime": 0.1},
    "periodicBabenko": {"waveHeight": 0.1, "wavePeriod": 3},
    "recordedWave": {"record": '"record.csv"'},
    "irregularSea": {
        "significantHeight": 0.02,
        "peakPeriod": 4,
        "repeatTime": 12,
        "rampTime": 0,
    },
}


@pytest.mark.slow(but=["solitaryBabenko"])
@pytest.mark.parametrize("model", MODELS)
def test_typing_the_defaults_changes_nothing(make_tank, model):
    def outcome(typed):
        tank = make_tank().use("sharpSurface")
        tank.waves["inlet"] = {
            **typed("Any wave", model),
            **SIZES[model],
            "waveModel": model,
            "waterDepth": 1,
            "activeAbsorption": "yes",
        }
        record = "".join(
            f"{t / 10} {0.02 * 2 ** -(t / 8) ** 2}\n" for t in range(-50, 50)
        )
        (tank / "record.csv").write_text(record)

        tank.add_option(
            "surface", "sharpSurface", **typed("sharpSurface and sharpGravity")
        )
        tank.zone("zone", 2, 12, stillLevel=1, **typed("solitaryZone"))
        solver = "".join(f"{k} {v};" for k, v in typed("solitaryPressure").items())
        text = (tank / "system/fvSolution").read_text()
        text = re.sub(r"(solitaryPressure;)[^}]*", rf"\1{solver}", text)
        (tank / "system/fvSolution").write_text(text)

        functions = {
            "solitaryGauges": {"stillLevel": 1, "locations": [(1, 0.5, 0)]},
            "solitaryFields": {"wave": "inlet"},
            "shorelineRunUp": {"stillLevel": 1, "patches": ["far"]},
            "waveOvertopping": {"point": (1, 0.5, 0.5), "direction": (1, 0, 0)},
        }
        for kind, entries in functions.items():
            tank.measure(kind, kind, **entries, **typed(kind))
        tank.fill()
        tank.run("interFoam")
        files = [tank / "0.06/U", *sorted((tank / "postProcessing").rglob("*.dat"))]
        assert abs(tank.field("U")).max() > 1e-3 and len(files) > len(functions)
        return [path.read_text() for path in files]

    assert outcome(defaults) == outcome(lambda *sections: {})
