// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveModels::recordedWave and irregularSea, for the OpenFOAM
// Foundation's waves library
//
// They take 'depth' and 'angle', as the other models there do, and the keywords
// of those two in docs/keywords.md.

#include "addToRunTimeSelectionTable.H"
#include "babenkoModel.H"
#include "tank/input/seaSource.H"

namespace Foam
{
namespace waveModels
{

template<class Model, wordList (&ownKeywords)()>
class changingModel : public babenkoModel
{
public:
    changingModel(const dictionary& dict, const scalar g)
        : babenkoModel(dict, g)
    {
        wordList known(ownKeywords());
        known.append(wordList{"depth", "angle", "bedProfile"});
        solitary::keywords(dict).checkSpelling(known);
    }

    autoPtr<waveModel> clone() const override
    {
        return autoPtr<waveModel>(new Model(static_cast<const Model&>(*this)));
    }
};

class recordedWave
    : public changingModel<recordedWave, solitary::recordKeywords>
{
public:
    TypeName("recordedWave");

    using changingModel::changingModel;
};

class irregularSea : public changingModel<irregularSea, solitary::seaKeywords>
{
public:
    TypeName("irregularSea");

    using changingModel::changingModel;
};

defineTypeNameAndDebug(recordedWave, 0);
addToRunTimeSelectionTable(waveModel, recordedWave, dictionary);

defineTypeNameAndDebug(irregularSea, 0);
addToRunTimeSelectionTable(waveModel, irregularSea, dictionary);

} // namespace waveModels
} // namespace Foam
