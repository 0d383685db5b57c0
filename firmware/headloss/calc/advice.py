"""Warnings in plain words, short enough for the screen."""

from .line import LEAST_OUTLET_PA

if False:  # For the type checker.
    from typing import Any

    from ..units import Units


class Advice:
    """`words` fill a line, with `{}` for the figure concerned; `short` is half a line, and `mark` one word.

    A `grave` warning says that the job will not work, where the others say that it may not.
    """

    def __init__(self, code: str, words: str, short: str, mark: str = "", grave: bool = False) -> None:
        self.code = code
        self.words = words
        self.short = short
        self.mark = mark
        self.grave = grave


OF_THE_WHOLE = ("high-static", "no-meter")  # Their figure is that of a house or job, and not of one pipe.
_UNSURE = "LOSS UNSURE"

# The most pressing first.
_ADVICE = (
    Advice("no-pressure", "NO PRESSURE LEFT", "NO PRESSURE", grave=True),
    Advice("dry", "OUTLETS RUN DRY", "RUNS DRY", mark="DRY!", grave=True),
    Advice("cannot-lift", "LIFTS ONLY {}", "TOO HIGH", grave=True),
    Advice("cavitation", "PUMP WILL CAVITATE", "CAVITATES", grave=True),
    Advice("closed-loop", "A LOOP HAS NO LIFT", "CLEAR LIFT", grave=True),
    Advice("off-curve", "Off the pump's curve", "OFF CURVE"),
    Advice("short-pressure", "SHORT by {}", "LOW PRESSURE", mark="SHORT!", grave=True),
    Advice("too-fast", "TOO FAST max {}", "TOO FAST", mark="FAST!", grave=True),
    Advice("overflow", "OVERFLOWS by {}", "OVERFLOWS", grave=True),
    Advice("small-meter", "METER max {}", "SMALL METER", mark="METER!", grave=True),
    Advice("cold-only", "NOT FOR HOT WATER", "NOT FOR HOT", grave=True),
    Advice("low-pressure", "Outlet under {}", "LOW OUTLET"),
    Advice("no-meter", "No meter is counted", "NO METER"),
    Advice("under-code", "Too small for code", "UNDER CODE"),
    Advice("under-load", "Flow under its load", "FLOW TOO LOW"),
    Advice("no-load", "It feeds nothing", "NO LOAD"),
    Advice("high-static", "Over {}: fit PRV", "NEEDS A PRV", mark="PRV!"),
    Advice("uneven", "UNEVEN, max {}", "UNEVEN"),
    Advice("no-emitter-k", "Emitters' K ignored", "NO K"),
    Advice("no-pump", "No pump is needed", "NO PUMP"),
    Advice("npsh-tight", "Little NPSH to spare", "LOW NPSH"),
    Advice("other-fluid", "Fluid differs", "OTHER FLUID"),
    Advice("water-only", "Chart is for water", "NOT GLYCOL"),
    Advice("transition", "Loss is uncertain", _UNSURE),
    Advice("too-rough", "Too rough to trust", _UNSURE),
    Advice("laminar", "Too slow for chart", _UNSURE),
    Advice("chart-low", "Chart reads {} low", _UNSURE),
    Advice("chart-high", "Chart is {} high", _UNSURE),
    Advice("too-hot", "Too hot for chart", _UNSURE),
    Advice("too-cold", "Too cold for chart", _UNSURE),
    Advice("off-chart", "Off Scobey's chart", _UNSURE),
    Advice("too-slow", "TOO SLOW min {}", "TOO SLOW", mark="SLOW!"),
    Advice("doubtful-rise", "Rise exceeds length", "CHECK RISE"),
    Advice("two-depths", "May back up", "MAY BACK UP"),
    Advice("silting", "TOO SLOW min {}", "TOO SLOW", mark="SLOW!"),
    Advice("shallow", "Too shallow to trust", "TOO SHALLOW"),
    Advice("optimistic", "Manning is {} high", "FLOW UNSURE"),
    Advice("steep", "Very steep: check", "VERY STEEP"),
)


def about(codes: list[str]) -> list[Advice]:
    """The most pressing first."""
    found = [advice for advice in _ADVICE if advice.code in codes] if codes else []
    if len(found) < len(codes):
        raise KeyError("no advice for one of %s" % codes)
    return found


def figure(code: str, answer: "Any", units: "Units") -> str:
    """The figure that goes with one of the `warnings` of any kind of answer, if any does."""
    if code in ("chart-low", "chart-high", "optimistic"):
        return "%.0f%%" % abs(100 * answer.chart_error)
    if code == "too-fast":
        return units.show("velocity", answer.line.max_velocity_m_s, trim=True)
    if code == "too-slow":
        return units.show("velocity", answer.line.min_velocity_m_s, trim=True)
    if code == "low-pressure":
        return units.show("pressure", LEAST_OUTLET_PA, answer.line.weight, trim=True)
    if code == "short-pressure":
        return units.show("pressure", -answer.margin_pa, answer.line.weight)
    if code == "small-meter":
        return units.show("flow", answer.line.meter.top_m3_s, trim=True)
    if code == "high-static":
        return units.show("pressure", answer.code.highest_static_pa, trim=True)
    if code == "no-meter":
        return units.show("pressure", answer.uncounted_meter_pa(), answer.line.weight)
    if code == "uneven":
        return units.show("%", answer.max_variation, trim=True)
    if code == "cannot-lift":
        return units.show("head", answer.curve.shut_off_m)
    if code == "silting":
        return units.show("velocity", answer.min_velocity_m_s, trim=True)
    if code == "overflow":
        return units.show("flow", answer.overflow_m3_s)
    return ""
