// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef babenko_release_H
#define babenko_release_H

namespace babenko
{

//- The project's name, and the number in its file VERSION
const char* release();

} // namespace babenko

#endif
