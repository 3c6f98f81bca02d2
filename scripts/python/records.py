"""Reads what the function objects and babenkoWave write."""

import json
import os
import re
import subprocess
from pathlib import Path
from typing import Dict, List, Union

import numpy as np

Table = Dict[str, np.ndarray]
Folder = Union[str, Path]


def _lines(function: str, name: str, case: Folder, start: str) -> List[str]:
    text = Path(case, "postProcessing", function, start, name).read_text()
    return text.replace("(", " ").replace(")", " ").splitlines()


def read_columns(function: str, name: str, case: Folder = ".") -> np.ndarray:
    """The columns of postProcessing/FUNCTION/0/NAME. A vector takes three."""
    return np.loadtxt(_lines(function, name, case, "0"), ndmin=2).T


def read_table(function: str, name: str, case: Folder = ".", start: str = "0") -> Table:
    """The columns of postProcessing/FUNCTION/START/NAME.dat, by their headings."""
    text = Path(case, "postProcessing", function, start, name + ".dat").read_text()
    line = re.findall(r"^# (time(?:\t.*|[ \w]*))$", text, re.M)[0]
    headings = line.split("\t") if "\t" in line else line.split()
    lines = _lines(function, name + ".dat", case, start)
    return dict(zip(headings, np.loadtxt(lines, ndmin=2).T))


def read_csv(text: str) -> Table:
    """Columns of numbers, by the headings on the first line."""
    headings, *lines = text.splitlines()
    return dict(zip(headings.split(","), np.loadtxt(lines, delimiter=",", ndmin=2).T))


def read_cells(path: Path) -> np.ndarray:
    """The cells' values in a field's file of text. They must not be uniform."""
    found = re.search(r"internalField[^(]*?(\d+)\s*(\([^;]*);", path.read_text())
    assert found, f"{path} has no list of values"
    values = np.array(re.sub("[()]", " ", found[2]).split(), float)
    return values.reshape(int(found[1]), -1).squeeze()


def setting(keyword: str, file: str = "tank", case: Folder = ".") -> float:
    """A number from a dictionary in system."""
    command = ["foamDictionary", "-value", "-entry", keyword, f"system/{file}"]

    # In the case, for the sake of its includes
    env = {**os.environ, "PWD": str(Path(case).resolve())}
    return float(subprocess.check_output(command, cwd=case, env=env))


def density(phase: str, case: Folder = ".") -> float:
    """Of water or air, on either line of OpenFOAM."""
    if Path(case, "constant/transportProperties").exists():
        return setting(f"/{phase}/rho", "../constant/transportProperties", case)
    return setting("rho", f"../constant/physicalProperties.{phase}", case)


def _babenko_wave(height: float, depth: float, options: str) -> str:
    command = f"babenkoWave -height {height} -depth {depth} {options}"
    return subprocess.check_output(command.split(), text=True)


def exact_wave(height: float, depth: float) -> Dict[str, float]:
    """The summary of babenkoWave."""
    return json.loads(_babenko_wave(height, depth, "-json"))


def celerity(height: float, depth: float) -> float:
    return float(exact_wave(height, depth)["celerity"])


def exact_elevation(height: float, depth: float, lead: np.ndarray) -> np.ndarray:
    """At distances ahead of the crest."""
    profile = read_csv(_babenko_wave(height, depth, "-profile -"))
    return np.interp(lead, profile["x"], profile["eta"], left=0, right=0)


def rows(table: Table, chosen: np.ndarray) -> Table:
    return {heading: column[chosen] for heading, column in table.items()}


def between(table: Table, heading: str, low: float, high: float) -> Table:
    """The rows in which a column is within the limits."""
    return rows(table, (table[heading] >= low) & (table[heading] <= high))


def worst(errors: np.ndarray) -> float:
    """The error of the greatest size, with its sign."""
    return float(errors[np.abs(errors).argmax()])


def rms(errors: np.ndarray) -> float:
    return float(np.sqrt(np.mean(errors**2)))


def peak(time: np.ndarray, values: np.ndarray) -> Dict[str, float]:
    """A record's greatest value, and the middle of the time in its top tenth."""
    weight = np.maximum(values - 0.9 * values.max(), 0) ** 2 * np.gradient(time)
    return {"value": values.max(), "time": float(np.average(time, weights=weight))}
