"""Gathers the tables that the parts have printed."""

from pathlib import Path

from results import finished, record, tables_in

printed = "".join(Path(f"runs/{part}.md").read_text() for part in finished())
record(tables_in(printed))
