// SPDX-License-Identifier: GPL-3.0-or-later

// Offers sharpGravity and sharpSurface as fvConstraints. An fvModel will not
// do: the solver does not call one after its pressure correctors.

#include "advice/solverChecks.H"
#include "fvConstraints.H"
#include "numerics/gravity/putFirst.H"
#include "numerics/gravity/sharpGravity.H"
#include "numerics/step/sharpSurface.H"
#include "solver.H"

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
    //- Null while the constraint is off
    std::unique_ptr<solitary::surfaceOption> numerics_;

    word UName_;
    mutable bool remeshed_ = false;

    //- This line has no switch of its own
    void start(const dictionary& dict)
    {
        solitary::switchOption<Numerics>(
            numerics_, dict.lookupOrDefault("active", true), mesh(), dict);
    }

public:
    asConstraint(
        const word& name,
        const word& constraintType,
        const fvMesh& mesh,
        const dictionary& dict)
        : fvConstraint(name, constraintType, mesh, dict),
          UName_(solitary::velocityName(dict))
    {
        start(dict);
        solitary::checkSolver(mesh);
    }

    wordList constrainedFields() const override
    {
        return numerics_ && numerics_->stabilisesTurbulence()
            ? wordList({UName_, "k", "nut"})
            : wordList(1, UName_);
    }

    using fvConstraint::constrain;

    bool constrain(fvMatrix<vector>& eqn, const word&) const override
    {
        if (!numerics_)
        {
            return false;
        }
        solitary::putFirst<fvConstraint>(fvConstraints::New(mesh()), *this);

        fvMatrix<vector> sources(eqn.psi(), eqn.dimensions());
        numerics_->addSources(sources);
        eqn -= sources;
        numerics_->constrain(eqn, std::exchange(remeshed_, false));
        return true;
    }

    bool constrain(volVectorField& U) const override
    {
        if (!numerics_)
        {
            return false;
        }
        const auto* solving = solitary::findObject<solver>(mesh(), "solver");
        numerics_->correct(U, !solving || solving->pimple.finalIter());
        return true;
    }

    bool constrain(volScalarField& field) const override
    {
        numerics_->correctTurbulence(field);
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
        start(dict);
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
