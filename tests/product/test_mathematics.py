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

SLOW = (
    "a_steep_sea_has_its_spectrum",
    "a_late_time_needs_no_early_ones",
    "a_group_focuses_on_a_slope",
    "a_steep_slope_takes_energy_only_from_a_high_sea",
    "a_real_record_is_cleaned",
)

# These would take minutes under the sanitizers, and other cases run the same code
UNSANITIZED = (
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
UNDER_SANITIZERS = [name for name in DOUBLE if not any(w in name for w in UNSANITIZED)]


def assert_passes(program, case):
    assert "No errors detected" in run([program, f"--run_test=*/{case}"], ROOT)


def listed(program):
    return re.findall(r"^ +(\w+)", run([program, "--list_content"]), re.M)


@pytest.mark.builds("mathematics")
def test_no_case_is_overlooked():
    assert set(DOUBLE) <= set(listed(BUILT)) <= set(CASES)


@pytest.mark.slow(but=[name for name in DOUBLE if name not in SLOW])
@pytest.mark.builds("mathematics")
@pytest.mark.parametrize("case", DOUBLE)
def test_mathematics(case):
    assert_passes(BUILT, case)


@pytest.mark.slow
@pytest.mark.long
@pytest.mark.builds("mathematics")
@pytest.mark.parametrize("case", QUAD)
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
