"""Allwmake, what it installs, and the packages."""

import json
import os
import shutil

import pytest
from tank import ON_DEBIAN, ROOT, run

ON_COM = shutil.which("setSolitaryWave") is not None
RELEASE = "solitaryBabenko " + (ROOT / "VERSION").read_text()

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
    assert run("here/bin/solitaryReport -version", tmp_path) == RELEASE


def test_wmake_knows_the_headers_that_a_header_includes():
    """Otherwise an update would leave objects of the old classes."""
    depends = "".join(path.read_text() for path in ROOT.rglob("numerics.C.dep"))
    assert "faceLinks.H" in depends


def test_the_module_prefix_is_honoured(tmp_path):
    run([ROOT / "Allwmake"], tmp_path, env=clean_shell(FOAM_MODULE_PREFIX="here"))
    assert (tmp_path / "here/lib/libsolitaryBabenko.so").is_file()
    assert (tmp_path / "here/share/solitaryBabenko/tutorials/flume").is_dir()


@pytest.mark.slow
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


def fake_conda(folder):
    """An environment with OpenFOAM's layout and no compiler. It notes a call of apt."""
    for name in ("conda-meta", "bin", "etc", "lib/mpich-3.3"):
        (folder / name).mkdir(parents=True)
    (folder / "lib/mpich-3.3/libPstream.so").touch()
    for name in ("sudo", "apt-get"):
        (folder / "bin" / name).write_text(f"#!/bin/sh\ntouch {folder}/called")
        (folder / "bin" / name).chmod(0o755)
    return {
        "PATH": f"{folder}/bin:/usr/bin:/bin",
        "WM_PROJECT_DIR": str(folder),
        "FOAM_LIBBIN": f"{folder}/lib",
        "FOAM_MPI": "sys-mpich",
    }


@pytest.mark.parametrize("purpose", ["build", "plot", "test", "lint"])
def test_what_a_conda_environment_lacks_is_not_asked_of_apt(tmp_path, purpose):
    env = {**fake_conda(tmp_path), "CXX": "absent", "PYTHON": "false"}
    log = run([ROOT / "scripts/provision", purpose], fails=True, env=env)
    assert f"conda environment {tmp_path} lacks" in log and "environment.yml" in log
    assert not (tmp_path / "called").exists()


def test_a_conda_environment_is_changed_once_and_not_in_silence(tmp_path):
    env = fake_conda(tmp_path)
    (tmp_path / "bin/mpirun").touch(0o755)
    command = [ROOT / "scripts/provision", "parallel"]
    assert "Changing the conda environment" in run(command, env=env)
    assert (tmp_path / "lib/sys-mpich/libPstream.so").exists()
    assert run(command, env=env) == ""


def test_a_conda_environment_that_is_not_active_is_named(tmp_path):
    folder = tmp_path / "OpenFOAM/openfoam"
    fake_conda(folder)
    (folder / "etc/bashrc").touch()
    env = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path)}
    log = run([ROOT / "Allwmake"], fails=True, env=env)
    assert f"Activate the conda environment {folder}" in log or "Several" in log


def test_cleaning_spares_an_environment_in_the_checkout(tmp_path):
    shutil.copy(ROOT / "Allwclean", tmp_path)
    shutil.copytree(ROOT / "scripts", tmp_path / "scripts")
    ours = ("lnInclude", "Make/linux64", "src/a/Make/linux64", "tests/a/lnInclude")
    for name in (*ours, "env/include/lnInclude"):
        (tmp_path / name).mkdir(parents=True)
    run("./Allwclean", tmp_path)
    assert (tmp_path / "env/include/lnInclude").exists()
    assert not any((tmp_path / name).exists() for name in ours)


@pytest.mark.parametrize("conda, folder", [("x86", "build/babenko"), ("", "x86")])
def test_make_takes_a_build_folder_but_not_condas_machine_type(conda, folder):
    env = {**os.environ, "BUILD": "x86", "CONDA_TOOLCHAIN_BUILD": conda}
    assert f"{folder}/lib/libbabenko.so" in run("make -n -B", ROOT, env=env)


@pytest.mark.parametrize(
    "command",
    ["babenkoWave", "solitaryNumerics", "solitaryReport"]
    + ["setSolitaryWave"] * ON_COM
    + [f"{ROOT}/{script}" for script in ("Allwmake", "Allrun", "Alltest")],
    ids=os.path.basename,
)
def test_each_command_gives_the_version(tmp_path, command):
    assert run([command, "-version"], tmp_path) == RELEASE
    assert "-version" in run([command, "-help"], tmp_path)


def test_the_citation_and_the_package_have_the_version():
    number = RELEASE.split()[1]
    assert f"\nversion: {number}\n" in (ROOT / "CITATION.cff").read_text()
    assert (ROOT / "debian/changelog").read_text().split()[1] == f"({number})"


@pytest.mark.parametrize("part", ["inlet", "option", "zone", "gauge", "all"])
def test_a_log_names_the_version_once(make_tank, part):
    tank = make_tank(inlets=("inlet",) * (part in ("inlet", "all")))
    tank.fill()
    if part in ("option", "all"):
        tank.use("sharpSurface")
    if part in ("zone", "all"):
        tank.zone("beach", 8, 12, stillLevel=1)
    if part in ("gauge", "all"):
        tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(5, 0.5, 0)])

    ranks = tank.decompose((2, 1, 1)) if part == "all" else 1
    assert tank.run("interFoam", ranks).count(RELEASE) == 1
