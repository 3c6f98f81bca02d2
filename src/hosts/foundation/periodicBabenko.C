// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveModels::periodicBabenko, for the OpenFOAM Foundation's waves
// library
//
// The exact periodic wave of the Euler equations. In constant/waveProperties:
//
//     waves
//     (
//         periodicBabenko
//         {
//             depth       1;
//             height      0.3;
//             period      4;
//             angle       0;
//         }
//     );
//
//     keyword       meaning                              default
//     depth         mean depth [m]                       required
//     height        from crest to trough [m]             required
//     period        seen from UMean [s]                  one of these two
//     length        [m]                                  is required
//     currentType   transport or eulerian: UMean's kind  transport
//     phase         as in Airy [rad]                     0
//     rampTime      [s]                                  0
//     bedProfile    the bed that it has crossed          level
//     angle         from the direction [rad]             required

#include "addToRunTimeSelectionTable.H"
#include "babenkoModel.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace waveModels
{

class periodicBabenko : public babenkoModel
{
    word currentType_;

public:
    TypeName("periodicBabenko");

    periodicBabenko(const dictionary& dict, const scalar g)
        : babenkoModel(dict, g)
    {
        const solitary::keywords keys(dict);
        for (const char* other :
             {"amplitude", "Froude", "crestSpeedRatio", "offset"})
        {
            if (keys.found(other))
            {
                keys.fail(
                    other,
                    "periodicBabenko takes 'height', from crest to trough, and "
                    "'phase'.");
            }
        }
        keys.checkSpelling(
            {"depth",
             "height",
             "period",
             "length",
             "currentType",
             "phase",
             "rampTime",
             "bedProfile",
             "angle"});

        currentType_ = keys.choice("currentType", {"transport", "eulerian"});
        const scalar depth = dict.lookup<scalar>("depth", dimLength);
        const babenko::PeriodicRequest request{
            dict.lookup<scalar>("height", dimLength),
            dict.lookupOrDefault<scalar>("length", dimLength, 0),
            dict.lookupOrDefault<scalar>("period", dimTime, 0),
            babenko::currentTypeNamed(currentType_)};
        try
        {
            wave_ = std::make_shared<babenko::PeriodicWave>(request, depth, g);
        }
        catch (const std::exception& error)
        {
            keys.fail(
                "height",
                std::string("There is no such wave: ") + error.what() + '.');
        }

        offset_ = -dict.lookupOrDefault<scalar>("phase", 0) * wave_->length()
            / constant::mathematical::twoPi;
        rampTime_ = dict.lookupOrDefault<scalar>("rampTime", dimTime, 0);

        Info << "Periodic wave: height " << wave_->height() << " m, length "
             << wave_->length() << " m, speed " << celerity() << " m/s, crest "
             << wave_->crest() << " m" << endl;
    }

    autoPtr<waveModel> clone() const override
    {
        return autoPtr<waveModel>(new periodicBabenko(*this));
    }

    void write(Ostream& os) const override
    {
        babenkoModel::write(os);
        writeEntry(os, "height", wave_->height());
        writeEntry(os, "length", wave_->length());
        writeEntry(os, "currentType", currentType_);
        writeEntry(
            os,
            "phase",
            -constant::mathematical::twoPi * offset_ / wave_->length());
        writeEntry(os, "rampTime", rampTime_);
    }
};

defineTypeNameAndDebug(periodicBabenko, 0);
addToRunTimeSelectionTable(waveModel, periodicBabenko, dictionary);

} // namespace waveModels
} // namespace Foam
