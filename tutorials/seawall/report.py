"""Gauges, overtopping and force, against Hsiao & Lin (2010)."""

import numpy as np
from casereport import compare, draw, errors, read_case, summary
from records import rms, setting
from reporting import Figure, finish, lab_folder

height = setting("height")

# The laboratory's clock has the crest at wg1 at 0
case = compare(read_case(), lab_folder("hsiaoLin"), align="wg1")
gauges = [series.name for series in case.series if series.name.startswith("wg")]
case = case.only(*gauges, "volumePerMetre", "force_x")
print(summary(case))

force = case["force_x"]
figures = [
    Figure("peak at wg1 [m]", case["wg1"].peak, 0.0713, 0.05 * height),
    Figure("peak at wg3 [m]", case["wg3"].peak, 0.0706, 0.1 * height),
    Figure("peak at wg10 [m]", case["wg10"].peak, 0.0864),
    Figure("overtopping [litres/m]", 1000 * case["volumePerMetre"].values[-1], None),
    Figure("rise of the landward force [N/m]", force.peak - force.values[0], None),
]

misfits = {s.name: 100 * errors(s).rms / height for s in case.series if s.lab}
if misfits:
    misfits["all gauges"] = rms(np.array(list(misfits.values())))
figures += [Figure(f"RMS error, {n} [% of H]", e, 0) for n, e in misfits.items()]
finish(draw(case), figures)
