#!/usr/bin/env python3
"""A study's tables: from its runs to validation/results, and from there to the docs.

A page takes a table by a comment above it, such as <!-- zones: left -->. As a program,
this file brings every such table up to date.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, Callable, Dict, Iterable, List, Mapping, Sequence

ROOT = Path(__file__).resolve().parents[1]
RESULTS = ROOT / "validation/results"

TABLE = r"(?:\|.*\n)*"
MARKED = re.compile(rf"<!-- (\w+): (\w+) -->\n\n({TABLE})")

# Stands for the commit in a run whose figures are not for the docs
TRIAL = "a trial"


def stamp() -> str:
    """The commit and the OpenFOAM of a run that starts now."""
    unusual = {"SOLITARY_COARSEN", "STUDY_SEEDS", "STUDY_WAVES"} & set(os.environ)
    command = "git status --porcelain -uno -- ':!*.md' ':!docs'; git log -1 --format=%h"
    said = subprocess.run(command, shell=True, cwd=ROOT, capture_output=True, text=True)
    if unusual or len(said.stdout.split()) != 1:
        return TRIAL
    version = os.environ["WM_PROJECT_VERSION"]
    return f"commit {said.stdout.strip()}, with OpenFOAM {version}"


def _wanted() -> List[str]:
    return Path("runs/wanted").read_text().split()


def finished() -> List[str]:
    """The names of the runs, in the order in which the study has them."""
    return [name for name in _wanted() if Path("runs/finished", name).exists()]


def require_all() -> None:
    lacking = [name for name in _wanted() if name not in finished()]
    if lacking:
        sys.exit(f"These have not finished: {', '.join(lacking)}. See runs.")


def tutorial_figures() -> Dict[str, Dict[str, float]]:
    """Of each run that called reportAs."""
    files = {name: Path("runs", name, "result.json") for name in finished()}
    return {
        n: json.loads(file.read_text()) for n, file in files.items() if file.exists()
    }


def table(headings: Sequence[Any], rows: Iterable[Sequence[Any]]) -> str:
    """In Markdown."""
    lines = ["| " + " | ".join(map(str, row)) + " |\n" for row in (headings, *rows)]
    lines.insert(1, "|---" * len(headings) + "|\n")
    return re.sub(r"(?<![\w.])-(?=\d)", "−", "".join(lines))


def tables_in(text: str) -> Dict[str, str]:
    return dict(re.findall(rf"^## (\w+)\n\n({TABLE})", text, re.M))


def stored(study: str) -> Dict[str, str]:
    return tables_in((RESULTS / f"{study}.md").read_text())


def refreshed(page: str) -> str:
    """A page's text, with the stored tables in place of its own."""

    def fill(found: re.Match) -> str:
        return f"<!-- {found[1]}: {found[2]} -->\n\n{stored(found[1])[found[2]]}"

    return MARKED.sub(fill, page)


def record(tables: Mapping[str, str], study: str = "", whole: bool = True) -> None:
    """Prints them. They are stored if every run has finished, on committed code."""
    text = "".join(f"\n## {name}\n\n{rows}" for name, rows in tables.items())
    print(text)
    if "STUDY_ONLY" not in os.environ:
        require_all()

    stamps = {Path("runs/finished", name).read_text().strip() for name in finished()}
    if not whole or TRIAL in stamps or finished() != _wanted():
        print("Not stored: that needs the whole study, as it is, on committed code.")
        return

    path = RESULTS / f"{study or Path.cwd().name}.md"
    ran = "; and on ".join(sorted(stamps))
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"# {path.stem}\n\nRun on {ran}.\n{text}")
    print(f"Stored in {path}. validation/results.py copies the tables into the docs.")


def study_of_tanks(
    cases: Mapping[str, Any],
    run: Callable[[Any, Path], Any],
    report: Callable[[Dict[str, Any]], None],
) -> None:
    """The main function of a study.py, for runTestTanks. run takes a case and a folder
    to make. report takes what that returned, by the cases' names."""
    if sys.argv[1:2] == ["-names"]:
        print(*cases)
    elif sys.argv[1:2] == ["-run"]:
        folder = Path("runs", sys.argv[2]).resolve()
        shutil.rmtree(folder, ignore_errors=True)
        figures = run(cases[folder.name], folder)
        Path(f"{folder}.json").write_text(json.dumps(figures, indent=1) + "\n")
    else:
        report({n: json.loads(Path(f"runs/{n}.json").read_text()) for n in finished()})


if __name__ == "__main__":
    if sys.argv[1:] == ["-stamp"]:
        print(stamp())
    else:
        for file in ROOT.glob("docs/*.md"):
            file.write_text(refreshed(file.read_text()))
