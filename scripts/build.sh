# shellcheck shell=bash
# Readies a shell to compile the checkout at $root.

# shellcheck source=scripts/environment.sh
. "${root:?}/scripts/environment.sh"

# Sets foamSource to the folder of OpenFOAM's headers, and foamApi to OpenFOAM.com's
# number for the release. conda-forge's package has its own place for each.
findFoamSource() {
    foamSource=$WM_PROJECT_DIR/include/OpenFOAM-${FOAM_API-}/src
    foamApi=${FOAM_API-}
    if [ ! -d "$foamSource" ]; then
        foamSource=$WM_PROJECT_DIR/src
        foamApi=$(sed -n 's/^api=//p' "$WM_PROJECT_DIR/META-INFO/api-info" 2>/dev/null || true)
    fi
    export foamSource
}

# Sets foamLine to openfoamCom or foundation, or stops
checkFoamVersion() {
    if [ ! -x "$WM_PROJECT_DIR/wmake/wmake" ] || [ ! -d "$foamSource/OpenFOAM" ]; then
        solitaryDie "The OpenFOAM at $WM_PROJECT_DIR has no wmake or no headers." \
            "Install its development package."
    fi

    local api=$foamApi supported="OpenFOAM.com v1912 to v2506, and the Foundation's 13 and 14"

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

# The FFTW and Boost of OpenFOAM's ThirdParty folder or conda environment, if it has them
useThirdParty() {
    local prefix lib own=
    ! solitaryInConda || own=$WM_PROJECT_DIR
    SOLITARY_CPPFLAGS=''
    SOLITARY_LDFLAGS=''
    for prefix in "${FFTW_ARCH_PATH-}" "${BOOST_ARCH_PATH-}" "$own"; do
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
    findFoamSource
    checkFoamVersion
    useThirdParty

    # Our programs look for libPstream where conda's own do
    if solitaryInConda; then
        local folders=$FOAM_LIBBIN/${FOAM_MPI-}:$FOAM_LIBBIN/dummy
        export FOAM_EXTRA_LDFLAGS="${FOAM_EXTRA_LDFLAGS-} -Wl,-rpath,$folders,-rpath-link,$folders"
    fi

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

# Only from our own folders: the checkout may hold a conda environment
removeFoamObjects() {
    find "$root"/{Make,src,tests} -path '*/Make/*' -type d -prune -exec rm -rf {} + \
        -o -name lnInclude -prune -exec rm -rf {} +
    rm -rf "$stage" "$root/lnInclude"
}
