// SPDX-License-Identifier: GPL-3.0-or-later

// The calls that the two lines of OpenFOAM spell differently, as OpenFOAM.com
// spells them. Each line has a folder "line" with the same headers, and the
// include path chooses between them.

#ifndef solitary_dialect_H
#define solitary_dialect_H

#include "IOdictionary.H"
#include "MinMax.H"
#include "StringStream.H"
#include "Time.H"
#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

//- A dictionary of <time>/uniform
using timeDictionary = IOdictionary;

//- The files that may name sharpSurface, in the order that they are tried
constexpr const char* optionFiles[] = {
    "constant/fvOptions", "system/fvOptions"};

//- What surfacePlanes needs in fvSchemes, and in fvSolution
constexpr const char* planesScheme = "Gauss surfacePlanes";
constexpr const char* planesControls =
    "cAlpha 0; nAlphaCorr 1; nAlphaSubCycles 1; MULESCorr no; nLimiterIter 8;";

inline word timeName(const Time& runTime)
{
    return runTime.timeName();
}

inline const polyBoundaryMesh& patchesOf(const polyMesh& mesh)
{
    return mesh.boundaryMesh();
}

inline const entry* findEntry(const dictionary& dict, const word& keyword)
{
    return dict.findEntry(keyword);
}

//- This rank has the file, whatever its class
inline bool isReadable(IOobject file)
{
    return file.typeHeaderOk<IOdictionary>(false);
}

//- A flux changes sign with its face. Only this line keeps note of that.
template<class FieldType>
void markAsFlux(FieldType& field)
{
    field.setOriented();
}

inline const dictionary& solutionDict(const fvMesh& mesh)
{
    return mesh.solutionDict();
}

inline const dictionary& schemesDict(const fvMesh& mesh)
{
    return mesh.schemesDict();
}

inline const ITstream& ddtEntry(const fvMesh& mesh, const word& term)
{
    return mesh.ddtScheme(term);
}

inline const ITstream& interpolationEntry(const fvMesh& mesh, const word& term)
{
    return mesh.interpolationScheme(term);
}

inline const ITstream& laplacianEntry(const fvMesh& mesh, const word& term)
{
    return mesh.laplacianScheme(term);
}

inline ITstream& snGradEntry(const fvMesh& mesh, const word& term)
{
    return mesh.snGradScheme(term);
}

} // namespace solitary
} // namespace Foam

#endif
