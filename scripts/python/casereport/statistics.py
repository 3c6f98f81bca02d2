"""The figures of a long run that a design needs. docs/statistics.md defines them."""

from typing import Dict, List, NamedTuple, Optional, Sequence, Tuple

import numpy as np
from scipy import ndimage, signal, stats

from . import reflection
from .series import LOADS, MOTIONS, Case, Curve, ReportError, Series, listed
from .spectra import Spectrum, even_times, is_regular, resampled
from .waves import (
    Estimate,
    Train,
    Waves,
    crossings,
    exceeded_by,
    highest_third,
    mean_of_blocks,
)

Span = Tuple[float, float]

# With fewer waves, or fewer that overtop, a figure draws a warning
ENOUGH_WAVES = 100
ENOUGH_FOR_2_PERCENT = 250
ENOUGH_OVERTOPPING = 10


class Row(NamedTuple):
    """A figure's standard error has its name and 'Error'."""

    series: Series
    kind: str
    figures: Dict[str, float]
    spectrum: Optional[Spectrum] = None

    # Each wave's height, peak or volume, at the time that the wave begins
    events: Optional[Curve] = None


class Statistics(NamedTuple):
    span: Span
    rows: List[Row]
    notes: List[str]
    separated: Optional[reflection.Separated]

    def __call__(self, name: str) -> Dict[str, float]:
        """The figures of NAME, or of FUNCTION/NAME."""
        one = Case(row.series for row in self.rows)[name]
        return next(row.figures for row in self.rows if row.series is one)


def _with_error(name: str, estimate: Estimate) -> Dict[str, float]:
    return {name: estimate[0], name + "Error": estimate[1]}


def _sampled(one: Series, span: Span) -> Tuple[np.ndarray, np.ndarray]:
    times = even_times(one.curve, max(span[0], one.time[0]), min(span[1], one.time[-1]))
    return resampled(one.curve, times), times


def _settled(series: Sequence[Series]) -> float:
    """Four periods after the last first swings nearly as far as in its second half. A
    level that only drifts, as in a basin that fills, does not count."""
    found = []
    for one in series:
        values, times = _sampled(one, (one.time[[0, -1]].mean(), np.inf))
        if values.std() > one.noise:
            reached = abs(one.values - values.mean()) > 1.25 * values.std()
            reached &= abs(one.values - one.values[0]) > values.std()
            period = Spectrum.of(values, times).peak_period
            found.append((period, one.time[reached.argmax()]))
    shortest = min(found, default=(0, 0))[0]
    times_settled = [
        time + 4 * period for period, time in found if period < 3 * shortest
    ]
    return float(max(times_settled, default=-np.inf))


def _span(case: Case, start: Optional[float], notes: List[str]) -> Span:
    first = min(one.time[0] for one in case.series)
    end = max(one.time[-1] for one in case.series)
    if start is not None:
        return max(start, first), end

    swinging = [one for one in case.series if one.quantity == "elevation"] or [
        one for one in case.series if one.quantity in ("run-up", *LOADS, *MOTIONS)
    ]
    settled = max(_settled([one for one in swinging if one.time.size > 16]), first)
    if settled > first + 0.7 * (end - first):
        notes.append(
            "Warning: The run ends before its waves have settled, so its last half is"
            " used. Run for longer, or choose the times with -time."
        )
        settled = (first + end) / 2
    return settled, end


def _spectral(spectrum: Spectrum) -> Dict[str, float]:
    return {
        **_with_error("Hm0", (spectrum.height, spectrum.height_error)),
        "Tp": spectrum.peak_period,
        "Tm-10": spectrum.energy_period,
        "Hm0Long": spectrum.long_height,
    }


