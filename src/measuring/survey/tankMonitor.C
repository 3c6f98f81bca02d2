// SPDX-License-Identifier: GPL-3.0-or-later

#include "tankMonitor.H"
#include "advice/solverChecks.H"
#include "tank/input/keywords.H"
#include "tank/nameRelease.H"

#include <cctype>
#include <utility>

namespace Foam
{
namespace functionObjects
{

tankMonitor::table::table(
    const tankMonitor& owner, const word& name, const dictionary& dict)
    : time_(owner.time_),
      file_(owner, name, dict)
{
    if (OFstream* os = file_.stream())
    {
        // No padding before the first line, and digits for survey coordinates
        os->width(0);
        os->unsetf(std::ios_base::floatfield);
        os->precision(max(os->precision(), 12));
    }
}

void tankMonitor::table::comment(const std::string& text)
{
    if (OFstream* os = file_.stream())
    {
        *os << "# " << text.c_str() << endl;
    }
}

void tankMonitor::table::head(const wordList& columns)
{
    std::string line = "time";
    for (const word& column : columns)
    {
        line += '\t' + column;
    }
    comment(line);
}

void tankMonitor::table::write(const UList<scalar>& values)
{
    if (OFstream* os = file_.stream())
    {
        *os << time_.value();
        for (const scalar value : values)
        {
            *os << tab << value;
        }
        *os << endl;
    }
}

void tankMonitor::table::blankLine()
{
    if (OFstream* os = file_.stream())
    {
        *os << endl;
    }
}

tankMonitor::tankMonitor(
    const word& name,
    const Time& runTime,
    const dictionary& dict,
    const word& tableName)
    : monitorBase(name, runTime, dict),
      table_(*this, tableName, dict)
{
    solitary::nameRelease();
    solitary::checkSolver(mesh_);
}

bool tankMonitor::read(const dictionary& dict)
{
    monitorBase::read(dict);
    dict_ = dict;
    change_ = meshChange::topology;

    stoppingAtErrors([this] { configure(); });
    return true;
}

void tankMonitor::meshHasChanged(const bool topology)
{
    change_ =
        std::max(change_, topology ? meshChange::topology : meshChange::motion);
}

tankMonitor::meshChange tankMonitor::takeMeshChange()
{
    if (mesh_.changing() || pointsInstance_ != mesh_.pointsInstance())
    {
        meshHasChanged(postProcess);
    }
    pointsInstance_ = mesh_.pointsInstance();
    return std::exchange(change_, meshChange::none);
}

void tankMonitor::writeColumns(const wordList& names)
{
    columns_ = names;
    table_.head(names);
}

void tankMonitor::writeRow(const UList<scalar>& values)
{
    forAll(values, i)
    {
        // A result's name is stored as a keyword
        const word& name = columns_[i];
        if (std::isalpha(static_cast<unsigned char>(name[0]))
            && name.find_first_of(" \"'/;{}()[]$#,\\") == std::string::npos)
        {
            publish(name, values[i]);
        }
    }
    table_.write(values);
}

void tankMonitor::remember(const scalarList& values)
{
    const unsigned precision = IOstream::defaultPrecision(17);
    setState(values);
    IOstream::defaultPrecision(precision);
}

scalarList tankMonitor::recall() const
{
    const scalarList values = state();
    return !values.empty()
            && values[0] <= time_.value() + 1e-6 * time_.deltaTValue()
        ? values
        : scalarList();
}

std::string tankMonitor::place(const point& p)
{
    return '(' + solitary::text(p.x(), 10) + ' ' + solitary::text(p.y(), 10)
        + ' ' + solitary::text(p.z(), 10) + ')';
}

} // namespace functionObjects
} // namespace Foam
