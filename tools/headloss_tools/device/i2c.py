"""What answers on a board's I2C bus, set against what its wiring expects."""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import dataclass

from headloss_tools.device import link
from headloss_tools.wiring_drawing.headers import PICO

# The PicoCalc's keyboard controller can reset the machine or blank its screen, so it is never addressed.
_PICOCALC_KEYBOARD = 0x1F
_ADDRESSES = [address for address in range(0x08, 0x78) if address != _PICOCALC_KEYBOARD]
_SLOWEST_HZ = 10_000  # The PicoCalc's.

# Runs on the board. A probe is an address with no data, as in MicroPython's own `scan`.
_HELPERS = """
def _bus_of_app():
    parts = getattr(app, "board", None)
    loops = getattr(getattr(parts, "meter", None), "loops", None)
    for part in (getattr(parts, "display", None), getattr(parts, "keys", None), loops):
        if hasattr(part, "_i2c"):
            return part._i2c
def _new_bus(sda, scl, freq):
    from machine import Pin, SoftI2C
    sda, scl = [Pin(number, Pin.IN, Pin.PULL_UP) for number in (sda, scl)]  # Else a bare pin reads as low.
    return SoftI2C(sda=sda, scl=scl, freq=freq)
def _probe(bus, addresses):
    import errno
    found = []
    for address in addresses:
        try:
            bus.writeto(address, b"")
            found.append(address)
        except OSError as error:
            if error.args[0] == errno.ETIMEDOUT:
                return None
    return found
"""


@dataclass(frozen=True)
class Scan:
    pins: str
    addresses: list[int]
    is_stuck: bool


@dataclass(frozen=True)
class _Part:
    name: str
    usual_address: int
    addresses: tuple[int, ...]  # All that its jumpers can give it.


_OLED = _Part("OLED display", 0x3C, (0x3C, 0x3D))
_LCD = _Part("HD44780 display", 0x27, (*range(0x20, 0x28), *range(0x38, 0x40)))
# By the name in the wiring, then by its value there.
_PARTS = {
    "display": {"ssd1306": _OLED, "sh1106": _OLED, "hd44780": _LCD},
    "adc": {"ads1115": _Part("ADS1115", 0x48, (0x48, 0x49, 0x4A, 0x4B))},
}


def scan(board: link.Link, wiring: dict[str, object]) -> Scan | None:
    """None if there is no bus. The app's own is used as it is: a new one would take its pins from it."""
    board.run(_HELPERS)
    sda, scl = wiring.get("sda_pin"), wiring.get("scl_pin")
    if board.has_app:
        bus = "_bus_of_app()"
        if board.value(f"{bus} is None"):
            return None
        # The firmware falls back on its own pins if it cannot use those of the wiring.
        pins = dict(re.findall(r"(sda|scl)=(\d+)", board.value(f"repr({bus})")))
        sda, scl = pins.get("sda", sda), pins.get("scl", scl)
    elif sda is None or scl is None:
        return None
    else:
        bus = f"_new_bus({sda}, {scl}, {_SLOWEST_HZ})"
    found = board.value(f"_probe({bus}, {bytes(_ADDRESSES)!r})")
    is_stuck = found in (None, _ADDRESSES)  # SCL held low times out, and SDA held low looks like a yes.
    where = f"SDA on {_pin(board, sda)}, SCL on {_pin(board, scl)}"
    return Scan(where, [] if is_stuck else found, is_stuck)


def _pin(board: link.Link, gpio: object) -> str:
    """As the drawings have it, since on a Pico GP4 is not the fourth pin."""
    if board.platform == "rp2":
        with contextlib.suppress(ValueError):
            return f"GP{gpio} (pin {PICO.find(gpio)[0].number})"
    return f"GPIO {gpio}"


def problems(found: Scan, wiring: dict[str, object], deploy: str) -> list[str]:
    """Each with its remedy. `deploy` is the command for this board."""
    if found.is_stuck:
        return [
            f"An I2C wire is held low ({found.pins}). Look for a short to ground, or a part with no power."
        ]
    return [
        f"The {part.name} does not answer at 0x{address:02X}. {_remedy(found, role, part, deploy)}"
        for role, part, address in _silent(found, wiring)
    ]


def misses_display(found: Scan, wiring: dict[str, object]) -> bool:
    """If so, `problems` says why."""
    return any(role == "display" for role, _, _ in _silent(found, wiring))


def _silent(found: Scan, wiring: dict[str, object]) -> Iterator[tuple[str, _Part, object]]:
    """Each part that is wired to the bus and does not answer: its role, itself and its address."""
    for role, kinds in _PARTS.items():
        if part := kinds.get(str(wiring.get(role))):
            address = wiring.get(f"{role}_address") or part.usual_address
            if address not in found.addresses:
                yield role, part, address


def _remedy(found: Scan, role: str, expected: _Part, deploy: str) -> str:
    for address in found.addresses:
        # An address that two kinds can have is taken for the first, which is the commoner.
        kind = next((kind for kind, part in _PARTS[role].items() if address in part.addresses), None)
        if not kind:
            continue
        part = _PARTS[role][kind]
        options = "" if part is expected else f"--wiring {role}={kind} "
        options += f"--wiring {role}_address=0x{address:02X}"
        return f"What looks like an {part.name} answers at 0x{address:02X}. Run: {deploy} {options}"
    if found.addresses:
        return "Other parts answer, so check this one's own four wires."
    return (
        f"Nothing answers: check its power, its ground, and that the wires are not swapped ({found.pins}). "
        "If you chose other pins, deploy again with --wiring for sda_pin and scl_pin: see docs/deploy.md."
    )
