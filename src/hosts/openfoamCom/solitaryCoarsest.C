// SPDX-License-Identifier: GPL-3.0-or-later

// solitaryCoarsest
//
// Solves the coarsest level of solitaryPressure's multigrid on the master, with
// no reductions. Each coupled face must have one cell on either side. GAMG's
// own masterCoarsest fails with few levels and on cyclic patches.

#include "PCG.H"
#include "globalIndex.H"
#include "lduPrimitiveMesh.H"
#include "vectorField.H"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

namespace Foam
{
namespace solitary
{

class solitaryCoarsest : public lduMatrix::solver
{
    const globalIndex cells_;

    //- The whole level, which has no interfaces. Only the master holds it.
    std::unique_ptr<lduPrimitiveMesh> wholeMesh_;
    std::unique_ptr<lduMatrix> whole_;

    //- This rank's rows of the upper triangle, as sorted (row, column, value)
    vectorField ownEntries() const;

    void assemble(const List<vectorField>& entries);

public:
    TypeName("solitaryCoarsest");

    solitaryCoarsest(
        const word& fieldName,
        const lduMatrix& matrix,
        const FieldField<Field, scalar>& boundaryCoeffs,
        const FieldField<Field, scalar>& internalCoeffs,
        const lduInterfaceFieldPtrsList& interfaces,
        const dictionary& controls)
        : lduMatrix::solver(
            fieldName,
            matrix,
            boundaryCoeffs,
            internalCoeffs,
            interfaces,
            controls),
          cells_(matrix.diag().size())
    {
        List<vectorField> entries(Pstream::nProcs());
        entries[Pstream::myProcNo()] = ownEntries();
        Pstream::gatherList(entries);
        if (Pstream::master())
        {
            assemble(entries);
        }
    }

    solverPerformance solve(
        scalarField& psi,
        const scalarField& source,
        direction component) const override;
};

defineTypeNameAndDebug(solitaryCoarsest, 0);

namespace
{

const lduMatrix::solver::addsymMatrixConstructorToTable<solitaryCoarsest>
    addSolitaryCoarsest;

} // namespace

vectorField solitaryCoarsest::ownEntries() const
{
    std::map<std::pair<label, label>, scalar> values;
    labelList rows(matrix_.diag().size());
    forAll(rows, celli)
    {
        rows[celli] = cells_.toGlobal(celli);
        values[{rows[celli], rows[celli]}] = matrix_.diag()[celli];
    }

    const labelUList& lower = matrix_.lduAddr().lowerAddr();
    const labelUList& upper = matrix_.lduAddr().upperAddr();
    forAll(lower, facei)
    {
        values[std::minmax(rows[lower[facei]], rows[upper[facei]])] +=
            matrix_.upper()[facei];
    }

    const auto atOnce = Pstream::commsTypes::nonBlocking;
    const label firstRequest = Pstream::nRequests();
    forAll(interfaces_, i)
    {
        if (interfaces_.set(i))
        {
            interfaces_[i].interface().initInternalFieldTransfer(atOnce, rows);
        }
    }
    Pstream::waitRequests(firstRequest);

    forAll(interfaces_, i)
    {
        if (interfaces_.set(i))
        {
            const lduInterface& patch = interfaces_[i].interface();
            const labelField columns(patch.internalFieldTransfer(atOnce, rows));
            forAll(columns, facei)
            {
                // A cyclic patch may join a cell to itself
                const label row = rows[patch.faceCells()[facei]];
                if (row <= columns[facei])
                {
                    values[{row, columns[facei]}] -=
                        interfaceBouCoeffs_[i][facei];
                }
            }
        }
    }

    vectorField entries(label(values.size()));
    label n = 0;
    for (const auto& at : values)
    {
        entries[n++] = vector(at.first.first, at.first.second, at.second);
    }
    return entries;
}

void solitaryCoarsest::assemble(const List<vectorField>& entries)
{
    DynamicList<label> rows, columns;
    DynamicList<scalar> diagonal, upper;
    for (const vectorField& ofRank : entries)
    {
        for (const vector& at : ofRank)
        {
            if (at[0] == at[1])
            {
                diagonal.append(at[2]);
            }
            else
            {
                rows.append(label(at[0]));
                columns.append(label(at[1]));
                upper.append(at[2]);
            }
        }
    }

    wholeMesh_ = std::make_unique<lduPrimitiveMesh>(
        diagonal.size(), rows, columns, matrix_.mesh().comm(), false);
    whole_ = std::make_unique<lduMatrix>(*wholeMesh_);
    whole_->diag() = diagonal;
    whole_->upper() = upper;
}

solverPerformance solitaryCoarsest::solve(
    scalarField& psi, const scalarField& source, direction) const
{
    scalarField wholeSource;
    cells_.gather(source, wholeSource);

    scalarField wholePsi(wholeSource.size(), Zero);
    solverPerformance done(typeName, fieldName_);
    if (whole_)
    {
        const FieldField<Field, scalar> none;
        const lduInterfaceFieldPtrsList noInterfaces;

        // This keeps PCG's sums on this rank
        const bool parallel = std::exchange(Pstream::parRun(), false);
        done = PCG(fieldName_, *whole_, none, none, noInterfaces, controlDict_)
                   .solve(wholePsi, wholeSource);
        Pstream::parRun() = parallel;
    }

    cells_.scatter(wholePsi, psi);
    return done;
}

} // namespace solitary
} // namespace Foam
