// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::solitarySuperposition: 'type solitary;' in constant/waveProperties
//
// The air moves on with the water under it. The usual type gives the air the
// mirror image of the water's flow, and then averages the two by volume in each
// mixed cell and face, which costs a steep wave several percent of its height.
// This type checks the tank too, since a wave model has no sight of the mesh.

#include "addToRunTimeSelectionTable.H"
#include "babenkoModel.H"
#include "currentChange.H"
#include "tank/input/caseFiles.H"
#include "tankChecks.H"
#include "waveSuperposition.H"

namespace Foam
{

class solitarySuperposition : public waveSuperposition
{
public:
    TypeName("solitary");

    explicit solitarySuperposition(const objectRegistry& db)
        : waveSuperposition(db)
    {
        const vector up = solitary::readGravity(db.time()).up;
        const auto* mesh = dynamic_cast<const fvMesh*>(&db);
        solitary::waveTrain train{up, origin_ & up, Zero, {}};
        forAll(waveModels_, i)
        {
            if (auto* model =
                    dynamic_cast<waveModels::babenkoModel*>(&waveModels_[i]))
            {
                model->setAirFollows();
                if (model->changes())
                {
                    // It is refused unless this is zero
                    train.current = cmptMag(UMean_->value(0))
                        + solitary::currentChange(UMean_(), db.time());
                }
                if (mesh)
                {
                    model->join(train, *mesh, origin_, direction_);
                }
            }
        }

        if (!train.waves.empty())
        {
            solitary::checkTank(*mesh, train, *this);
        }
    }

    tmp<vectorField> UGas(const scalar t, const vectorField& p) const override
    {
        return ULiquid(t, p);
    }
};

defineTypeNameAndDebug(solitarySuperposition, 0);
addToRunTimeSelectionTable(
    waveSuperposition, solitarySuperposition, objectRegistry);

} // namespace Foam
