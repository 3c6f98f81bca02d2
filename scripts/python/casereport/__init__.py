"""Reads a finished case, compares it with a laboratory's records, and draws it."""

from .comparing import Errors, compare, errors
from .drawing import draw
from .finding import read_case
from .series import Case, ReportError, Series
from .sheets import read_sheet
from .tabulating import summary

__all__ = [
    "Case",
    "Errors",
    "ReportError",
    "Series",
    "compare",
    "draw",
    "errors",
    "read_case",
    "read_sheet",
    "summary",
]
