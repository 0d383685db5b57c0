"""After `deploy` has reset a board: finds it again, and sees whether the firmware runs."""

import textwrap
import time
from dataclasses import dataclass

from headloss_tools.device import link, needs, survey
from headloss_tools.device.console import FAILURES, Console, Place
from headloss_tools.device.survey import State, Survey
from headloss_tools.errors import NoAnswer

_GOING_S = 0.5  # Until the old port has gone.
_RETURN_S = 20
# Ctrl-C would end a start, and a meter's counting with it, so the board is left alone for this long.
_START_S = 5.0
_SLOW_START_S = 15.0
_TRACEBACK = "Traceback (most recent call last):"


@dataclass(frozen=True)
class _Start:
    found: Survey
    traceback: str  # The last that the board printed, if any.


def confirm(place: Place, name: str, earlier_fault: str) -> None:
    """Raise NoAnswer, saying why, unless the firmware runs with nothing wrong. It is left running."""
    starts = _watch(place, name)
    first, last = starts[0], starts[-1]
    found = last.found
    port = place.name_now() or place.name
    problems = found.problems(f"headloss deploy --board {name} --port {port}")
    fault = last.traceback or first.traceback or (found.fault if found.fault != earlier_fault else "")
    if found.state is State.RUNNING:
        headline = "the firmware is installed and running, but something is wrong:"
        if first.found.state is State.STOPPED:
            problems.append("It stopped at its first start, and ran only at the second.")
    else:
        headline = "the files are on the board, but the firmware is not running:"
        problems.insert(0, _why_not(found.state, fault, name))
    if fault:
        problems.append("The fault was:\n" + textwrap.indent(fault, "    "))
    if needs.of(name).cells_out_for_usb:
        print(needs.CELLS_BACK)
    if problems:
        lines = [headline, *(f"- {problem}" for problem in problems)]
        raise NoAnswer("\n".join([*lines, f"For a report to send, run: headloss doctor --port {port}"]))


def _why_not(state: State, fault: str, name: str) -> str:
    if "MemoryError" in fault:
        return link.OUT_OF_MEMORY
    if fault and state is State.STOPPED:
        return "It stops as it starts. If you have changed pins, deploy again with --default-wiring."
    return (
        "Its start never ends, or never begins. An image that is not a stock one may run a program of its "
        f"own instead. {needs.right_image(name)}"
    )


def _watch(place: Place, name: str) -> list[_Start]:
    """One start, and a second if the first did not end in a running firmware."""
    time.sleep(_GOING_S)
    deadline = time.monotonic() + _RETURN_S
    sign = "did not come back on USB"
    while time.monotonic() < deadline:
        if console := _reopen(place):
            try:
                with console:
                    starts = [_look(console, name, _START_S)]
                    if starts[0].found.state is not State.RUNNING:
                        console.soft_reset()  # What it printed before USB was up is lost.
                        starts.append(_look(console, name, _SLOW_START_S))
                    return starts
            except link.OutOfMemory as error:
                raise NoAnswer(f"the files are on the board, but {error}") from error
            except (NoAnswer, *FAILURES) as error:  # The port may go, and come again.
                sign = f"keeps restarting or does not answer ({str(error).splitlines()[0]})"
        time.sleep(0.1)
    raise NoAnswer(
        f"the files are on the board, but after its restart it {sign}, so the firmware is not known to be "
        "running. Unplug it, look for a short in its wiring, plug it in again, and run: headloss doctor"
    )


def _reopen(place: Place) -> Console | None:
    port = place.name_now()
    try:
        return Console(port) if port else None
    except NoAnswer:  # A port is listed before it can be opened.
        return None


def _look(console: Console, name: str, seconds: float) -> _Start:
    console.listen(seconds)
    with link.take_over(console) as board:
        found = survey.take(board, name)
        if found.state is not State.RUNNING:
            board.leave_stopped()
    return _Start(found, _last_traceback(console.heard))


def _last_traceback(printed: str) -> str:
    if _TRACEBACK not in printed:
        return ""
    lines = [_TRACEBACK]
    for line in survey.printable(printed.rpartition(_TRACEBACK)[2]).strip("\n").splitlines():
        lines.append(line)
        if not line.startswith(" "):  # The exception itself.
            break
    return "\n".join(lines)
