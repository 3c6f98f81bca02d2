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
    return option && option->fitsMesh() ? option : nullptr;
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
        option->interpolate(rAUf.ref());
        return rAUf;
    }
};

class predictedFlux : public linear<vector>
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
    predictedFlux>
    addPredictedFlux(schemeName);

bool names(const std::string& scheme, const std::string& name)
{
    return (' ' + scheme + ' ').find(' ' + name + ' ') != std::string::npos;
}

} // namespace

std::string schemeOf(
    const dictionary& schemes, const word& section, const word& term)
{
    const entry* terms = findEntry(schemes, section);
    if (!terms || !terms->isDict())
    {
        return {};
    }

    const entry* found = findEntry(terms->dict(), term);
    found = found ? found : findEntry(terms->dict(), "default");
    return found ? valueOf(*found) : std::string();
}

bool movesByPlanes(const dictionary& schemes)
{
    const std::string scheme =
        schemeOf(schemes, "divSchemes", "div(phi,alpha)");
    return names(scheme, "surfacePlanes")
        && !names(scheme, "interfaceCompression");
}

caseChanges missingEuler(const dictionary& schemes)
{
    caseChanges changes;
    const auto need = [&](const word& term)
    {
        if (schemeOf(schemes, "ddtSchemes", term) != "Euler")
        {
            changes.push_back(
                {"system/fvSchemes", {"ddtSchemes", term}, "Euler"});
        }
    };

    need("default");
    for (const word term : {"ddt(alpha)", "ddt(rho,U)"})
    {
        if (schemes.subOrEmptyDict("ddtSchemes").found(term))
        {
            need(term);
        }
    }
    return changes;
}

caseChanges missingStepSchemes(const dictionary& schemes)
{
    caseChanges changes;
    if (schemeOf(schemes, "ddtSchemes", "ddt(alpha)") != "Euler"
        || schemeOf(schemes, "ddtSchemes", "ddt(rho,U)") != "Euler")
    {
        changes = missingEuler(schemes);
    }

    // A scheme is known by its last word
    const auto need =
        [&](const word& section, const word& term, const std::string& scheme)
    {
        if (!names(
                schemeOf(schemes, section, term),
                scheme.substr(scheme.rfind(' ') + 1)))
        {
            changes.push_back({"system/fvSchemes", {section, term}, scheme});
        }
    };

    need("ddtSchemes", "ddt(U)", schemeName);
    need("interpolationSchemes", "flux(HbyA)", schemeName);
    need("interpolationSchemes", "interpolate(rAU)", schemeName);
    need("interpolationSchemes", "interpolate((1|A(U)))", schemeName);
    need(
        "laplacianSchemes",
        "laplacian(rAUf,p_rgh)",
        "Gauss linear uncorrected");
    need("snGradSchemes", "snGrad(rho)", "uncorrected");
    need("snGradSchemes", "snGrad(p_rgh)", "uncorrected");
    return changes;
}

void checkStepSchemes(const fvMesh& mesh)
{
    const caseChanges missing = missingStepSchemes(schemesDict(mesh));
    if (!missing.empty())
    {
        FatalErrorInFunction << "sharpSurface lacks entries in fvSchemes." << nl
                             << adviceOn(missing).c_str() << exit(FatalError);
    }
}

} // namespace solitary
} // namespace Foam
