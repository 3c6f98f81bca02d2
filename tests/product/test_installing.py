"""Allwmake, what it installs, and the packages."""

import json
import os
import shutil

import pytest
from tank import ROOT, run

ON_COM = shutil.which("setSolitaryWave") is not None
ON_DEBIAN = "/solitaryBabenko/openfoam-" in os.environ["WM_PROJECT_DIR"]

# The flume of this line of OpenFOAM, and the height that it reports
FLUME = (
    ("flume", "height [m]", 0.4) if ON_COM else ("foundationFlume", "height [m]", 0.3)
)


def clean_shell(**more):
    """Debian's bare OpenFOAM, if ours is that; otherwise only the user's own."""
    if not ON_DEBIAN:
        return {**os.environ, **more}

    kept = ["HOME", "XDG_CACHE_HOME", "SOLITARY_CXXFLAGS", "WM_PROJECT_VERSION_NUMBER"]
    kept += [name for name in os.environ if name.startswith("WAVES_")]
    return {
        "PATH": "/usr/bin:/bin",
        "WM_PROJECT_DIR": "/usr/share/openfoam",
        **{k: os.environ[k] for k in kept if k in os.environ},
        **more,
    }


def assert_flume_runs(prefix, folder, preamble=""):
    share = f"{prefix}/share/solitaryBabenko"
    name, figure, height = FLUME
    case = shutil.copytree(f"{share}/tutorials/{name}", folder / "copy")
    run(
        ["bash", "-c", preamble.format(share) + "./Allrun -coarse"],
        case,
        env=clean_shell(),
    )

    result = json.loads((case / "result.json").read_text())
    assert result[figure] == pytest.approx(height, abs=0.01)


def test_a_prefix_is_complete_and_nothing_is_built_twice(tmp_path):
    def stamps():
        return {path: path.stat().st_mtime_ns for path in ROOT.glob("build/foam/*/*")}

    before = stamps()
    log = run(
        [ROOT / "Allwmake", "-j", "2", "-prefix=here"], tmp_path, env=clean_shell()
    )
    assert stamps() == before and "Installing" not in log and "compile" not in log

    programs = ["bin/babenkoWave", "bin/solitaryNumerics"]
    programs += ["bin/setSolitaryWave"] * ON_COM
    for name in ("lib/libsolitaryBabenko.so", *programs):
        assert (tmp_path / "here" / name).is_file()
    assert_flume_runs(tmp_path / "here", tmp_path, "source {}/etc/bashrc && ")
    assert "Usage" in run("here/bin/solitaryReport -help", tmp_path)


def test_wmake_knows_the_headers_that_a_header_includes():
    """Otherwise an update would leave objects of the old classes."""
    depends = "".join(path.read_text() for path in ROOT.rglob("numerics.C.dep"))
    assert "faceLinks.H" in depends


def test_the_module_prefix_is_honoured(tmp_path):
    run([ROOT / "Allwmake"], tmp_path, env=clean_shell(FOAM_MODULE_PREFIX="here"))
    assert (tmp_path / "here/lib/libsolitaryBabenko.so").is_file()
    assert (tmp_path / "here/share/solitaryBabenko/tutorials/flume").is_dir()


@pytest.mark.parametrize("name", ["user", "none"])
def test_a_prefix_by_its_name_in_openfoam(tmp_path, name):
    env = clean_shell(FOAM_MODULE_PREFIX=str(tmp_path))
    log = run([ROOT / "Allwmake", f"-prefix={name}"], tmp_path, env=env)
    assert f"installed in {os.path.dirname(os.environ['FOAM_USER_LIBBIN'])}." in log
    assert not list(tmp_path.iterdir())


def test_a_folder_with_such_a_name_is_a_folder(tmp_path):
    (tmp_path / "user").mkdir()
    run([ROOT / "Allwmake", "-prefix=user"], tmp_path, env=clean_shell())
    assert (tmp_path / "user/lib/libsolitaryBabenko.so").is_file()


