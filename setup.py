"""Compiles libbabenko into the Python module, so that the module stands alone."""

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

from pybind11.setup_helpers import ParallelCompile, Pybind11Extension
from setuptools import setup

# Where Allwmake would look too
PLACES = [os.environ.get(f"{name}_ARCH_PATH", "") for name in ("FFTW", "BOOST")]
PREFIXES = [Path(p) for p in (*PLACES, os.environ.get("CONDA_PREFIX")) if p]
INCLUDES = [str(prefix / "include") for prefix in PREFIXES]
LIBRARIES = [str(path) for prefix in PREFIXES for path in prefix.glob("lib*/")]


def require(header: str, package: str) -> None:
    compiler = os.environ.get("CXX") or sysconfig.get_config_var("CXX")
    flags = " ".join(f"-I'{folder}'" for folder in INCLUDES)
    command = f"echo '#include <{header}>' | {compiler} $CPPFLAGS {flags} -E -x c++ -"
    if subprocess.run(command, shell=True, stdout=subprocess.DEVNULL).returncode:
        sys.exit(
            f"babenko needs a C++ compiler and {header}. Debian has it in {package}."
        )


def files(pattern: str) -> list[str]:
    folders = Path("src/python"), Path("src/babenko")
    return [str(path) for folder in folders for path in sorted(folder.rglob(pattern))]


def units() -> list[str]:
    """Reading the headers takes most of the time, so the files are compiled as two. The
    solver's private names would clash with the flume's."""
    texts = {"solver": "", "waves": ""}
    for path in files("*.C"):
        name = "solver" if Path(path).parent.name == "solver" else "waves"
        texts[name] += f'#include "{Path(path).relative_to("src")}"\n'

    paths = [Path("build/units", name + ".cpp") for name in texts]
    for unit, text in zip(paths, texts.values()):
        unit.parent.mkdir(parents=True, exist_ok=True)
        if not unit.exists() or unit.read_text() != text:
            unit.write_text(text)
    return list(map(str, paths))


require("fftw3.h", "libfftw3-dev")
require("boost/version.hpp", "libboost-dev")

# Where the compiler has other flags from the environment, these come last
flags = ["-O3", "-fopenmp-simd", "-pthread"]
flags += os.environ.get("SOLITARY_CXXFLAGS", "").split()

core = Pybind11Extension(
    "babenko._core",
    units(),
    depends=[*files("*.[CH]"), "VERSION"],
    cxx_std=14,
    include_dirs=["src", *INCLUDES],
    library_dirs=LIBRARIES,
    runtime_library_dirs=LIBRARIES,
    libraries=["fftw3"],
    define_macros=[("BABENKO_VERSION", Path("VERSION").read_text().strip())],
    extra_compile_args=flags,
    extra_link_args=["-pthread"],
)

with ParallelCompile("WM_NCOMPPROCS"):
    setup(ext_modules=[core])
