"""Stand-ins for a board's parts. Each refuses what the real one could not do."""

from headloss.drivers.debounce import Debouncer
from headloss.drivers.memory import MemoryFiles
from headloss.hardware import BIG_BOTTOM, BRIGHT, PLAIN, WRAP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Clock:
    def __init__(self, now_us: int = 0) -> None:
        self.now_us = now_us
        self._ticks_ms = now_us // 1000 & WRAP

    def ticks_ms(self) -> int:
        return self._ticks_ms

    def sleep_ms(self, ms: int) -> None:
        self.now_us += ms * 1000
        self._ticks_ms = self.now_us // 1000 & WRAP


class Keys:
    def __init__(self, names: tuple[str, str, str, str]) -> None:
        self.names = names
        self.waiting: list[str] = []

    def read(self) -> str | None:
        return self.waiting.pop(0) if self.waiting else None


class Grid:
    def __init__(self, cols: int, rows: int, graphic: bool) -> None:
        self.cols, self.rows, self.graphic = cols, rows, graphic
        self.plugged_in = True
        self.lines: list[Any] = []  # Each its text and style.
        self.level = BRIGHT
        self.draws = 0

    def _answer(self) -> None:
        if not self.plugged_in:
            raise OSError(19)

    def start(self) -> None:
        self._answer()
        self.lines = [(" " * self.cols, PLAIN)] * self.rows
        self.level = BRIGHT

    def draw(self, row: int, text: str, style: int) -> None:
        self._answer()
        codes = text.encode()  # MicroPython is slow to make a string of each letter.
        lowest = 1 if self.graphic else ord(" ")
        fits = 0 <= row < self.rows and len(text) == self.cols
        if not (fits and lowest <= min(codes) and max(codes) <= ord("~")):
            raise SystemExit(
                "drawn outside the grid: %d %r" % (row, text)
            )  # The app must not recover from it.
        self.lines[row] = (text, style)
        self.draws += 1

    def light(self, level: int) -> None:
        self._answer()
        self.level = level

    def text(self) -> str:
        return "\n".join("" if style == BIG_BOTTOM else text.rstrip() for text, style in self.lines)


class Files(MemoryFiles):
    """`budget` is how many more bytes can be written; a write that exceeds it is torn."""

    def __init__(self) -> None:
        super().__init__()
        self.budget: int | None = None
        self.unreadable: tuple[str, ...] = ()
        self.unwritable: tuple[str, ...] = ()
        self.writes = 0

    def read(self, name: str) -> bytes | None:
        if name in self.unreadable:
            raise OSError(5)
        return super().read(name)

    def write(self, name: str, data: bytes, append: bool = False) -> None:
        self.writes += 1
        if name in self.unwritable:
            raise OSError(5)
        super().write(name, data[: self.budget], append)
        if self.budget is not None:
            room, self.budget = self.budget, max(0, self.budget - len(data))
            if room < len(data):
                raise OSError(28)


class Counter:
    """The firmware's own debouncer, fed with given edges or with a steady square wave."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._level = 1
        self.debouncer = Debouncer(1, 0, 0)
        self.extra = 0  # Pulses that skip the debouncer, for runs too long to make every edge.
        self._half_us = self._next_us = 0.0

    def rest_at(self, level: int) -> None:
        """As if it had always been at this level."""
        self._level = level
        self.extra += self.debouncer.count
        self.debouncer = Debouncer(level, self._clock.now_us & WRAP, self.debouncer.debounce_us)

    def edge(self, level: int, time_us: int) -> None:
        self._level = level
        self.debouncer.edge(level, time_us & WRAP)

    def run_at(self, hz: float) -> None:
        self._half_us = 500000 / hz if hz else 0.0
        self._next_us = self._clock.now_us + self._half_us

    def start(self, debounce_us: int) -> None:
        self.debouncer.debounce_us = debounce_us

    def read(self) -> int:
        while self._half_us and self._next_us <= self._clock.now_us:
            self.edge(1 - self._level, int(self._next_us))
            self._next_us += self._half_us
        self.debouncer.settle(self._clock.now_us & WRAP)
        return self.debouncer.count + self.extra & WRAP


class Loops:
    def __init__(self) -> None:
        self.currents_ma: list[float | None] = [4.0, 4.0, 4.0]  # None is a converter that does not answer.

    def milliamps(self, channel: int) -> float:
        current_ma = self.currents_ma[channel]
        if current_ma is None:
            raise OSError(19)
        return current_ma


class Serial:
    def __init__(self) -> None:
        self.line: tuple[int, str, int] | None = None
        self.incoming = self.sent = b""

    def start(self, baud: int, parity: str, stop_bits: int) -> None:
        self.line = (baud, parity, stop_bits)

    def read(self) -> bytes | None:
        data, self.incoming = self.incoming, b""
        return data or None

    def write(self, data: bytes) -> None:
        self.sent += data


class Watchdog:
    def __init__(self) -> None:
        self.bit = self.armed = False
        self.feeds = 0

    def start(self) -> None:
        self.armed = True

    def feed(self) -> None:
        self.feeds += 1

    def stop(self) -> None:
        self.armed = False


class Output:
    level = 0

    def value(self, level: int) -> None:
        self.level = level


class MeterParts:
    link: "Any" = None

    def __init__(self, clock: Clock) -> None:
        self.counter = Counter(clock)
        self.loops = Loops()
        self.serial = Serial()
        self.watchdog = Watchdog()
        self.alarm = Output()
