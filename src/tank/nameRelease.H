// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef solitary_nameRelease_H
#define solitary_nameRelease_H

#include "argList.H"
#include "babenko/release.H"

#include <algorithm>
#include <utility>

namespace Foam
{
namespace solitary
{

//- Put our version in the log, once. It is not done as the library loads, since
//  scripts read what such programs as foamListTimes print.
inline void nameRelease()
{
    static bool named = false;
    if (!std::exchange(named, true))
    {
        Info << "Using " << babenko::release() << endl;
    }
}

//- Give a utility the option -version. True if it was asked for, and has been
//  printed: with no banner, and no need of a case.
inline bool answerVersion(const int argc, char* argv[])
{
    argList::addBoolOption("version", "Print the release's number");

    const auto asks = [](const std::string& option)
    { return option == "-version" || option == "--version"; };
    const bool asked = std::any_of(argv + 1, argv + argc, asks);
    if (asked)
    {
        Info << babenko::release() << endl;
    }
    return asked;
}

} // namespace solitary
} // namespace Foam

#endif
