"""The figures that each tutorial printed with a check."""

import re
from pathlib import Path

from results import finished, record, table

CHECKED = re.compile(r"^ *(.*?) +(\S+) +(\S+)   within (\S+): ", re.M)

rows = []
for name in finished():
    log = Path("runs", name, "log.Allrun").read_text()
    for i, (figure, *numbers) in enumerate(CHECKED.findall(log)):
        cells = (f"{float(number):.4g}" for number in numbers)
        rows.append([name if i == 0 else "", figure, *cells])

headings = ["tutorial", "figure", "measured", "expected", "the check allows"]
record({"checks": table(headings, rows)})
