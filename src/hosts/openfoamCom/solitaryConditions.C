// SPDX-License-Identifier: GPL-3.0-or-later

// The conditions solitaryVelocity and solitaryAlpha
//
// They do what the stock waveVelocity and waveAlpha do with 'waveModel
// solitaryBabenko;', in a solver that has taken those names for its own.

#include "fixedValueFvPatchFields.H"
#include "making/inlet/inlet.H"
#include "making/patchWave.H"

namespace Foam
{
namespace solitary
{
namespace
{

dictionary entryOf(const fvMesh& mesh, const word& patchName)
{
    dictionary entry = readConstant(mesh, "waveProperties").subDict(patchName);
    if (!waveEntry::isOurs(entry))
    {
        keywords(entry).fail(
            "waveModel",
            "It must be solitaryBabenko, periodicBabenko, recordedWave or "
            "irregularSea, for this condition.");
    }
    return entry;
}

//- The inlet that a patch's two conditions share, at the present time
const inlet& inletOf(const fvPatch& patch)
{
    const fvMesh& mesh = patch.boundaryMesh().mesh();
    inlet& shared = patchWave<inlet>::of(
        mesh, patch.name(), [&] { return entryOf(mesh, patch.name()); });
    shared.correct(mesh.time().value());
    return shared;
}

const scalarField& valuesOf(const inlet& wave, const scalarField&)
{
    return wave.alpha();
}

const vectorField& valuesOf(const inlet& wave, const vectorField&)
{
    return wave.U();
}

template<class Type>
class condition : public fixedValueFvPatchField<Type>
{
    using base = fixedValueFvPatchField<Type>;
    using internal = DimensionedField<Type, volMesh>;

public:
    using base::base;

    const word& type() const override
    {
        static const word name(
            std::is_same<Type, vector>::value ? "solitaryVelocity"
                                              : "solitaryAlpha");
        return name;
    }

    tmp<fvPatchField<Type>> clone() const override
    {
        return clone(this->internalField());
    }

    tmp<fvPatchField<Type>> clone(const internal& field) const override
    {
        return tmp<fvPatchField<Type>>(new condition(*this, field));
    }

    void updateCoeffs() override
    {
        if (!this->updated())
        {
            *this == valuesOf(inletOf(this->patch()), *this);
            base::updateCoeffs();
        }
    }
};

template<class Type>
struct registration
{
    using table = fvPatchField<Type>;

    typename table::template addpatchConstructorToTable<condition<Type>> plain;
    typename table::template addpatchMapperConstructorToTable<condition<Type>>
        mapped;
    typename table::template adddictionaryConstructorToTable<condition<Type>>
        read;

    explicit registration(const word& name)
        : plain(name),
          mapped(name),
          read(name)
    {
    }
};

const registration<vector> addVelocity("solitaryVelocity");
const registration<scalar> addAlpha("solitaryAlpha");

} // namespace
} // namespace solitary
} // namespace Foam
