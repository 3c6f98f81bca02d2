"""Puts some of a test's parameters in another tier."""

import pytest


def long(*values):
    """The full tier leaves these out."""
    return [pytest.param(value, marks=pytest.mark.long) for value in values]
