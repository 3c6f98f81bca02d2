// SPDX-License-Identifier: GPL-3.0-or-later

#include "release.H"

#include <boost/preprocessor/stringize.hpp>

const char* babenko::release()
{
    return "solitaryBabenko " BOOST_PP_STRINGIZE(BABENKO_VERSION);
}
