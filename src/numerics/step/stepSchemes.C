// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepSchemes.H"
#include "EulerDdtScheme.H"
#include "linear.H"
#include "sharpSurface.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The option, if it has formed this step's momentum equation
sharpSurface* stepping(const fvMesh& mesh)
{
    sharpSurface* option = sharpSurface::find(mesh);
    return option && option->stepping() ? option : nullptr;
}

tmp<surfaceScalarField> zeroField(
    const fvMesh& mesh, const word& name, const dimensionSet& dimensions)
{
    return tmp<surfaceScalarField>(new surfaceScalarField(
        unregistered(name, timeName(mesh.time()), mesh),
        mesh,
        dimensionedScalar(name, dimensions, 0)));
}

tmp<surfaceScalarField> zeroFlux(
    const fvMesh& mesh, const word& name, const dimensionSet& ofVelocity)
{
    tmp<surfaceScalarField> flux = zeroField(mesh, name, ofVelocity * dimArea);
    markAsFlux(flux.ref());
    return flux;
}

class noDdtCorr : public fv::EulerDdtScheme<vector>
{
public:
    using EulerDdtScheme::EulerDdtScheme;
    using EulerDdtScheme::fvcDdtPhiCorr;
    using EulerDdtScheme::fvcDdtUfCorr;

    tmp<surfaceScalarField> fvcDdtPhiCorr(
        const volVectorField& U, const surfaceScalarField& phi) override
    {
        return stepping(mesh()) ? zeroFlux(mesh(), "ddtCorr", dimAcceleration)
                                : EulerDdtScheme::fvcDdtPhiCorr(U, phi);
    }

    tmp<surfaceScalarField> fvcDdtUfCorr(
        const volVectorField& U, const surfaceVectorField& Uf) override
    {
        return stepping(mesh()) ? zeroFlux(mesh(), "ddtCorr", dimAcceleration)
                                : EulerDdtScheme::fvcDdtUfCorr(U, Uf);
    }
};

class faceMobility : public linear<scalar>
{
public:
    using linear::interpolate;
    using linear::linear;

    tmp<surfaceScalarField> interpolate(
        const volScalarField& rAU) const override
    {
        // The solver also wants this when it corrects a changed mesh's flux
        sharpSurface* option = stepping(mesh());
        if (!option)
        {
            return linear::interpolate(rAU);
        }

        tmp<surfaceScalarField> rAUf =
            zeroField(mesh(), "interpolate(rAU)", rAU.dimensions());
        option->interpolate(rAU, rAUf.ref());
        return rAUf;
    }
};

class unkickedFlux : public linear<vector>
{
public:
    using linear::dotInterpolate;
    using linear::linear;

    tmp<surfaceScalarField> dotInterpolate(
        const surfaceVectorField& Sf, const volVectorField& HbyA) const override
    {
        sharpSurface* option = stepping(mesh());
        if (!option)
        {
            return linear::dotInterpolate(Sf, HbyA);
        }

        tmp<surfaceScalarField> flux =
            zeroFlux(mesh(), "flux(HbyA)", dimVelocity);
        option->flux(HbyA, flux.ref());
        return flux;
    }
};

const char* const schemeName = "sharpSurface";

const fv::ddtScheme<vector>::addIstreamConstructorToTable<noDdtCorr>
    addNoDdtCorr(schemeName);
const surfaceInterpolationScheme<scalar>::addMeshConstructorToTable<
    faceMobility>
    addFaceMobility(schemeName);
const surfaceInterpolationScheme<vector>::addMeshConstructorToTable<
    unkickedFlux>
    addUnkickedFlux(schemeName);

} // namespace

bool endsWith(const ITstream& scheme, const word& name)
{
    return !scheme.empty() && scheme.last().isWord()
        && scheme.last().wordToken() == name;
}

std::string missingStepSchemes(const fvMesh& mesh)
{
    std::string lines;
    const auto need = [&](const bool present, const char* line)
    { lines += present ? std::string() : "    " + std::string(line) + '\n'; };

    need(
        endsWith(ddtEntry(mesh, "ddt(alpha)"), "Euler")
            && endsWith(ddtEntry(mesh, "ddt(rho,U)"), "Euler"),
        "ddtSchemes { default Euler; }");
    need(
        endsWith(ddtEntry(mesh, "ddt(U)"), schemeName),
        "ddtSchemes { ddt(U) sharpSurface; }");
    need(
        endsWith(interpolationEntry(mesh, "flux(HbyA)"), schemeName),
        "interpolationSchemes { flux(HbyA) sharpSurface; }");
    need(
        endsWith(interpolationEntry(mesh, "interpolate((1|A(U)))"), schemeName)
            && endsWith(
                interpolationEntry(mesh, "interpolate(rAU)"), schemeName),
        "interpolationSchemes { \"interpolate.(rAU|.1.A.U..).\" sharpSurface; "
        "}");
    need(
        endsWith(laplacianEntry(mesh, "laplacian(rAUf,p_rgh)"), "uncorrected"),
        "laplacianSchemes { laplacian(rAUf,p_rgh) Gauss linear uncorrected; }");
    need(
        endsWith(snGradEntry(mesh, "snGrad(rho)"), "uncorrected")
            && endsWith(snGradEntry(mesh, "snGrad(p_rgh)"), "uncorrected"),
        "snGradSchemes { \"snGrad.(rho|p_rgh).\" uncorrected; }");
    return lines;
}

void checkStepSchemes(const fvMesh& mesh)
{
    const std::string lines = missingStepSchemes(mesh);
    if (!lines.empty())
    {
        FatalErrorInFunction << "sharpSurface needs these lines at the end of "
                                "system/fvSchemes:"
                             << nl << nl << lines.c_str() << exit(FatalError);
    }
}

} // namespace solitary
} // namespace Foam
