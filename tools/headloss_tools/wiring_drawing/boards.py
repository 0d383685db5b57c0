"""Which boards have a drawing, and what is on each."""

from dataclasses import dataclass, field

from headloss_tools.device import needs
from headloss_tools.device.board_wiring import Wiring
from headloss_tools.wiring_drawing import headers, parts, sheet


@dataclass(frozen=True)
class Wired:
    """`moved` has the pins that the README's steps change with `--wiring`."""

    header: headers.Header
    parts: tuple[parts.Part, ...]
    moved: dict[str, int] = field(default_factory=dict)


_METER = (parts.KEYPAD, parts.DISPLAY, parts.PULSE, parts.LOOPS, parts.RS485, parts.ALARM)
WIRED = {
    "pico-handheld": Wired(headers.PICO, (parts.KEYPAD, parts.DISPLAY, parts.BATTERY)),
    "pico-meter": Wired(headers.PICO, _METER),
    # A stock image needs a WROVER, whose memory takes the default TX and RX.
    "esp32-meter": Wired(headers.ESP32, _METER, needs.WROVER_WIRING),
}


def drawing(name: str) -> str:
    board = WIRED[name]
    wiring = Wiring(name).defaults | board.moved
    notes = list(board.header.notes)
    if board.moved:
        options = " ".join(f"--wiring {pin}={gpio}" for pin, gpio in board.moved.items())
        notes.append(f"Install with {options} to match this drawing.")
    return sheet.draw(f"Headloss {name}: wiring", notes, board.header, board.parts, wiring)
