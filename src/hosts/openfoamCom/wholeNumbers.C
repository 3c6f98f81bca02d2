// SPDX-License-Identifier: GPL-3.0-or-later

// Lets the result of #eval stand for a count on v1912, as it does on later
// releases. The tutorials' blockMeshDict needs that, and blockMesh loads the
// libs of controlDict before it reads that file.

#include "functionEntry.H"
#include "primitiveEntry.H"

#if OPENFOAM < 2006

namespace Foam
{
namespace
{

//- While it lives, #eval gives a whole result as a label, which also serves
//  wherever a scalar does
class wholeNumbers
{
    using function =
        functionEntry::executeprimitiveEntryIstreamMemberFunctionPtr;

    static function stock_;

    static function& registered()
    {
        return (
            *functionEntry::executeprimitiveEntryIstreamMemberFunctionTablePtr_)
            ["eval"];
    }

    static bool evaluate(
        const dictionary& parent, primitiveEntry& entry, Istream& is)
    {
        const label start = entry.tokenIndex();
        const bool done = stock_(parent, entry, is);

        for (label i = start; i < entry.tokenIndex(); ++i)
        {
            token& result = entry[i];
            if (result.isScalar() && mag(result.number()) < 1e9
                && result.number() == std::floor(result.number()))
            {
                result = static_cast<label>(result.number());
            }
        }
        return done;
    }

public:
    wholeNumbers()
    {
        stock_ = registered();
        registered() = evaluate;
    }

    ~wholeNumbers()
    {
        registered() = stock_;
    }
};

wholeNumbers::function wholeNumbers::stock_ = nullptr;

const wholeNumbers installed;

} // namespace
} // namespace Foam

#endif
