# shellcheck shell=bash
# Chooses the OpenFOAM to use, and sets the variables for it. Installs nothing.
# Users' shells source this through etc/bashrc, so its names have a prefix.

solitaryDie() {
    printf '%s\n' "" "Error: $1" "${@:2}" >&2
    exit 1
}

# solitaryVersion ROOT
solitaryVersion() {
    echo "solitaryBabenko $(cat "$1/VERSION")"
}

# solitaryInConda [DIR]
# The OpenFOAM there, or else the one that is sourced, is a conda environment
solitaryInConda() {
    [ -d "${1:-${WM_PROJECT_DIR:-/dev/null}}/conda-meta" ]
}

# Packages come from apt. A conda environment has its own, on any system.
solitaryOnDebian() {
    ! solitaryInConda && command -v apt-get >/dev/null \
        && grep -Eqs '^ID(_LIKE)?=.*(debian|ubuntu)' /etc/os-release
}

# Debian's modules are for its own interpreter, which may not be first on the path
solitaryPython() {
    solitaryOnDebian && echo "${PYTHON:-/usr/bin/python3}" || echo "${PYTHON:-python3}"
}

# Where the headers, wmake and mended solvers for Debian's package are kept
solitaryCache() {
    echo "${XDG_CACHE_HOME:-$HOME/.cache}/solitaryBabenko/openfoam-$(
        dpkg-query -W -f '${source:Version}' openfoam 2>/dev/null
    )"
}

# The user has an OpenFOAM of their own. Debian's runs with WM_PROJECT_DIR alone,
# which does not make an environment to build in.
solitaryHasOwnFoam() {
    case ${WM_PROJECT_DIR-} in
    "" | /usr/share/openfoam | /usr/share/openfoam/ | */solitaryBabenko/openfoam-*) return 1 ;;
    esac
}

# With nothing sourced, sources the OpenFOAM that is installed in a usual place.
# Fails, with a list, if there are several.
solitaryFindFoam() {
    [ -z "${WM_PROJECT_DIR-}" ] || return 0

    local found
    found=$(
        find -H /usr/lib/openfoam /opt "$HOME/OpenFOAM" -maxdepth 4 -ipath '*/openfoam*/etc/bashrc' \
            -not -path '*/solitaryBabenko/*' 2>/dev/null | sort || true
    )
    case $found in
    "") ;;
    *$'\n'*)
        printf '%s\n' "Several OpenFOAMs are installed. Source one, and try again:" "$found" >&2
        return 1
        ;;
    *) solitarySourceFoam "$found" ;;
    esac
}

# OpenFOAM's script takes arguments for settings, and is not written for set -eu
solitarySourceFoam() {
    local file=$1 options=$-
    if solitaryInConda "${file%/etc/bashrc}"; then
        echo "Activate the conda environment ${file%/etc/bashrc}, and try again." >&2
        return 1
    fi
    echo "Using the OpenFOAM of $file" >&2
    set +eu --
    # shellcheck source=/dev/null
    . "$file" || true
    [[ $options != *e* ]] || set -e
    [[ $options != *u* ]] || set -u
}

# solitaryPrepend VARIABLE DIR
solitaryPrepend() {
    local old
    old=$(printenv "$1" || true)
    case :$old: in
    *:"$2":*) ;;
    *) export "$1=$2${old:+:$old}" ;;
    esac
}

# The settings with which Debian built its package
solitaryUseDebianFoam() {
    local cache
    cache=$(solitaryCache)

    export WM_PROJECT=OpenFOAM WM_PROJECT_VERSION=v1912
    export WM_ARCH=linux64 WM_COMPILER=Gcc WM_COMPILE_OPTION=Opt
    export WM_PRECISION_OPTION=DP WM_LABEL_SIZE=32 WM_LABEL_OPTION=Int32
    export WM_OPTIONS=linux64GccDPInt32Opt FOAM_LIBBIN=/usr/lib FOAM_APPBIN=/usr/bin FOAM_EXTRA_CXXFLAGS=-g0
    WM_PROJECT_USER_DIR=$HOME/OpenFOAM/$(id -un)-$WM_PROJECT_VERSION
    export WM_PROJECT_USER_DIR
    export FOAM_USER_LIBBIN=$WM_PROJECT_USER_DIR/platforms/$WM_OPTIONS/lib
    export FOAM_USER_APPBIN=$WM_PROJECT_USER_DIR/platforms/$WM_OPTIONS/bin

    export WM_PROJECT_DIR=/usr/share/openfoam
    if [ -d "$cache" ]; then
        export WM_PROJECT_DIR=$cache WM_DIR=$cache/wmake FOAM_TUTORIALS=$cache/tutorials
        solitaryPrepend PATH "$WM_DIR"
    fi
}

# solitaryDestination [PREFIX]
# Sets SOLITARY_LIBBIN and SOLITARY_APPBIN to where Allwmake installs.
solitaryDestination() {
    local prefix=${1:-${FOAM_MODULE_PREFIX-}}
    case $prefix in
    "" | false | none)
        export SOLITARY_LIBBIN=$FOAM_USER_LIBBIN SOLITARY_APPBIN=$FOAM_USER_APPBIN
        ;;
    *) export SOLITARY_LIBBIN=$prefix/lib SOLITARY_APPBIN=$prefix/bin ;;
    esac
}

# solitaryEnvironment [PREFIX]
# Makes OpenFOAM's programs and ours ready to run.
solitaryEnvironment() {
    solitaryHasOwnFoam || solitaryUseDebianFoam
    if [ -z "${FOAM_TUTORIALS-}" ] && [ -d "$WM_PROJECT_DIR/tutorials" ]; then
        export FOAM_TUTORIALS=$WM_PROJECT_DIR/tutorials
    fi
    solitaryDestination "$@"
    solitaryPrepend PATH "$SOLITARY_APPBIN"
    solitaryPrepend LD_LIBRARY_PATH "$SOLITARY_LIBBIN"

    # See rebuildSolvers in provision
    solitaryHasOwnFoam || solitaryPrepend PATH "${SOLITARY_LIBBIN%/*}/libexec/solitaryBabenko"
}
