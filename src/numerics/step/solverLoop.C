// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverLoop.H"
#include "line/dialect.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- With plain values on its patches
std::unique_ptr<volVectorField> copyOf(
    const volVectorField& U, const word& name, const bool registered)
{
    auto copy = std::make_unique<volVectorField>(
        IOobject(
            "sharpSurface:" + name,
            timeName(U.time()),
            U.mesh(),
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            registered),
        U.mesh(),
        dimensionedVector(name, U.dimensions(), Zero));
    *copy == U;
    return copy;
}

} // namespace

void solverLoop::begin(
    const faceLinks& links,
    const volVectorField& U,
    const surfaceScalarField& phi)
{
    unpredicted_ = copyOf(U, "unpredicted", false);
    flux_ = links.listed(phi);
    if (links.mesh().moving())
    {
        flux_ += links.listed(links.mesh().phi());
    }
}

void solverLoop::rewind(
    const faceLinks& links,
    volScalarField& alpha,
    volVectorField& U,
    surfaceScalarField& phi) const
{
    alpha == alpha.oldTime();
    U == U.oldTime();

    // The solver will make it relative
    links.assign(phi, flux_);
}

void solverLoop::end(const volVectorField& U)
{
    // Its patches would not outlast a redistribution of the mesh
    unpredicted_.reset();

    if (!uncorrected_)
    {
        uncorrected_ = copyOf(U, "uncorrected", true);
    }
    uncorrected_->primitiveFieldRef() = U.primitiveField();
}

vectorField solverLoop::correction(const volVectorField& U) const
{
    return uncorrected_ ? vectorField(
               U.oldTime().primitiveField() - uncorrected_->primitiveField())
                        : vectorField(U.size(), Zero);
}

} // namespace solitary
} // namespace Foam
