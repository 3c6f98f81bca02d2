// SPDX-License-Identifier: GPL-3.0-or-later

// Adds or joins the short fields of all ranks.

#ifndef solitary_sumOverRanks_H
#define solitary_sumOverRanks_H

#include "vectorField.H"

namespace Foam
{
namespace solitary
{

//- v1912's sumOp<scalarField> does not compile with Clang
template<class Type>
void sumOverRanks(Field<Type>& values)
{
    reduce(
        values,
        [](const Field<Type>& a, const Field<Type>& b)
        { return Field<Type>(a + b); });
}

inline vectorField joinOverRanks(vectorField all)
{
    reduce(
        all,
        [](vectorField a, const vectorField& b)
        {
            a.append(b);
            return a;
        });
    return all;
}

} // namespace solitary
} // namespace Foam

#endif
