// SPDX-License-Identifier: GPL-3.0-or-later

// Offers sharpGravity and sharpSurface as fvConstraints. An fvModel will not
// do: the solver does not call one after its pressure correctors.

#include "fvConstraint.H"
#include "numerics/gravity/sharpGravity.H"
#include "numerics/step/sharpSurface.H"

#include <utility>

namespace Foam
{
namespace fv
{
namespace
{

template<class Numerics>
class asConstraint : public fvConstraint
{
    mutable Numerics numerics_;
    word UName_;
    mutable bool remeshed_ = false;

public:
    asConstraint(
        const word& name,
        const word& constraintType,
        const fvMesh& mesh,
        const dictionary& dict)
        : fvConstraint(name, constraintType, mesh, dict),
          numerics_(mesh, dict),
          UName_(solitary::velocityName(dict))
    {
    }

    wordList constrainedFields() const override
    {
        return wordList(1, UName_);
    }

    using fvConstraint::constrain;

    bool constrain(fvMatrix<vector>& eqn, const word&) const override
    {
        // Relaxation comes first, and would keep a part of the solver's inertia
        if (solitary::sharpSurface::find(mesh())
            && (mesh().solution().relaxEquation(UName_)
                || mesh().solution().relaxEquation(UName_ + "Final")))
        {
            FatalErrorInFunction
                << "sharpSurface does not work with a relaxed equation for "
                << UName_ << ", even by 1." << nl
                << "Remove relaxationFactors from system/fvSolution." << nl
                << exit(FatalError);
        }

        fvMatrix<vector> forces(eqn.psi(), eqn.dimensions());
        numerics_.addForces(
            mesh().template lookupObject<volScalarField>("rho"),
            forces,
            std::exchange(remeshed_, false));
        eqn -= forces;
        return true;
    }

    bool constrain(volVectorField& U) const override
    {
        numerics_.correct(U);
        return true;
    }

    bool movePoints() override
    {
        return true;
    }

    void topoChange(const polyTopoChangeMap&) override
    {
        remeshed_ = true;
    }

    void mapMesh(const polyMeshMap&) override
    {
        remeshed_ = true;
    }

    void distribute(const polyDistributionMap&) override
    {
        remeshed_ = true;
    }

    bool read(const dictionary& dict) override
    {
        numerics_.read(dict);
        return fvConstraint::read(dict);
    }
};

const fvConstraint::adddictionaryConstructorToTable<
    asConstraint<solitary::sharpGravity>>
    addSharpGravity("sharpGravity");
const fvConstraint::adddictionaryConstructorToTable<
    asConstraint<solitary::sharpSurface>>
    addSharpSurface("sharpSurface");

} // namespace
} // namespace fv
} // namespace Foam
