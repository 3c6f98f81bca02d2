// SPDX-License-Identifier: GPL-3.0-or-later

// What a cell or a heading of a gauges' table says.

#ifndef babenkoWave_gaugeCells_H
#define babenkoWave_gaugeCells_H

#include <map>
#include <string>
#include <vector>

namespace babenkoWave
{

using Fields = std::vector<std::string>;

//- The size of each, by its name in lower case
using Units = std::map<std::string, double>;

//- With either decimal mark, and either letter for the exponent
bool toNumber(std::string field, double& value);

//- A number, or the seconds since midnight of a time of day
bool toTime(const std::string& field, double& value);

//- The number of a cell such as "12.5 mm". False if it has no unit.
bool toQuantity(const std::string& field, double& value);

//- The message for such a cell
std::string unitInCell(const std::string& field);

bool isGap(const std::string& field);

//- The words of a heading, in lower case: "WG_1 [mm]" has wg, 1 and mm
Fields wordsOf(const std::string& heading);

//- The unit that a heading ends on, or 0
double unitOf(const std::string& heading, const Units& units);

//- The seconds in the unit that a heading ends on, or 0
double timeUnitOf(const std::string& heading);

} // namespace babenkoWave

#endif
