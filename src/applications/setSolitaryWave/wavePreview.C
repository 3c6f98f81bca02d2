// SPDX-License-Identifier: GPL-3.0-or-later

#include "wavePreview.H"
#include "OFstream.H"
#include "measuring/survey/namedPlaces.H"
#include "tank/input/caseFiles.H"
#include "tank/input/waveApproach.H"
#include "tank/waves/waveField.H"

namespace Foam
{
namespace solitary
{
namespace
{

constexpr label previewPlaces = 600;
constexpr label previewSurfaces = 8;

namedPlaces caseGauges(const Time& runTime)
{
    namedPlaces all;
    for (const entry& e : runTime.controlDict().subOrEmptyDict("functions"))
    {
        if (e.isDict()
            && e.dict().getOrDefault<word>("type", word::null)
                == "solitaryGauges")
        {
            const namedPlaces own(e.dict(), "gauge");
            all.locations.append(own.locations);
            all.names.append(own.names);
        }
    }
    return all;
}

void checkWritten(OFstream& file)
{
    file.flush();
    if (!file.good())
    {
        FatalErrorInFunction << "Cannot write " << file.name() << nl
                             << exit(FatalError);
    }
}

} // namespace

void writePreview(const fvMesh& mesh, const waveTrain& train)
{
    const Time& runTime = mesh.time();
    const placedWave& wave = train.highest();
    const waveScales scales = wave.scales();
    const tankFrame frame = train.frame();

    // A flume has the wave before the tank, but perhaps not to its end
    const scalarMinMax tank = meshExtent(mesh, wave.direction);
    const babenko::FlumeRequest* flume =
        wave.changing ? &wave.changing->request() : nullptr;
    const scalar first = flume ? min(flume->from, tank.min()) : tank.min();
    const scalar last = flume ? min(flume->to, tank.max()) : tank.max();
    if (!Pstream::master())
    {
        return;
    }

    const point middle = mesh.bounds().centre();
    const auto along = [&](const label i)
    { return first + (last - first) * i / (previewPlaces - 1); };
    const auto place = [&](const label i)
    {
        return frame.localPoint(
            middle + (along(i) - (middle & wave.direction)) * wave.direction);
    };

    const fileName folder =
        runTime.globalPath() / "postProcessing/solitaryPreview";
    mkDir(folder);
    OFstream records(folder / "gauges.csv");
    const namedPlaces gauges = caseGauges(runTime);
    records << "time";
    for (const word& name : gauges.names)
    {
        records << ',' << string(name);
    }
    records << nl;

    // Some forty samples while a crest passes
    const scalar start = runTime.value();
    const scalar span = min(typedEndTime(runTime),
                            flume ? wave.changing->lasts() - 1e-9 : GREAT)
        - start;
    const scalar passing = min(scales.width, 10 * scales.depth)
        / sqrt(readGravity(runTime).magnitude * scales.depth);
    const label each =
        1 + label(min(max(40 * span / passing, 400.0), 2e4)) / previewSurfaces;

    List<scalarMinMax> envelope(previewPlaces, scalarMinMax(0, 0));
    List<scalarList> surfaces(previewSurfaces + 1, scalarList(previewPlaces));
    for (label n = 0; n <= each * previewSurfaces; ++n)
    {
        const scalar time = start + span * n / (each * previewSurfaces);
        const waveField field(train, time);
        for (label i = 0; i < previewPlaces; ++i)
        {
            const scalar eta = field.elevation(place(i));
            envelope[i].add(eta);
            surfaces[(n + each - 1) / each][i] = eta;
        }

        records << time;
        for (const point& p : gauges.locations)
        {
            records << ',';
            if (!flume || (p & wave.direction) <= flume->to)
            {
                records << field.elevation(frame.localPoint(p));
            }
        }
        records << nl;
    }
    checkWritten(records);

    OFstream profile(folder / "profile.csv");
    profile.precision(10);
    profile << "distance,inTank,bed,lowest,highest";
    forAll(surfaces, k)
    {
        profile << ',' << start + span * k / previewSurfaces;
    }
    for (label i = 0; i < previewPlaces; ++i)
    {
        profile << nl << along(i) << ',' << label(along(i) >= tank.min()) << ','
                << -wave.depthAt(frame.globalPoint(place(i))) << ','
                << envelope[i].min() << ',' << envelope[i].max();
        for (const scalarList& surface : surfaces)
        {
            profile << ',' << surface[i];
        }
    }
    profile << nl;
    checkWritten(profile);

    Info << "Wrote profile.csv and gauges.csv in " << folder << nl << endl;
}

} // namespace solitary
} // namespace Foam