def _swing(one: Series, span: Span) -> Row:
    """Of a gauge, or of a body's motion."""
    values, times = _sampled(one, span)
    spectrum = Spectrum.of(values, times)
    bounds = crossings(values, times)
    waves = Waves.of(one.curve, bounds)
    figures = {"waves": float(waves.highest.size)}

    if waves.highest.size >= 3 and is_regular(values, times):
        train = Train.of(values, times, spectrum.peak_period)
        figures.update(height=train.height, period=train.period)
        figures.update({f"a{n}": a for n, a in enumerate(train.amplitudes, start=1)})

        # A part of a wave would spread the spectrum, and shift the mean
        whole = np.ptp(times) // train.period * train.period
        values, times = _sampled(one, (times[-1] - whole, times[-1]))
        spectrum = Spectrum.of(values, times)

    figures.update(_spectral(spectrum), mean=values.mean())
    if "period" in figures:
        figures.update(Hm0Error=np.nan, Tp=figures["period"])
    if waves.highest.size:
        figures.update(
            _with_error("H1/3", highest_third(waves.heights)),
            **_with_error(
                "crest2%", exceeded_by(0.02, waves.highest, waves.highest.size)
            ),
            Hmax=waves.heights.max(),
            Tz=np.ptp(bounds) / (bounds.size - 1),
            greatest=waves.highest.max(),
            least=waves.lowest.min(),
        )
        figures["crest1/3"] = highest_third(waves.highest)[0]
    events = Curve(bounds[: waves.heights.size], waves.heights)
    kind = "motion" if one.quantity in MOTIONS else "gauge"
    return Row(one, kind, figures, spectrum, events)


def _peaks(one: Series, span: Span, count: int) -> Row:
    """Of run-up or of a load. A share is of the incident waves, if they are known."""
    values, times = _sampled(one, span)
    bounds = crossings(values, times)
    waves = Waves.of(one.curve, bounds)
    count = count or waves.highest.size
    figures = {"waves": float(count), "mean": values.mean()}
    inside = one.curve.between(*span).values
    figures.update(greatest=np.nanmax(inside), least=np.nanmin(inside))

    rare = exceeded_by(0.02, waves.highest, count)
    if one.quantity == "run-up":
        figures.update(_with_error("Ru2%", rare))
    elif waves.highest.size:
        low = exceeded_by(0.02, -waves.lowest, count)
        figures.update(_with_error("peak1/3", highest_third(waves.highest)))
        figures.update(_with_error("peak2%", rare))
        figures.update(_with_error("trough2%", (-low[0], low[1])))
    events = Curve(bounds[: waves.highest.size], waves.highest)
    return Row(
        one, "load" if one.quantity in LOADS else "run-up", figures, None, events
    )


def _overtopping(one: Series, span: Span, sea: Dict[str, float]) -> Row:
    """From the volume on each metre, in litres."""
    values, times = _sampled(one, span)
    values = 1000 * values
    step = times[1] - times[0]
    period = sea.get("Tz", 50 * step)

    # A wave's water is that between the lulls on either side of its peak
    flow = ndimage.gaussian_filter1d(np.gradient(values), max(period / 20 / step, 0.5))
    peaks, _ = signal.find_peaks(
        flow, height=0, distance=max(period / 2 / step, 1), prominence=1e-4 * flow.max()
    )
    lulls = [a + int(flow[a:b].argmin()) for a, b in zip(peaks, peaks[1:])]
    volumes = np.diff(values[[0, *lulls, -1]])[: peaks.size]
    least = sea["Hm0"] ** 2 if sea else 1e-3 * volumes.max(initial=0)
    events = Curve(times[peaks][volumes > least], volumes[volumes > least])

    count, over = sea.get("waves", np.nan), events.values.size
    marks = np.linspace(times[0], times[-1], max(round(np.ptp(times) / period), 2) + 1)
    rates = np.diff(np.interp(marks, times, values)) / np.diff(marks)
    share = min(over / count, 1) if count else np.nan
    likely = (min(over, count) + 1) / (count + 2)
    spread = np.sqrt(likely * (1 - likely) / (count + 3))
    figures = {"waves": count, "overtopping": over}
    figures.update(_with_error("q", mean_of_blocks(rates)))
    figures.update(_with_error("Pov", (share, spread)))
    if over:
        figures.update(Vmean=events.values.mean(), Vmax=events.values.max())
    if over >= ENOUGH_OVERTOPPING and events.values.std() > 0.05 * figures["Vmean"]:
        shape, _, scale = stats.weibull_min.fit(events.values, floc=0)
        figures.update(weibullShape=shape, weibullScale=scale)
    named = one._replace(name="overtopping", quantity="volume", unit="l/m")
    return Row(named, "overtopping", figures, None, events)


