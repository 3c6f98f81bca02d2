"""The statistics of the run, and its discharge beside EurOtop's."""

import eurotop
import solitary_report
from records import setting
from reporting import Figure, finish, panels

start = setting("startUp", "controlDict")
solitary_report.main(["-reflection", ",".join(eurotop.GAUGES), "-time", f"{start}:"])

dike = eurotop.Dike.of()
picture, (panel,) = panels(1, 4)
eurotop.draw(panel, [dike])

height, period = setting("significantHeight"), setting("peakPeriod")
figures = [
    Figure("incident Hm0 [m]", dike.sea["Hm0"], height, 0.06 * height, "asked for"),
    Figure("incident Tp [s]", dike.sea["Tp"], period, 0.03 * period, "asked for"),
    Figure("Kr", dike.sea["Kr"], None),
    Figure("q [l/s/m]", dike.crown["q"], dike.eurotop(), source="EurOtop's mean"),
    Figure("its standard error", dike.crown["qError"], None),
    Figure("EurOtop's 90% band, from", dike.eurotop(-eurotop.BAND), None),
    Figure("EurOtop's 90% band, to", dike.eurotop(eurotop.BAND), None),
]
finish(picture, figures)
