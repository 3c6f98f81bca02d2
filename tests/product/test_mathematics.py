"""Runs each test of tests/babenko, as built and under ASan and UBSan."""

import re

import pytest
from tank import ROOT, run

BUILT = ROOT / "build/babenko/bin/testBabenko"
SANITIZED = ROOT / "build/sanitized/bin/testBabenko"

# From the sources, since nothing is built until the tests are chosen
CASES = [
    name
    for source in sorted(ROOT.glob("tests/babenko/*.C"))
    for name in re.findall(r"_TEST_CASE\(\s*(\w+)", source.read_text())
]
QUAD = [name for name in CASES if name.startswith("quad_")]
DOUBLE = [name for name in CASES if name not in QUAD]

# These would take minutes there, and other cases run the same code
LONG = (
    "grilli",
    "lamb",
    "shelf",
    "travels_on",
    "cleaned",
    "deep_water_is",
    "carries_a_periodic",
    "steep_train",
    "steep_s",
    "set_down",
    "late_time",
    "focuses",
    "standard_generator",
)
UNDER_SANITIZERS = [name for name in DOUBLE if not any(w in name for w in LONG)]


def assert_passes(program, case):
    assert "No errors detected" in run([program, f"--run_test=*/{case}"], ROOT)


def listed(program):
    return re.findall(r"^ +(\w+)", run([program, "--list_content"]), re.M)


@pytest.mark.builds("mathematics")
def test_no_case_is_overlooked():
    assert set(DOUBLE) <= set(listed(BUILT)) <= set(CASES)


@pytest.mark.builds("mathematics")
@pytest.mark.parametrize("case", DOUBLE)
def test_mathematics(case):
    assert_passes(BUILT, case)


@pytest.mark.slow
@pytest.mark.builds("mathematics")
@pytest.mark.parametrize(
    "case", [pytest.param(c, marks=[pytest.mark.long] * ("thirty" in c)) for c in QUAD]
)
def test_mathematics_in_quad_precision(case):
    if case not in listed(BUILT):
        pytest.skip("this FFTW has no quad precision")
    assert_passes(BUILT, case)


@pytest.mark.slow
@pytest.mark.builds("sanitized")
@pytest.mark.parametrize("case", UNDER_SANITIZERS)
def test_mathematics_under_sanitizers(case):
    assert_passes(SANITIZED, case)


@pytest.mark.slow
@pytest.mark.builds("sanitized")
def test_a_build_without_quad_precision_says_so():
    program = SANITIZED.with_name("babenkoWave")
    assert "lacks" in run([program, "-height", "0.1", "-digits", "30"], fails=True)
    assert "1.04854821863" in run([program, "-height", "0.1"])
