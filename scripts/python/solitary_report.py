"""The options of solitaryReport."""

import argparse
import math
import sys
from pathlib import Path
from typing import Dict, List, NoReturn, Tuple

HELP = """\
Usage: solitaryReport [-case DIR] [-lab FILE|DIR] [OPTION]...

Draws the gauges, run-up, overtopping, forces and motion in a case's postProcessing,
joined across restarts, and prints their peaks and arrival times.

  -case DIR            the case (default: this folder); repeat it for several
  -output DIR          where report.png, report.csv and report.txt go
                       (default: postProcessing/solitaryReport in the first case)
  -only NAME           only this function or series; may be repeated
  -time START:END      only these times; either may be left out
  -statistics          also Hm0, Tp, q, Ru2% and the like, without the start-up
  -reflection A,B,C    with those, the incident and reflected waves at these gauges
  -lab FILE|DIR        laboratory records to draw and compare with: a table with
                       headings, or a folder of files named after the gauges
  -match RECORD=NAME   pair a record with a series of another name; may be repeated
  -align NAME          shift the records so that this series' peaks meet
  -shift T             add T seconds to the records' times
  -timeUnit S          the records' unit of time is S seconds
  -unit M              their unit of value is M metres, or M newtons
  -zero                take each record's first value off it
  -preview             before a run: draw the wave along its way and at the gauges
  -version             print the release's number
  -help                print this

Examples:
  solitaryReport
  solitaryReport -case seawall -lab records -align wg1
  solitaryReport -case low -case high -reflection g1,g2,g3
"""

# What says how to read the records, as compare() names it
LAB_OPTIONS = ("match", "align", "shift", "time_unit", "unit", "zero")


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        sys.exit(f"Error: {message}. See solitaryReport -help.")


def number(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ValueError
    return float(text)


def positive(text: str) -> float:
    if number(text) <= 0:
        raise ValueError
    return float(text)


def span(text: str) -> Tuple[float, float]:
    start, end = text.split(":")
    return number(start) if start else -math.inf, number(end) if end else math.inf


def pair(text: str) -> Tuple[str, str]:
    record, name = text.rsplit("=", 1)
    return record, name


def read_options(arguments: List[str]) -> argparse.Namespace:
    parser = Parser(add_help=False, allow_abbrev=False)
    parser.add_argument("-case", type=Path, action="append")
    parser.add_argument("-output", type=Path)
    parser.add_argument("-only", action="append")
    parser.add_argument("-time", type=span)
    parser.add_argument("-statistics", action="store_true")
    parser.add_argument("-reflection", type=lambda text: text.split(","), default=[])
    parser.add_argument("-lab", type=Path)
    parser.add_argument("-match", type=pair, action="append", default=[])
    parser.add_argument("-align")
    parser.add_argument("-shift", type=number)
    parser.add_argument("-timeUnit", type=positive, dest="time_unit")
    parser.add_argument("-unit", type=positive)
    parser.add_argument("-zero", action="store_true")
    parser.add_argument("-preview", action="store_true")
    parser.add_argument("-version", "--version", action="store_true")
    parser.add_argument("-help", "-h", "--help", action="store_true", dest="help")

    # Otherwise a value such as -1e-3 or -2:5 would be taken for an option
    joined: List[str] = []
    for argument in arguments:
        if joined[-1:] in (["-shift"], ["-time"], ["-only"], ["-align"], ["-match"]):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)

    options = parser.parse_args(joined)
    options.match = dict(options.match)
    options.records = {n: getattr(options, n) for n in LAB_OPTIONS if vars(options)[n]}
    if options.records and not options.lab:
        parser.error("-match, -align, -shift, -timeUnit, -unit and -zero need -lab")
    options.case = list(dict.fromkeys(options.case or [Path()]))
    options.statistics |= bool(options.reflection)
    others = options.lab, options.only, options.time, options.statistics
    if options.preview and (any(others) or options.case[1:]):
        parser.error("-preview takes only -case and -output, for one case")
    return options


def run_names(cases: List[Path]) -> Dict[str, Path]:
    """A lone case needs none."""
    names = [case.resolve().name * (len(cases) > 1) for case in cases]
    return dict(zip(names if len(set(names)) == len(names) else map(str, cases), cases))


def report(options: argparse.Namespace, folder: Path) -> None:
    from casereport import Case, compare, read_case
    from casereport.finding import DAMAGED
    from casereport.writing import write_report

    runs = {}
    for name, path in run_names(options.case).items():
        case = read_case(path)
        case = Case((one._replace(run=name) for one in case.series), case.notes)
        case = case.only(*options.only) if options.only else case
        case = case.between(*options.time) if options.time else case
        runs[name] = compare(case, options.lab, **options.records)

    more, files = "", {}
    if options.statistics:
        from casereport import statistics_files
        from casereport.statistics import statistics

        start = (
            options.time[0] if options.time and options.time[0] > -math.inf else None
        )
        found = {n: statistics(c, start, options.reflection) for n, c in runs.items()}
        more = "\n\n" + statistics_files.summary(found)
        files = statistics_files.files(found)

    together = Case(
        (one for case in runs.values() for one in case.series),
        (n + f" ({name})" * bool(name) for name, c in runs.items() for n in c.notes),
    )
    print(write_report(together, folder, more, files))
    names = ", ".join(["report.png", *files, "report.csv"])
    print(f"\n{names} and report.txt are in {folder.resolve()}")
    if any(note.startswith(DAMAGED) for note in together.notes):
        sys.exit("Error: The report lacks a table that could not be read.")


def main(arguments: List[str]) -> None:
    options = read_options(arguments)
    if options.help:
        print(HELP, end="")
        return

    root = Path(__file__).resolve().parents[2]
    if options.version:
        print("solitaryBabenko", (root / "VERSION").read_text(), end="")
        return

    folder = options.output or options.case[0] / "postProcessing/solitaryReport"
    try:
        from casereport import ReportError
        from casereport.preview import write_preview

        try:
            if options.preview:
                print(write_preview(options.case[0], folder))
            else:
                report(options, folder)
        except ReportError as error:
            sys.exit(f"Error: {error}")
    except ImportError as error:
        needs = "NumPy, SciPy" if options.statistics else "NumPy"
        provision = (
            f"{root}/scripts/provision plot" + " statistics" * options.statistics
        )
        sys.exit(
            f"Error: {sys.executable} needs {needs} and Matplotlib: {error}.\n"
            f"Run '{provision}', or name another Python in PYTHON."
        )


if __name__ == "__main__":
    main(sys.argv[1:])
