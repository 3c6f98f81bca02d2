// SPDX-License-Identifier: GPL-3.0-or-later

// Rows of x and z, and perhaps t, from a file as people save them. It reads one
// line at a time.
// docs/babenkoWave.md lists the forms; what could mean two things is an error.

#ifndef babenkoWave_pointsReader_H
#define babenkoWave_pointsReader_H

#include "records/tableReader.H"

namespace babenkoWave
{

struct Point
{
    double x;
    double z;

    //- Empty if the file has no names
    std::string name;

    //- 0 if the file has no times
    double t = 0;
};

class PointsReader
{
    using Fields = records::Fields;

    records::TableReader lines_;

    //- Its text is only what is not yet in a point
    records::Line line_;

    //- The text of one point
    std::string row_;
    bool inComment_ = false;
    long points_ = 0;

    //- The layout, which a header may change
    std::size_t columns_ = 2;
    std::size_t xColumn_ = 0;
    std::size_t zColumn_ = 1;
    bool named_ = false;
    Fields header_;

    //- The header's, if it has columns for text
    const char* separators_ = nullptr;

    static constexpr std::size_t noColumn = -1;
    std::size_t timeColumn_ = noColumn;
    std::size_t nameColumn_ = noColumn;

    //- Of the points so far
    Point sum_{};

    //- A lone whole number before the points: the length of an OpenFOAM list
    long promised_ = -1;
    long promiseLine_ = 0;

    //- The decimal mark that the file has used, if any
    char decimalMark_ = '\0';

    //- The next line, or the next item of a list on one line
    bool nextLine();

    void stripComments();

    //- The row without what stands round its cells
    std::string bareRow() const;

    const char* separatorsOf(const std::string& row) const;
    Fields split(bool asHeadings = false) const;

    //- The header has columns for text, and these fields are a row of it
    bool isNamedRow(const Fields& fields) const;

    Point readRow(const Fields& fields);

    //- Take the layout from a line that names the columns x and z
    void readHeader();

    //- Among a header's fields; or noColumn
    std::size_t timeColumnOf(const Fields& fields) const;

    //- The line is one that may come before the points
    bool readPreamble(const Fields& fields);

    double number(const std::string& field);
    void checkEnd() const;

public:
    explicit PointsReader(std::istream& stream)
        : lines_(stream)
    {
    }

    //- Known once a point has been read
    bool hasNames() const
    {
        return nameColumn_ != noColumn;
    }

    bool hasTimes() const
    {
        return timeColumn_ != noColumn;
    }

    //- False at the end. Throws InputError, with the line's number.
    bool next(Point& point);
};

} // namespace babenkoWave

#endif
