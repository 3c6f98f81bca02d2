// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockWaveModel.H"
#include "fvPatchFields.H"

#include <dlfcn.h>

namespace Foam
{
namespace solitary
{

void loadStockWaveModel()
{
    const bool taken =
        fvPatchVectorField::dictionaryConstructorTablePtr_->found(
            "waveVelocity");
    if (taken && !::dlopen("libwaveModels.so", RTLD_LAZY | RTLD_NOLOAD))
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
    !&loadsStockWaveModel && (loadStockWaveModel(), true);

} // namespace solitary
} // namespace Foam
