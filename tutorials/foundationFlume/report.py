"""The crest, from the end of the forcing on."""

from reporting import report_flume

report_flume(3, 14, 0.02)
