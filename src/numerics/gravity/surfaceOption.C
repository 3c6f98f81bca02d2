// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceOption.H"
#include "tank/nameRelease.H"
#include "twoFluids.H"
#include "uniformDimensionedFields.H"

namespace Foam
{
namespace solitary
{

surfaceOption::surfaceOption(const fvMesh& mesh, const dictionary& dict)
    : g_(readGravity(mesh.time())),
      referenceLevel_(referenceLevel(mesh, g_.up)),
      mesh_(mesh)
{
    nameRelease();
    read(dict);
}

void surfaceOption::read(const dictionary& dict)
{
    dict_ = dict;
    keywords(dict_).checkSpelling(
        {"type", "active", "alpha", "U", "stabiliseTurbulence"},
        keywords::allowUnknown);

    if (!mesh_.foundObject<volVectorField>(velocityName(dict_)))
    {
        missingField(dict_, "U", velocityName(dict_), mesh_.time());
    }
}

void surfaceOption::correctPressure()
{
    const auto& rho = solverField<volScalarField>("rho");
    follow(rho, true);
    placeGravity(rho);
    formPressure();
}

void surfaceOption::formPressure() const
{
    const auto& rho = solverField<volScalarField>("rho");
    solverField<volScalarField>("p")
        == solverField<volScalarField>("p_rgh")
            + rho* solverField<volScalarField>("gh");
}

const volScalarField& surfaceOption::alpha() const
{
    return solverPhaseFraction(mesh_, dict_);
}

bool surfaceOption::followGravity()
{
    using uniformVector = uniformDimensionedVectorField;
    const auto* g = findObject<uniformVector>(mesh_, "g");
    g = g ? g : findObject<uniformVector>(mesh_.time(), "g");
    if (!g || mag(g->value() + g_.magnitude * g_.up) < 1e-12 * g_.magnitude)
    {
        return false;
    }

    // In free fall the water lies as it last did
    g_.magnitude = max(mag(g->value()), SMALL);
    g_.up = g_.magnitude > SMALL ? -g->value() / g_.magnitude : g_.up;

    const auto* hRef = findObject<uniformDimensionedScalarField>(mesh_, "hRef");
    referenceLevel_ = hRef ? (g_.up & cmptMag(g_.up)) * hRef->value() : 0;
    return true;
}

bool surfaceOption::follow(const volScalarField& rho, const bool remeshed)
{
    // The solver may have read new ones. Rounding must not look like that.
    if (!levels_ || !fit(fluids_, alpha(), rho))
    {
        fluids_ = fittedDensities(alpha(), rho, dict_);
    }
    const bool shaken = followGravity();
    if (levels_ && !mesh_.moving() && !remeshed && !shaken)
    {
        return false;
    }
    levels_ = std::make_unique<hydrostaticReconstruction>(mesh_, g_.up);
    return true;
}

void surfaceOption::setLevels(
    const volScalarField& rho,
    scalarField& faceLevel,
    const scalarField& cellLevel) const
{
    const faceLinks& links = levels_->links();
    for (label i = links.nLinks(); i < links.size(); ++i)
    {
        faceLevel[i] = cellLevel[links[i].own];
    }
    links.assign(
        solverField<surfaceScalarField>("ghf"),
        g() * (referenceLevel_ - faceLevel));

    // Of a place at level z, with the surface a height above it, and water of a
    // mean depth over it
    const scalar jump = fluids_.jump();
    const auto potential = [&](const scalar z,
                               const scalar height,
                               const scalar depth,
                               const scalar wet,
                               const scalar density)
    {
        return g()
            * (referenceLevel_ - z + jump * (depth - wet * height) / density);
    };

    const volScalarField& wet = alpha();
    auto& gh = solverField<volScalarField>("gh");
    scalarField& inCells = gh.primitiveFieldRef();
    const vectorField& centres = mesh_.cellCentres();
    forAll(inCells, celli)
    {
        const scalar z = centres[celli] & g_.up;
        const scalar height = cellLevel[celli] - z;
        inCells[celli] =
            potential(z, height, max(height, 0.0), wet[celli], rho[celli]);
    }

    links.updatePairedPatches(gh);
    planeCut cut(mesh_);
    for (fvPatchScalarField& patch : gh.boundaryFieldRef())
    {
        const label patchi = patch.patch().index();
        forAll(patch, j)
        {
            const label i = links.start(patchi) + j;
            const faceLinks::link& f = links[i];
            if (f.nei >= 0)
            {
                continue;
            }

            const point& centre = mesh_.faceCentres()[f.meshFace];
            const scalar height = cellLevel[f.own] - (centre & g_.up);
            patch[j] = potential(
                centre & g_.up,
                height,
                levels_->meanDepth(i, cellLevel[f.own], cut),
                wet.boundaryField()[patchi][j],
                rho.boundaryField()[patchi][j]);
        }
    }
}

void surfaceOption::restore() const
{
    const dimensionedVector down("g", dimAcceleration, -g() * g_.up);
    const dimensionedScalar datum(
        "ghRef", sqr(dimVelocity), g() * referenceLevel_);

    solverField<volScalarField>("gh") = (down & mesh_.C()) + datum;
    solverField<surfaceScalarField>("ghf") = (down & mesh_.Cf()) + datum;
}

} // namespace solitary
} // namespace Foam