@pytest.mark.parametrize(
    "api, version, precision, phrase",
    [
        ("1812", "v1812", "DP", "1812 is not supported"),
        (None, "9", "DP", "OpenFOAM 9 is not supported"),
        ("2506", "v2506", "SP", "double precision"),
    ],
)
def test_an_unsupported_environment_is_named(tmp_path, api, version, precision, phrase):
    """Allwmake stops at the version's label, before it uses anything else."""
    for folder in ("wmake", "src/OpenFOAM", "META-INFO"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "wmake/wmake").touch(0o755)
    if api:
        (tmp_path / "META-INFO/api-info").write_text(f"api={api}\n")

    env = clean_shell(
        WM_PROJECT_DIR=str(tmp_path),
        WM_PROJECT_VERSION=version,
        WM_PRECISION_OPTION=precision,
    )
    assert phrase in run([ROOT / "Allwmake"], fails=True, env=env)


def test_it_builds_under_another_make(tmp_path):
    (tmp_path / "Makefile").write_text(f"all:\n\t{ROOT}/Allwmake -s\n")
    log = run("make -w", tmp_path, env=clean_shell())
    assert "is installed in" in log and "Installing" not in log


def test_a_bad_option_is_named():
    assert "Unknown option '-prefx'" in run([ROOT / "Allwmake", "-prefx"], fails=True)


@pytest.mark.packaging
def test_a_prefix_outlives_its_clone(tmp_path):
    script = (
        f"git clone file://{ROOT} clone && clone/Allwmake -prefix=here && rm -rf clone"
    )
    run(script, tmp_path, timeout=1800, env=clean_shell())
    assert_flume_runs(tmp_path / "here", tmp_path, "source {}/etc/bashrc && ")


@pytest.mark.packaging
@pytest.mark.skipif(not ON_DEBIAN, reason="the package is for Debian's OpenFOAM")
def test_the_debian_package(tmp_path):
    root = "" if os.geteuid() == 0 else "sudo"
    run(
        f"git clone file://{ROOT} clone && {root} apt-get -y build-dep ./clone",
        tmp_path,
    )
    run(
        "dpkg-buildpackage -b -us -uc",
        tmp_path / "clone",
        timeout=1800,
        env=clean_shell(),
    )

    run(f"rm -rf clone && {root} apt-get -y install ./*.deb", tmp_path)
    try:
        # A home with no cache and no library in it
        assert_flume_runs("/usr", tmp_path, f"export HOME={tmp_path} && ")
    finally:
        run(f"{root} dpkg --purge openfoam-solitary-babenko")


def fake_openfoam(home, version):
    """An installed OpenFOAM that is too old, so that Allwmake stops at its name."""
    folder = home / f"OpenFOAM/OpenFOAM-{version}"
    for name in ("etc", "wmake", "src/OpenFOAM"):
        (folder / name).mkdir(parents=True)
    (folder / "wmake/wmake").touch(0o755)
    settings = f"export WM_PROJECT_DIR={folder} WM_PROJECT_VERSION={version}$1$UNSET\n"
    (folder / "etc/bashrc").write_text(settings)
    return str(folder / "etc/bashrc")


def test_an_installed_openfoam_is_used_or_listed(tmp_path):
    env = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path)}
    first = fake_openfoam(tmp_path, 7)
    log = run([ROOT / "Allwmake", "-s"], fails=True, env=env)
    assert first in log and ("OpenFOAM 7 is not" in log or "Several" in log)

    second = fake_openfoam(tmp_path, 8)
    log = run([ROOT / "Allwmake", "-s"], fails=True, env=env)
    assert "Several" in log and first in log and second in log


def test_it_builds_with_no_root_no_network_and_no_locks(tmp_path):
    for name in ("flock", "sudo", "apt-get"):
        (tmp_path / name).write_text(
            f"#!/bin/sh\necho {name} >>{tmp_path}/used; exit 1"
        )
        (tmp_path / name).chmod(0o755)

    env = {**os.environ, "PATH": f"{tmp_path}:{os.environ['PATH']}"}
    assert "is installed in" in run([ROOT / "Allwmake", "-s", "-q"], env=env)
    assert (tmp_path / "used").read_text() == "flock\n"
