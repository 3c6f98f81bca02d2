// SPDX-License-Identifier: GPL-3.0-or-later

#include "comparedFlow.H"
#include "gradScheme.H"
#include "surfaceFields.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- Exact for a linear field, such as a hydrostatic pressure, on any mesh
template<class Type, class FieldType>
auto gradient(const fvMesh& mesh, const FieldType& field)
{
    IStringStream scheme("leastSquares");
    return fv::gradScheme<Type>::New(mesh, scheme)().calcGrad(
        field, "probedGradient");
}

template<class FieldType, class Type>
void writeField(
    const fvMesh& mesh,
    const word& name,
    const dimensionSet& dimensions,
    const Field<Type>& values)
{
    FieldType field(
        unregistered(name, timeName(mesh.time()), mesh),
        mesh,
        dimensioned<Type>(name, dimensions, pTraits<Type>::zero),
        "zeroGradient");
    field.primitiveFieldRef() = values;
    field.correctBoundaryConditions();
    field.write();
}

} // namespace

comparedFlow::comparedFlow(
    const fvMesh& mesh,
    const namedWave& wave,
    const densities& fluids,
    const scalar datum)
    : mesh_(mesh),
      fluids_(fluids),
      g_(wave.train.highest().wave->g()),
      cutter_(mesh, wave.train.frame()),
      field_(wave.train, mesh.time().value()),
      alpha_(phaseFraction(mesh, wave.fields)),
      U_(velocityField(mesh, wave.fields)),
      exactAlpha_(cutter_.wetFractions(field_)),
      exactU_(mesh.nCells(), Zero),
      exactPressure_(mesh.nCells(), Zero)
{
    formPressure(wave.fields, datum);

    forAll(exactAlpha_, celli)
    {
        if (exactAlpha_[celli] > 0)
        {
            // A mixed cell has water that moves, even if its centre is dry
            const point& centre = mesh.cellCentres()[celli];
            exactU_[celli] = cutter_.frame().globalVector(
                field_.waterVelocity(cutter_.frame().localPoint(centre)));
            exactPressure_[celli] = exactPressureAt(centre);
        }
    }
}

void comparedFlow::formPressure(const dictionary& fields, const scalar datum)
{
    // Not p itself, which a start time lacks
    const tmp<volScalarField> p_rgh =
        namedField<volScalarField>(mesh_, fields, "p_rgh", "p_rgh");
    const vector up = cutter_.frame().up();

    const volScalarField rho(
        dimensionedScalar("air", dimDensity, fluids_.air)
        + dimensionedScalar("jump", dimDensity, fluids_.jump()) * alpha());
    const auto* gh = findObject<volScalarField>(mesh_, "gh");
    const tmp<volScalarField> potential = gh
        ? tmp<volScalarField>(*gh)
        : dimensionedScalar("g", dimAcceleration, g_)
            * (dimensionedScalar("datum", dimLength, datum) - (mesh_.C() & up));

    p_ = p_rgh() + rho * potential();

    // The air is so light that its p_rgh is nearly even
    const scalarField air(
        neg(alpha().primitiveField() - 1e-6) * mesh_.cellVolumes());
    const scalar stillLevel = cutter_.frame().globalPoint(Zero) & up;
    airPressure_ =
        gSum(air * p_rgh().primitiveField()) / (gSum(air) + ROOTVSMALL)
        + fluids_.air * g_ * (datum - stillLevel);
}

scalarField comparedFlow::pressure() const
{
    scalarField values(p_().primitiveField());
    forAll(values, celli)
    {
        values[celli] -= surfacePressure(mesh_.cellCentres()[celli]);
    }
    return values;
}

List<comparedFlow::sample> comparedFlow::computedAt(
    const pointField& points, const labelUList& cells) const
{
    const tmp<volVectorField> gradP = gradient<scalar>(mesh_, p_());
    const tmp<volTensorField> gradU = gradient<vector>(mesh_, U());

    List<sample> samples(points.size(), sample{Zero, 0});
    forAll(points, i)
    {
        const label celli = cells[i];
        sample& at = samples[i];
        if (celli >= 0)
        {
            const vector step = points[i] - mesh_.cellCentres()[celli];
            at.U = U()[celli] + (step & gradU()[celli]);
            at.p = p_()[celli] + (step & gradP()[celli])
                - surfacePressure(points[i]);
        }
        reduce(at.U, sumOp<vector>());
        reduce(at.p, sumOp<scalar>());
    }
    return samples;
}

scalar comparedFlow::exactPressureAt(const point& p) const
{
    const point local = cutter_.frame().localPoint(p);
    return local.z() > field_.elevation(local)
        ? 0
        : fluids_.water * (field_.dynamicPressure(local) - g_ * local.z());
}

comparedFlow::sample comparedFlow::exactAt(const point& p) const
{
    const point local = cutter_.frame().localPoint(p);
    if (local.z() > field_.elevation(local))
    {
        return {Zero, 0};
    }
    return {
        cutter_.frame().globalVector(field_.waterVelocity(local)),
        exactPressureAt(p)};
}

void comparedFlow::writeExact() const
{
    writeField<volScalarField>(mesh_, "alphaExact", dimless, exactAlpha_);
    writeField<volVectorField>(mesh_, "UExact", dimVelocity, exactU_);
    writeField<volScalarField>(mesh_, "pExact", dimPressure, exactPressure_);
}

} // namespace solitary
} // namespace Foam
