// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockWaveModel.H"
#include "OSspecific.H"
#include "fvPatchFields.H"

#include <dlfcn.h>

namespace Foam
{
namespace solitary
{

static bool hasStockLibrary()
{
    return ::dlopen("libwaveModels.so", RTLD_LAZY | RTLD_NOLOAD) != nullptr;
}

//- The case is one of waves2Foam or olaFlow. A utility lacks their conditions,
//  and would read and write them as the stock ones, losing their keywords.
static bool isForToolbox()
{
    const fileName constant = fileName(getEnv("FOAM_CASE")) / "constant";
    return !hasStockLibrary()
        && (isFile(constant / "waveProperties.input")
            || isFile(constant / "waveDict"));
}

void loadStockWaveModel()
{
    const bool taken =
        fvPatchVectorField::dictionaryConstructorTablePtr_->found(
            "waveVelocity");
    if (taken && !hasStockLibrary())
    {
        return;
    }

    if (!::dlopen("libsolitaryWaveModel.so", RTLD_LAZY | RTLD_GLOBAL))
    {
        WarningInFunction << "There will be no waveModel solitaryBabenko: "
                          << ::dlerror() << endl;
    }
}

static const bool loadedAtOnce =
    !&loadsStockWaveModel && !isForToolbox() && (loadStockWaveModel(), true);

} // namespace solitary
} // namespace Foam
