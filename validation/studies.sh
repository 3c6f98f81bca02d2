# shellcheck shell=bash
# The harness of every study, which its Allrun sources. A study spawns its runs, and
# then a report tabulates those that have finished: see results.py.
#
#     STUDY_JOBS    how many runs go at once; the default is 2
#     STUDY_ONLY    a regular expression for the names to run. The others are kept
#                   from before, so a study may be run in parts.

# shellcheck source=scripts/solitaryTutorial
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/solitaryTutorial"

study=$PWD

# The process that has each share of the cores
jobs=()

# Takes the options of a tutorial
startStudy() {
    startTutorial "$@"
    "$root/scripts/provision" plot
    export PYTHONDONTWRITEBYTECODE=1
    export PYTHONPATH=$root/validation:$root/scripts/python:$root/tests/support

    mkdir -p runs/finished
    : >runs/wanted
    stamp=$(inPython "$root/validation/results.py" -stamp)
}

inPython() {
    "$(solitaryPython)" "$@"
}

# spawn FUNCTION NAME [ARGUMENT...]
# Starts a run when cores are free, and keeps it to them. Ranks that wait for each
# other would otherwise give their turns to another run.
spawn() {
    echo "$2" >>"$study/runs/wanted"
    [[ $2 =~ ${STUDY_ONLY:-.} ]] || return 0

    local share=0 count=${STUDY_JOBS:-2}
    while kill -0 "${jobs[share]}" 2>/dev/null; do
        ((++share < count)) || { wait -n || true; }
        share=$((share % count))
    done

    echo "== $2"
    rm -f "$study/runs/finished/$2"
    (
        trap - ERR
        run=$BASHPID
        inPython -c "import os; cores = sorted(os.sched_getaffinity($run))
os.sched_setaffinity($run, cores[$share::$count] or cores)"
        "$@"
        echo "$stamp" >"$study/runs/finished/$2"
    ) &
    jobs[share]=$!
}

# finishStudy [REPORT]
finishStudy() {
    wait
    report "${1:-report.py}"
}

# The whole of a study whose study.py builds its tanks as the tests do
runTestTanks() {
    local name names
    (
        # shellcheck source=scripts/build.sh
        . "$root/scripts/build.sh"
        setUpBuild
        "$root/scripts/provision" parallel statistics
        make -s -C "$root" build/babenko/lib/libyieldWhenIdle.so
        wmakeStaged libso tests/functions -s
    )
    names=$(inPython study.py -names)
    for name in $names; do
        spawn runTestTank "$name"
    done
    finishStudy study.py
}

runTestTank() {
    inPython study.py -run "$1"
}

# enterRun NAME TUTORIAL [ENTRY...]
# Enters runs/NAME, a copy of a tutorial with some entries of system/tank replaced
enterRun() {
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

# reportAs TUTORIAL
# Writes that tutorial's figures to result.json, whether or not its checks pass
reportAs() {
    (report "$root/tutorials/$1/report.py") >log.report 2>&1 || [ -f result.json ]
}

useStockNumerics() {
    useRealAir
    "$root/tests/support/useStockNumerics"
}

# What suits the stock solver best: short steps, little compression, and upwind air
useGentleNumerics() {
    useStockNumerics
    sed -i 's/linearUpwind grad(U)/upwindInAir alpha.water linear/' system/fvSchemes
    amend system/fvSolution 'solvers { "alpha.*" { cAlpha 0.25; nAlphaSubCycles 1; } p_rgh { relTol 0.001; } }'
    amend system/controlDict "maxCo 0.2;"
}

useSharpGravity() {
    useGentleNumerics
    amend constant/fvOptions "gravity { type sharpGravity; }"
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