def _separated_rows(found: reflection.Separated, span: Span) -> List[Row]:
    first = found.gauges[0]._replace(function="reflection", site=None)
    incident = first._replace(name="incident", time=found.times, values=found.levels)
    row = _swing(incident, span)
    spectra = {"incident": found.incident, "reflected": found.reflected}
    rows = [
        Row(first._replace(name=name), "reflection", _spectral(spectrum), spectrum)
        for name, spectrum in spectra.items()
        if spectrum.height > 0
    ]
    kept = {name: row.figures[name] for name in ("waves", "Tz") if name in row.figures}
    rows[0].figures.update(kept, Kr=found.coefficient)
    return rows


def _too_few(rows: Sequence[Row]) -> List[str]:
    def short(kinds: Sequence[str], figure: str, enough: int, of: str) -> List[str]:
        few = [
            row
            for row in rows
            if row.kind in kinds
            and "period" not in row.figures
            and row.figures[figure] < enough
        ]
        counts = max((row.figures[figure] for row in few), default=0)
        names = listed((row.series.path for row in few), 6)
        return [
            f"Warning: Too few waves {of}: {names} had {counts:.0f} at most, and"
            f" {enough} are the least."
        ] * bool(few)

    return [
        *short(("gauge", "motion"), "waves", ENOUGH_WAVES, "for the figures of a sea"),
        *short(("run-up", "load"), "waves", ENOUGH_FOR_2_PERCENT, "for a 2% value"),
        *short(("overtopping",), "overtopping", ENOUGH_OVERTOPPING, "overtop for q"),
    ]


def _capped(rows: Sequence[Row], notes: Sequence[str]) -> List[str]:
    """The table's own warning says that the water has come to the patches' top."""
    return [
        f"Warning: Ru2% of '{row.series.path}' is at the top of its patches, so the"
        " true one is higher."
        for row in rows
        if row.figures.get("Ru2%", np.nan) > 0.95 * row.figures.get("greatest", np.nan)
        and any("top" in n and n.endswith(f"({row.series.function})") for n in notes)
    ]


def statistics(
    case: Case, start: Optional[float] = None, gauges: Sequence[str] = ()
) -> Statistics:
    """With no start, the start-up is found and left out. The gauges are for Kr."""
    notes: List[str] = []
    span = _span(case, start, notes)
    long_enough = [o for o in case.series if o.curve.between(*span).time.size >= 16]
    moving = [o for o in long_enough if _sampled(o, span)[0].std() > o.noise]

    gaps = [o.path for o in moving if np.isnan(o.curve.between(*span).values).any()]
    if gaps:
        notes.append(f"Warning: Gaps in {listed(gaps)} are bridged by straight lines.")

    rows = [_swing(o, span) for o in moving if o.quantity in ("elevation", *MOTIONS)]
    sea: Dict[str, float] = next(
        (row.figures for row in rows if row.kind == "gauge"), {}
    )
    separated = None
    if gauges:
        chosen = reflection.gauges_named(case, gauges)
        if any(all(one is not other for other in moving) for one in chosen):
            raise ReportError("A gauge of -reflection has no waves in those times.")
        separated = reflection.separate(chosen, span, sea.get("period"))
        notes += separated.notes
        for row in rows:
            if separated.is_behind(row.series):
                row.figures["Kt"] = row.figures["Hm0"] / separated.incident.height
        parts = _separated_rows(separated, span)
        sea = parts[0].figures
        rows += parts

    for row in rows:
        if row.kind == "motion" and sea:
            row.figures["response"] = row.figures["Hm0"] / sea["Hm0"]
    count = int(sea.get("waves", 0))
    rows += [_peaks(o, span, count) for o in moving if o.quantity in ("run-up", *LOADS)]
    rows += [
        _overtopping(o, span, sea) for o in long_enough if o.name == "volumePerMetre"
    ]
    if not rows:
        raise ReportError(f"Nothing swings from {span[0]:g} to {span[1]:g} s.")

    notes += _too_few(rows) + _capped(rows, case.notes)
    return Statistics(span, rows, notes, separated)
