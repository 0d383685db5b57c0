"""The answer on a display of four lines or fewer, where figures and warnings must share lines."""

from ..page import Amount
from .text import pair, tight
from .wording import STYLE_OF

if False:  # For the type checker.
    from collections.abc import Sequence

    from ..page import Figure, Notice
    from .wording import Wording

_SELF_EVIDENT = ("flow", "velocity")  # Kinds whose unit says what the figure is.


def second_line(
    wording: "Wording", majors: "Sequence[Figure]", notices: "Sequence[Notice]", warned: bool, cols: int
) -> tuple[str, int]:
    """The line before the lead's: a figure and the first notice if both fit, or else the more pressing."""
    figure = majors[0] if majors else None
    value = _unlabelled(wording, figure)
    # Never its mark: beside a flow with no label, SHORT! would seem to be said of the flow.
    both = _with_notice(value, tight(value), notices[0].short, notices, cols) if value and notices else ""
    if both:
        return both, STYLE_OF[notices[0].tone]
    if figure and not warned:
        return wording.figure(figure, cols), STYLE_OF[figure.tone]
    if notices:
        return wording.notice(notices[0], cols, len(notices) - 1), STYLE_OF[notices[0].tone]
    return " " * cols, STYLE_OF[None]


def only_line(
    wording: "Wording", lead: "Figure", majors: "Sequence[Figure]", warnings: "Sequence[Notice]", cols: int
) -> tuple[str, int]:
    """The lead figure with the first warning, or else with the only other figure if their units part them."""
    if warnings:
        line = warned_lead(wording, lead, warnings, cols) or wording.figure(lead, cols - 2) + " !"
        return line, STYLE_OF[warnings[0].tone]
    value = _unlabelled(wording, majors[0]) if len(majors) == 1 else ""
    both = pair(value, wording.value(lead.value), cols) if value else ""
    return both or wording.figure(lead, cols), STYLE_OF[lead.tone]


def warned_lead(wording: "Wording", lead: "Figure", warnings: "Sequence[Notice]", cols: int) -> str:
    """Empty if they do not fit. The label stays, or the warning might seem to name the figure."""
    value = wording.value(lead.value)
    spaced, squeezed = lead.short + " " + value, lead.short + " " + tight(value)
    line = _with_notice(spaced, squeezed, warnings[0].short, warnings, cols)
    return line or _with_notice(spaced, squeezed, warnings[0].mark, warnings, cols)


def _unlabelled(wording: "Wording", figure: "Figure | None") -> str:
    """The figure's value, if it needs no label to be understood."""
    if figure and isinstance(figure.value, Amount) and figure.value.kind in _SELF_EVIDENT:
        return wording.value(figure.value)
    return ""


def _with_notice(spaced: str, squeezed: str, words: str, notices: "Sequence[Notice]", cols: int) -> str:
    if words and len(notices) > 1:
        words += " +%d" % (len(notices) - 1)
    return words and (pair(spaced, words, cols) or pair(squeezed, words, cols))
