"""The docs' figures are those that the studies stored, and the harness stores them."""

import re
import shutil

import pytest
import results
from tank import ROOT, run

PAGES = sorted(ROOT.glob("docs/*.md"))
STORED = sorted(results.RESULTS.glob("*.md"))


@pytest.mark.builds()
def test_each_stored_table_stands_once_in_the_docs_and_as_it_is():
    texts = [page.read_text() for page in PAGES]
    marks = [found[:2] for text in texts for found in results.MARKED.findall(text)]
    tables = [
        (path.stem, name) for path in STORED for name in results.stored(path.stem)
    ]
    assert sorted(marks) == sorted(tables)
    for text in texts:
        assert text == results.refreshed(text), "run validation/results.py"


@pytest.mark.builds()
def test_each_study_has_results_with_a_commit():
    studies = {path.parent.name for path in ROOT.glob("validation/*/Allrun")}

    # theory only draws
    assert {path.stem.rstrip("0123456789") for path in STORED} == studies ^ {
        "benchmarks",
        "theory",
    }
    for path in STORED:
        assert re.search(
            r"^Run on commit [0-9a-f]{7,}, with OpenFOAM", path.read_text(), re.M
        )


def sizes(study, table, row, column):
    """Of each number in a column, in the rows that match a pattern."""
    lines = results.stored(study)[table].splitlines()[2:]
    cells = [line.split("|")[1 + column] for line in lines if re.search(row, line)]
    found = [
        float(number) for cell in cells for number in re.findall(r"\d[\d.]*", cell)
    ]
    assert found
    return found


def claimed(pattern):
    return float(re.search(pattern, (ROOT / "README.md").read_text())[1])


@pytest.mark.builds()
def test_the_readmes_figures():
    ours = sizes("models", "heights", "solitaryBabenko", 2)
    assert max(ours) <= claimed(r"0.5 is within (\S+)% of its height")
    assert min(sizes("models", "heights", "stock", 2)) >= claimed(
        r"at least (\S+)% out"
    )

    kept = sizes("distance", "heights", r"\| (straight|ring) \|", 4)
    assert max(kept) <= claimed(r"within (\S+)% over 100 depths")

    force = sizes("tutorials", "checks", "worst force error", 2)
    assert max(force) <= claimed(r"within (\S+)% of that of the Euler")

    left = sizes("zones", "left", r"an absorbing zone[ ,](?!of)", 3)
    assert max(left) < claimed(r"leaves under (\S+)%")

    sound = sum(sizes("random", "soundness", "sound tanks", c)[0] for c in (1, 2))
    assert sound == claimed(r"(\d+) are sound")

    train = sizes("trains", "flumes", "error of the mean height", 1)
    assert max(train) <= claimed(r"mean height is within (\S+)%")

    shares = [share for c in (2, 3) for share in sizes("seas", "spectra", "", c)]
    error = max(abs(share - 1) for share in shares)
    assert 100 * error <= claimed(r"within (\S+)% of its Hm0")
    assert max(sizes("seas", "makers", "inlet", 2)) <= claimed(
        r"sends back up to (\S+)%"
    )


STUDY = """#!/bin/bash
cd "$(dirname "$0")" || exit
. ../studies.sh
square() { [ "$1" != "$FAILING" ]; echo $(($1 * $1)) >"runs/$1"; }
startStudy "$@"
for n in 1 2 3; do spawn square "$n"; done
finishStudy
"""
REPORT = """from results import finished, record, table
rows = [[n, -int(open("runs/" + n).read())] for n in finished()]
record({"squares": table(["n", "minus its square"], rows)})
"""


@pytest.mark.needs("git")
def test_the_harness_stores_only_a_whole_study_on_committed_code(tmp_path, monkeypatch):
    monkeypatch.setenv("SOLITARY_BUILT", "yes")
    for name in ("scripts", "etc"):
        shutil.copytree(ROOT / name, tmp_path / name)
    study = tmp_path / "validation/demo"
    study.mkdir(parents=True)
    for name in ("Allwmake", "validation/studies.sh", "validation/results.py"):
        shutil.copy(ROOT / name, tmp_path / name)
    (study / "Allrun").write_text(STUDY)
    (study / "report.py").write_text(REPORT)
    git = "git -c user.name=test -c user.email=test@invalid"
    run(f"git init -q && git add . && {git} commit -qm study", tmp_path)
    stored = tmp_path / "validation/results/demo.md"

    assert "not finished: 2" in run("FAILING=2 bash Allrun", study, fails=True)
    assert "Not stored" in run("STUDY_ONLY=2 bash Allrun -coarse", study)
    assert not stored.exists()

    assert "== 1" not in run("STUDY_ONLY=2 bash Allrun", study)
    text = stored.read_text()
    assert "commit " + run("git log -1 --format=%h", study).strip() in text
    assert results.tables_in(text)["squares"].endswith("| 2 | −4 |\n| 3 | −9 |\n")

    (study / "report.py").write_text(REPORT.replace("-int", "int"))
    assert "Not stored" in run("bash Allrun", study)
    assert stored.read_text() == text
