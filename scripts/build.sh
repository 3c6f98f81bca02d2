# shellcheck shell=bash
# Readies a shell to compile the checkout at $root.

# shellcheck source=scripts/environment.sh
. "${root:?}/scripts/environment.sh"

# Sets foamLine to openfoamCom or foundation, or stops
checkFoamVersion() {
    if [ ! -x "$WM_PROJECT_DIR/wmake/wmake" ] || [ ! -d "$WM_PROJECT_DIR/src/OpenFOAM" ]; then
        solitaryDie "The OpenFOAM at $WM_PROJECT_DIR has no wmake or no headers." \
            "Install its development package."
    fi

    local api supported="OpenFOAM.com v1912 to v2506, and the Foundation's 13 and 14"
    api=$(sed -n 's/^api=//p' "$WM_PROJECT_DIR/META-INFO/api-info" 2>/dev/null || true)

    if [ -n "$api" ] && [ "$api" -ge 1912 ]; then
        foamLine=openfoamCom
        [ "$api" -le 2506 ] || echo "Note: v$api is newer than those supported: $supported."
    elif [[ -z $api && ${WM_PROJECT_VERSION-} =~ ^(1[3-9]|[2-9][0-9]|dev)$ ]]; then
        foamLine=foundation
        [[ $WM_PROJECT_VERSION == 1[34] ]] || echo "Note: $WM_PROJECT_VERSION is newer than those supported: $supported."
    else
        solitaryDie "OpenFOAM ${api:-${WM_PROJECT_VERSION-}} is not supported." "Supported: $supported."
    fi
    export foamLine

    [ "${WM_PRECISION_OPTION-}" = DP ] \
        || solitaryDie "WM_PRECISION_OPTION=${WM_PRECISION_OPTION-} is not supported." \
            "The wave needs an OpenFOAM in double precision (DP)."
}

# The FFTW and Boost of OpenFOAM's ThirdParty folder, if it has them
useThirdParty() {
    local prefix lib
    SOLITARY_CPPFLAGS=''
    SOLITARY_LDFLAGS=''
    for prefix in "${FFTW_ARCH_PATH-}" "${BOOST_ARCH_PATH-}"; do
        if [ -n "$prefix" ] && [ "$prefix" != /usr ] && [ -d "$prefix/include" ]; then
            SOLITARY_CPPFLAGS+=" -isystem$prefix/include"
            for lib in "$prefix/lib64" "$prefix/lib"; do
                [ ! -d "$lib" ] || SOLITARY_LDFLAGS+=" -L$lib -Wl,-rpath,$lib"
            done
        fi
    done
    export SOLITARY_CPPFLAGS SOLITARY_LDFLAGS
}

setUpBuild() {
    [[ $root$HOME != *[[:space:]]* ]] || solitaryDie "wmake cannot work in a path with spaces." \
        "Neither the checkout ($root) nor HOME may have any."

    # Under another make, such as a package's, wmake's answers would name its folders
    unset MAKEFLAGS MAKELEVEL

    solitaryFindFoam || exit
    if ! solitaryHasOwnFoam; then
        "$root/scripts/provision" openfoam
        solitaryUseDebianFoam
    fi
    checkFoamVersion
    useThirdParty

    # OpenFOAM's compiler, for the parts that wmake does not build too
    CXX=$(wmake -show-cxx 2>/dev/null) || CXX=${WM_CXX:-g++}
    export CXX
    "$root/scripts/provision" build
}

# Where everything is linked before it is installed
stage=$root/build/foam

# wmakeStaged TARGET DIR [OPTION...]
wmakeStaged() {
    (cd "$root/$2" && FOAM_USER_LIBBIN=$stage/lib FOAM_USER_APPBIN=$stage/bin wmake "${@:3}" ${1:+"$1"}) \
        | sed -E '/^(wmake|Making dependenc)/d'
}

# wmake finds dependencies through lnInclude. Left to itself it would link the
# whole checkout there, where names clash.
linkHeaders() {
    mkdir -p "$root/lnInclude"
    (cd "$root" && find src -name '*.H' \( ! -path 'src/hosts/*' -o -path "src/hosts/$foamLine/*" \) \
        -exec ln -sfr -t lnInclude {} +)
    touch "$root/lnInclude"
}

removeFoamObjects() {
    find "$root" -path '*/Make/*' -type d -prune -exec rm -rf {} + \
        -o -name lnInclude -prune -exec rm -rf {} +
    rm -rf "$stage"
}
