// SPDX-License-Identifier: GPL-3.0-or-later

// What sharpGravity and sharpSurface share: they change the solver's fields ghf
// and gh together. Each line of OpenFOAM has a thin class that calls them.
//
// The solver's force on a face is -ghf snGrad(rho) - snGrad(p_rgh), and it then
// forms p = p_rgh + rho gh. With ghf at the level of the surface, p_rgh in a
// mixed cell is the mean of its values in the water and in the air. The gh set
// here takes that mean apart again, so p is the pressure of whichever fluid is
// at a cell's centre, and on a boundary it is the mean over the face.

#ifndef solitary_surfaceOption_H
#define solitary_surfaceOption_H

#include "fvMatrices.H"
#include "numerics/geometry/hydrostaticReconstruction.H"
#include "tank/input/caseFiles.H"

#include <memory>

namespace Foam
{
namespace solitary
{

class surfaceOption
{
    dictionary dict_;
    gravity g_;

    //- Where the solver's gh is zero [m]
    scalar referenceLevel_;

    std::unique_ptr<hydrostaticReconstruction> levels_;
    densities fluids_{};

    //- A source may change the solver's g, to shake the tank. True if it has.
    bool followGravity();

protected:
    const fvMesh& mesh_;

    const dictionary& dict() const
    {
        return dict_;
    }

    template<class FieldType>
    FieldType& solverField(const word& name) const
    {
        return solitary::solverField<FieldType>(mesh_, dict_, name);
    }

    const volScalarField& alpha() const;

    //- The level at which gh is zero [m]
    scalar datum() const
    {
        return referenceLevel_;
    }

    scalar g() const
    {
        return g_.magnitude;
    }

    //- The unit vector against gravity
    const vector& up() const
    {
        return g_.up;
    }

    //- As they were at the last follow()
    const hydrostaticReconstruction& levels() const
    {
        return *levels_;
    }

    const densities& fluids() const
    {
        return fluids_;
    }

    //- Look at the solver's mesh, fluids and gravity. True if levels() is new.
    bool follow(const volScalarField& rho, bool remeshed);

    //- Set ghf from the surface's level at each link, and gh from that in each
    //  cell. The outer faces take their cells' levels.
    void setLevels(
        const volScalarField& rho,
        scalarField& faceLevel,
        const scalarField& cellLevel) const;

    //- From p_rgh and gh, as the solver does
    void formPressure() const;

    //- Find the surface, and call setLevels()
    virtual void placeGravity(const volScalarField& rho) = 0;

public:
    surfaceOption(const fvMesh& mesh, const dictionary& dict);

    virtual ~surfaceOption() = default;

    void read(const dictionary& dict);

    //- After the dictionary has been read again
    virtual void followKeywords() {}

    //- Before the momentum equation is relaxed. The matrix is its right-hand
    //  side.
    virtual void addSources(fvMatrix<vector>&) {}

    //- Once it has all its sources, and before its other constraints.
    //  remeshed: the topology is new.
    virtual void constrain(fvMatrix<vector>& eqn, bool remeshed) = 0;

    //- After the predictor and each pressure corrector, before the other
    //  options
    virtual void correct(volVectorField& U, bool lastOuterCorrector) = 0;

    //- It corrects the turbulence model, so no other option should
    virtual bool stabilisesTurbulence() const
    {
        return false;
    }

    //- After that model has found k, and again after it has found nut
    virtual void correctTurbulence(volScalarField&) {}

    //- Make p right, without a step
    void correctPressure();

    //- Give ghf and gh the solver's own values
    void restore() const;
};

//- Make, read again or remove an option's numerics, which are null while it is
//  off
template<class Numerics>
void switchOption(
    std::unique_ptr<surfaceOption>& numerics,
    const bool active,
    const fvMesh& mesh,
    const dictionary& dict)
{
    if (numerics && active)
    {
        numerics->read(dict);
        numerics->followKeywords();
    }
    else if (active)
    {
        numerics = std::make_unique<Numerics>(mesh, dict);
    }
    else if (numerics)
    {
        numerics->restore();
        numerics.reset();
    }
}

} // namespace solitary
} // namespace Foam

#endif
