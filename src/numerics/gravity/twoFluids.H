// SPDX-License-Identifier: GPL-3.0-or-later

// The densities of a running solver's two fluids, from its fields.

#ifndef solitary_twoFluids_H
#define solitary_twoFluids_H

#include "tank/input/caseFiles.H"
#include "tank/input/keywords.H"
#include "vector2D.H"

namespace Foam
{
namespace solitary
{

//- By a least-squares line, which is exact for two fixed densities. Stops if
//  the keyword alpha of the dictionary names the lighter.
inline densities fittedDensities(
    const scalarField& alpha, const scalarField& rho, const dictionary& dict)
{
    const scalar mean = gAverage(alpha);
    const scalar meanRho = gAverage(rho);

    vector2D sums(Zero);
    forAll(alpha, celli)
    {
        const scalar excess = alpha[celli] - mean;
        sums += excess * vector2D(rho[celli] - meanRho, excess);
    }
    reduce(sums, sumOp<vector2D>());

    const scalar jump = sums.y() > 1e-12 ? sums.x() / sums.y() : 0;
    if (jump < 0)
    {
        keywords(dict).fail(
            "alpha",
            "It must name the heavier phase, and " + phaseFractionName(dict)
                + " is the lighter.");
    }
    const scalar air = meanRho - jump * mean;
    return {air + jump, air};
}

//- These still give the density of every cell, on every rank
inline bool fit(
    const densities& fluids, const scalarField& alpha, const scalarField& rho)
{
    scalar error = 0;
    forAll(alpha, celli)
    {
        const scalar expected = fluids.air + fluids.jump() * alpha[celli];
        error = max(error, mag(rho[celli] - expected));
    }
    return returnReduce(error, maxOp<scalar>()) < 1e-9 * fluids.water;
}

//- There are two fluids, and neither is compressible
inline bool areFixed(
    const densities& fitted,
    const volScalarField& alpha,
    const scalarField& rho)
{
    const scalarField air(rho - fitted.jump() * alpha.primitiveField());
    return !alpha.db().foundObject<IOdictionary>("thermophysicalProperties")
        && !alpha.db().foundObject<volScalarField>("T." + alpha.group())
        && gMax(air) - gMin(air) < 1e-3 * gMax(rho);
}

} // namespace solitary
} // namespace Foam

#endif
