"""A 20x4 HD44780 behind a PCF8574 (P0 RS, P1 RW, P2 E, P3 light, P4-7 data), at 100 kHz."""

from time import sleep_ms

from micropython import const

from .changes import changed

if False:  # For the type checker.
    from machine import I2C

_COMMAND = const(0)
_TEXT = const(1)
_ENABLE = const(4)
_LIGHT = const(8)


class Hd44780:
    cols = 20
    rows = 4
    graphic = False

    def __init__(self, i2c: "I2C", address: int) -> None:
        self._i2c = i2c
        self._address = address
        self._shown: dict = {}
        self._light = _LIGHT

    def start(self) -> None:
        self._shown = {}
        self._light = _LIGHT
        self._send(_COMMAND, b"")  # A missing display fails here, before the waiting.
        sleep_ms(50)
        # Three times "8 bits", then "4 bits", reaches 4-bit mode from any state, even mid-byte.
        for nibble in b"\x30\x30\x30\x20":
            self._i2c.writeto(self._address, bytes((nibble | _ENABLE, nibble)))
            sleep_ms(5)
        self._send(_COMMAND, b"\x28\x0c\x06\x01")  # Two lines; on; left to right; clear.
        sleep_ms(5)

    def draw(self, row: int, text: str, style: int) -> None:
        codes = text.encode()[:20]
        first, end = changed(self._shown, row, codes, 0)
        if first < end:
            self._send(_COMMAND, bytes((b"\x80\xc0\x94\xd4"[row] + first,)))  # Where each row starts.
            self._send(_TEXT, codes[first:end])

    def light(self, level: int) -> None:
        """The light has no half-way, and many panels cannot be read without it, so DIM keeps it."""
        self._light = _LIGHT if level else 0
        self._send(_COMMAND, b"\x0c" if level else b"\x08")

    def _send(self, register: int, data: bytes) -> None:
        # Two bytes on the bus outlast the 37 us that the chip needs for each character.
        lines = register | self._light
        out = bytearray((lines,))  # RS settles before E rises.
        for byte in data:
            for nibble in byte & 0xF0, byte << 4 & 0xF0:
                out.append(lines | nibble | _ENABLE)
                out.append(lines | nibble)
        self._i2c.writeto(self._address, out)
