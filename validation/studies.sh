# shellcheck shell=bash
# What the studies' Allrun scripts source. Each run is an edited copy of a case.

# shellcheck source=scripts/solitaryTutorial
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/solitaryTutorial"

study=$PWD
running=0

# For a study whose tanks are those of the tests
useTestTanks() {
    export PYTHONPATH=$root/tests/support:$root/validation
    (
        # shellcheck source=scripts/build.sh
        . "$root/scripts/build.sh"
        setUpBuild
        "$root/scripts/provision" parallel
        make -s -C "$root" build/babenko/lib/libyieldWhenIdle.so
        wmakeStaged libso tests/functions -s
    )
}

# enterRun NAME TUTORIAL [ENTRY...]
# Enters runs/NAME, a copy of a tutorial with some entries of system/tank replaced
enterRun() {
    echo "== $1"
    rm -rf "$study/runs/$1"
    mkdir -p "$study/runs/$1"
    cd "$study/runs/$1"
    cp -r "$root/tutorials/$2"/{0.orig,constant,system} .
    rm -rf constant/polyMesh
    [ $# -le 2 ] || amend system/tank "${@:3}"
}

# amend FILE ENTRY...
# A later entry of a dictionary replaces an earlier one, or merges with it
amend() {
    printf '%s\n' "${@:2}" >>"$1"
}

# runTank [SOLVER]
# shellcheck disable=SC2120
runTank() {
    restore0Dir
    [ -d constant/polyMesh ] || runApplication blockMesh
    [ ! -f system/snappyHexMeshDict ] || runApplication snappyHexMesh -overwrite
    if [ -f system/extrudeMeshDict ]; then
        runApplication extrudeMesh
        runApplication createPatch -overwrite
    fi
    runApplication setSolitaryWave
    runSolver "${1:-interFoam}"
} >/dev/null

# spawn FUNCTION NAME [ARGUMENT...]
# Starts a run when a core is free. STUDY_JOBS sets how many run at once, and
# STUDY_ONLY is a regular expression for the names to run.
spawn() {
    [[ $2 =~ ${STUDY_ONLY:-.} ]] || return 0
    if ((running == ${STUDY_JOBS:-2})); then
        wait -n || true
        running=$((running - 1))
    fi
    "$@" &
    running=$((running + 1))
}

# sharpGravity, with the settings that suit it
useSharpGravity() {
    useRealAir
    sed -i 's/sharpSurface/sharpGravity/' constant/fvOptions
    sed -i '/^ .*\(sharpSurface\|uncorrected\);/d; s/ corrected/ uncorrected/
        s/surfacePlanes alpha.water/vanLeer/' system/fvSchemes
    sed -i 's/solitaryPressure/PCG; preconditioner DIC/' system/fvSolution
    amend system/fvSolution 'PIMPLE { nCorrectors 2; }' \
        'solvers { "alpha.*" { cAlpha 0.25; nLimiterIter 3; } }' \
        'solvers { p_rgh { solver PCG; preconditioner DIC; tolerance 1e-7; relTol 0.001; } }'
    amend system/controlDict "maxCo 0.2;"
}

# Those of the stock solitaryGrimshaw tutorial
useStockNumerics() {
    useSharpGravity
    rm constant/fvOptions
    sed -i 's/upwindInAir alpha.water linear/linearUpwind grad(U)/' system/fvSchemes
    amend system/fvSolution 'solvers { "alpha.*" { cAlpha 1; nAlphaSubCycles 3; } p_rgh { relTol 0.1; } }'
    amend system/controlDict "maxCo 0.4;"
}

# The tutorials' air is light, which only sharpSurface bears
useRealAir() {
    amend constant/transportProperties "air { rho 1; }"
}

useIsoAdvector() {
    amend system/fvSolution \
        'solvers { "alpha.*" { isoFaceTol 1e-8; surfCellTol 1e-6; nAlphaBounds 3; snapTol 0; clip true; } }'
}

# enterCrossing NAME HEIGHT CELLS_PER_DEPTH DEPTHS
# A wave that starts in a closed tank, and goes some depths through still water
enterCrossing() {
    local start
    start=$(awk "BEGIN { print int(8/sqrt($2)) }")
    enterRun "$1" initialisedTank "height $2; cellsPerDepth $3; start $start;" \
        "length $((2 * start + $4));"
    amend system/controlDict "writeInterval #eval{ \$endTime/20 };"
}
