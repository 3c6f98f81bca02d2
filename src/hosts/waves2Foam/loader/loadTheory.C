// SPDX-License-Identifier: GPL-3.0-or-later

// libsolitaryWaves2Foam, which loads the theory into waves2Foam's own programs.
//
// Every utility loads the libs of controlDict too. The theory would bring
// waves2Foam's boundary conditions with it, and those abort in decomposePar or
// any other program that has not read waveProperties for them.

#include "error.H"

#include <dlfcn.h>

namespace Foam
{

static bool loadTheory()
{
    if (!::dlopen("libwaves2Foam.so", RTLD_LAZY | RTLD_NOLOAD))
    {
        return false;
    }

    const bool loaded =
        ::dlopen("libsolitaryWaveTheory.so", RTLD_LAZY | RTLD_GLOBAL)
        != nullptr;
    if (!loaded)
    {
        WarningInFunction
            << "There will be no waveType solitaryBabenko, nor our others: "
            << ::dlerror() << endl;
    }
    return loaded;
}

static const bool hasTheory = loadTheory();

} // namespace Foam
