"""What arrives at the meter's inputs, whatever it is set up for. It only reads."""

from ...page import LIST, Page, Row

if False:  # For the type checker.
    from ...page import Context

_LOOPS = ("Flow", "Inlet", "Outlet")  # By channel.


def page(values: dict, context: "Context") -> Page:
    parts = context.board.meter
    rows = [Row("Pulses", str(parts.counter.read()))]
    for channel, label in enumerate(_LOOPS):
        try:
            current = "%.2f mA" % parts.loops.milliamps(channel)
        except OSError:
            current = "NO ANSWER"
        rows.append(Row(label, current))
    return Page("Sensor inputs", rows, kind=LIST, follows_meter=True)
