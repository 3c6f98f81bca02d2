// SPDX-License-Identifier: GPL-3.0-or-later

// A function object for the tests. At every step it logs the water's volume,
// with what has left the tank, the energy above that of still water, and the
// greatest eddy viscosity. Unlike solitaryCrest it needs no surface, so it
// holds for spray and under decks.

#include "addToRunTimeSelectionTable.H"
#include "fvMeshFunctionObject.H"
#include "numerics/geometry/planeCut.H"
#include "numerics/gravity/twoFluids.H"
#include "surfaceFields.H"

namespace Foam
{

class ledger : public functionObjects::fvMeshFunctionObject
{
    solitary::gravity g_;
    scalar stillLevel_;

    //- The first moment of still water about its level [m^4]
    scalar stillMoment_ = 0;

    //- [m^3]
    scalar left_ = 0;

    //- The same of the water in a cell, laid flat
    scalar moment(const label celli, const scalar alpha) const
    {
        scalar lift = 0;
        if (alpha * (1 - alpha) > 1e-6)
        {
            solitary::planeCut cut(mesh_);
            cut.setCell(celli, g_.up);
            const scalar height = cut.heightFor(alpha);
            lift = alpha * height - cut.under(height).second;
        }
        return mesh_.V()[celli]
            * (alpha * ((mesh_.C()[celli] & g_.up) - stillLevel_) + lift);
    }

public:
    TypeName("ledger");

    ledger(const word& name, const Time& runTime, const dictionary& dict)
        : fvMeshFunctionObject(name, runTime, dict),
          g_(solitary::readGravity(runTime)),
          stillLevel_(dict.get<scalar>("stillLevel"))
    {
        solitary::planeCut cut(mesh_);
        forAll(mesh_.V(), celli)
        {
            cut.setCell(celli, g_.up);
            stillMoment_ -= mesh_.V()[celli]
                * cut.under(stillLevel_ - (mesh_.C()[celli] & g_.up)).second;
        }
    }

    bool execute() override
    {
        const auto& alpha = lookupObject<volScalarField>("alpha.water");
        const auto& rho = lookupObject<volScalarField>("rho");
        const auto& U = lookupObject<volVectorField>("U");
        const scalar jump =
            solitary::fittedDensities(alpha, rho, dictionary::null).jump();

        for (const fvsPatchScalarField& patch :
             lookupObject<surfaceScalarField>("rhoPhi").boundaryField())
        {
            left_ +=
                patch.coupled() ? 0 : time_.deltaTValue() * sum(patch) / jump;
        }

        vector sums(left_, -g_.magnitude * jump * stillMoment_, left_);
        forAll(alpha, celli)
        {
            const scalar V = mesh_.V()[celli];
            sums[0] += V * alpha[celli];
            sums[1] += V * rho[celli] * magSqr(U[celli]) / 2
                + g_.magnitude * jump * moment(celli, alpha[celli]);
        }
        reduce(sums, sumOp<vector>());

        const auto* nut = findObject<volScalarField>("nut");

        Info << "ledger " << time_.value() << ' ' << sums[0] << ' ' << sums[1]
             << ' ' << sums[2] << ' ' << (nut ? gMax(nut->primitiveField()) : 0)
             << nl;
        return true;
    }

    bool write() override
    {
        return true;
    }
};

defineTypeNameAndDebug(ledger, 0);
addToRunTimeSelectionTable(functionObject, ledger, dictionary);

} // namespace Foam
