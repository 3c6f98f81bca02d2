// SPDX-License-Identifier: GPL-3.0-or-later

// Offers sharpGravity and sharpSurface as fvOptions.

#include "advice/solverChecks.H"
#include "fvOptions.H"
#include "numerics/gravity/sharpGravity.H"
#include "numerics/step/sharpSurface.H"
#include "numerics/gravity/putFirst.H"
#include "pimpleControl.H"
#include "tank/input/caseOptions.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace fv
{
namespace
{

template<class Numerics>
class asOption : public option
{
    //- Null while the option is off
    std::unique_ptr<solitary::surfaceOption> numerics_;

    void start()
    {
        fieldNames_ = wordList(1, solitary::velocityName(coeffs_));
        applied_.setSize(1, false);
        solitary::switchOption<Numerics>(numerics_, active_, mesh_, coeffs_);
    }

public:
    asOption(
        const word& name,
        const word& modelType,
        const dictionary& dict,
        const fvMesh& mesh)
        : option(name, modelType, dict, mesh)
    {
        start();
        solitary::checkSolver(mesh);
        solitary::checkHiddenOptions(mesh);

        // Under -postProcess the solver forms p anew at each time, but keeps
        // its options. Under another name they are not found, and are remade.
        if (functionObject::postProcess && numerics_
            && mesh.foundObject<volScalarField>("rho"))
        {
            mesh.lookupObjectRef<regIOobject>("fvOptions")
                .rename("fvOptions." + mesh.time().timeName());
            numerics_->correctPressure();
            numerics_.reset();
        }
    }

    using option::addSup;
    using option::constrain;
    using option::correct;

    void addSup(const volScalarField&, fvMatrix<vector>& eqn, label) override
    {
        solitary::putFirst<option>(
            mesh_.lookupObjectRef<options>(options::typeName), *this);
        numerics_->addSources(eqn);
    }

    void constrain(fvMatrix<vector>& eqn, label) override
    {
        numerics_->constrain(eqn, mesh_.topoChanging());
    }

    void correct(volVectorField& U) override
    {
        const auto* pimple =
            solitary::findObject<pimpleControl>(mesh_, "solutionControl");
        numerics_->correct(U, !pimple || pimple->finalIter());
    }

    bool read(const dictionary& dict) override
    {
        // OpenFOAM would keep the old value of either, and say nothing
        active_ = true;
        if (dict.get<word>("type") != modelType_)
        {
            solitary::keywords(dict).warn(
                "A new type takes effect only at a restart. This is still "
                + modelType_ + '.');
        }

        option::read(dict);
        start();
        return true;
    }
};

const option::adddictionaryConstructorToTable<asOption<solitary::sharpGravity>>
    addSharpGravity("sharpGravity");
const option::adddictionaryConstructorToTable<asOption<solitary::sharpSurface>>
    addSharpSurface("sharpSurface");

} // namespace
} // namespace fv
} // namespace Foam
