// SPDX-License-Identifier: GPL-3.0-or-later

#include "heldGradient.H"
#include "gradScheme.H"
#include "tank/input/caseFiles.H"

#include <algorithm>
#include <memory>

namespace Foam
{
namespace solitary
{
namespace
{

const char* const heldName = "held";
const char* const heldTerm = "grad(U)";

class gradientHolder : public regIOobject
{
    std::unique_ptr<volTensorField> gradient_;

    explicit gradientHolder(const fvMesh& mesh)
        : regIOobject(IOobject("heldGradient", mesh.time().constant(), mesh))
    {
    }

public:
    static gradientHolder& of(const fvMesh& mesh)
    {
        return mesh.foundObject<regIOobject>("heldGradient")
            ? dynamic_cast<gradientHolder&>(
                mesh.lookupObjectRef<regIOobject>("heldGradient"))
            : store(new gradientHolder(mesh));
    }

    //- An earlier caller may still be using the field, so it keeps its place in
    //  memory until the mesh changes
    const volTensorField& hold(const tmp<volTensorField>& gradient)
    {
        if (gradient_ && gradient_->upToDate(gradient().mesh().C()))
        {
            *gradient_ == gradient;
        }
        else
        {
            gradient_.reset(gradient.ptr());
            gradient_->checkOut();
        }
        return *gradient_;
    }

    bool writeData(Ostream&) const override
    {
        return true;
    }
};

//- It may be the default scheme, and so passes on all other gradients
template<class Type>
class heldGradient : public fv::gradScheme<Type>
{
    tmp<fv::gradScheme<Type>> scheme_;

    static tmp<volVectorField> hold(tmp<volVectorField> gradient, const word&)
    {
        return gradient;
    }

    static tmp<volTensorField> hold(
        tmp<volTensorField> gradient, const word& name)
    {
        const fvMesh& mesh = gradient().mesh();
        if (name != heldTerm || (isCached(mesh, name) && !mesh.changing()))
        {
            return gradient;
        }
        return tmp<volTensorField>(gradientHolder::of(mesh).hold(gradient));
    }

public:
    heldGradient(const fvMesh& mesh, Istream& schemeData)
        : fv::gradScheme<Type>(mesh),
          scheme_(fv::gradScheme<Type>::New(mesh, schemeData))
    {
    }

    const word& type() const override
    {
        static const word name(heldName);
        return name;
    }

    tmp<volFieldOf<typename outerProduct<vector, Type>::type>> calcGrad(
        const volFieldOf<Type>& field, const word& name) const override
    {
        // Another field may borrow the scheme of U
        return hold(
            scheme_().calcGrad(field, name),
            field.name() == defaultUName ? name : word::null);
    }
};

const fv::gradScheme<scalar>::addIstreamConstructorToTable<heldGradient<scalar>>
    addHeldOfScalar(heldName);
const fv::gradScheme<vector>::addIstreamConstructorToTable<heldGradient<vector>>
    addHeldOfVector(heldName);

bool namesHeld(const tokenList& scheme)
{
    return !scheme.empty() && scheme.first() == token(word(heldName));
}

} // namespace

bool isGradientHeld(const fvMesh& mesh)
{
    return namesHeld(gradEntry(mesh, heldTerm))
        || (isCached(mesh, heldTerm) && !mesh.dynamic());
}

void holdGradient(const fvMesh& mesh)
{
    // The solver's copy, which it fills again when the file changes
    tokenList& scheme = gradEntry(mesh, heldTerm);
    if (!namesHeld(scheme))
    {
        tokenList longer(scheme.size() + 1, token(word(heldName)));
        std::copy(scheme.begin(), scheme.end(), longer.begin() + 1);
        scheme = longer;
    }
}

} // namespace solitary
} // namespace Foam
