// SPDX-License-Identifier: GPL-3.0-or-later

// Offers sharpGravity and sharpSurface as fvOptions.

#include "advice/solverChecks.H"
#include "fvOptions.H"
#include "numerics/gravity/sharpGravity.H"
#include "numerics/step/sharpSurface.H"
#include "numerics/step/stepSettings.H"
#include "numerics/gravity/putFirst.H"
#include "pimpleControl.H"
#include "tank/input/caseOptions.H"
#include "tank/input/keywords.H"

#include <utility>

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

    //- The stock stabilisers that this has turned off
    wordHashSet silenced_;

    //- The list of options has been read since the stabiliser was chosen
    bool mustChoose_ = true;

    void start()
    {
        solitary::switchOption<Numerics>(numerics_, active_, mesh_, coeffs_);

        fieldNames_ = wordList(1, solitary::velocityName(coeffs_));
        if (stabilises())
        {
            fieldNames_.append(wordList({"k", "nut"}));
        }
        applied_.setSize(fieldNames_.size(), false);
    }

    bool stabilises() const
    {
        return numerics_ && numerics_->stabilisesTurbulence();
    }

    //- Let either ours act or the stock ones
    void chooseStabiliser()
    {
        if (!std::exchange(mustChoose_, false))
        {
            return;
        }

        for (option& other : static_cast<optionList&>(
                 mesh_.lookupObjectRef<options>(options::typeName)))
        {
            const bool ours = stabilises();
            const bool changes = ours
                ? other.type() == solitary::stockStabiliser && other.isActive()
                : silenced_.erase(other.name());
            if (!changes)
            {
                continue;
            }

            Info << "sharpSurface turns " << (ours ? "off" : "on")
                 << " the option " << other.name() << ", of type "
                 << other.type() << '.' << endl;
            if (ours)
            {
                silenced_.insert(other.name());
            }

            // Each version has its own way to set the switch, and all can read
            // it
            dictionary dict(other.coeffs());
            dict.set("active", Switch(!ours));
            other.option::read(dict);
        }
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
        chooseStabiliser();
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

    void correct(volScalarField& field) override
    {
        if (stabilises())
        {
            chooseStabiliser();
            numerics_->correctTurbulence(field);
        }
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

        // Now, since an option that is off gets no other call; and again once
        // the options after this one have been read
        mustChoose_ = true;
        chooseStabiliser();
        mustChoose_ = true;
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
