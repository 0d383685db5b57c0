"""Watchdogs that can be called off, which `machine.WDT` alone cannot."""

import os

import machine

_TIMEOUT_MS = 8000  # An RP2040 can wait 8388 at most.
_LONGEST_MS = 1_000_000_000  # For an ESP32: 11 days. ESP-IDF puts four times this in a 32-bit register.

# The registers of a Pico's watchdog, from its base, and their bits.
_REASON = 0x08
_TIMED_OUT = 1
_SCRATCH4 = 0x1C
_ARMED_MARK = 0x6AB73121
_CLEAR_IN_CONTROL = 0x3000
_ENABLE = 1 << 30


class _Watchdog:
    bit: bool
    _timer: "machine.WDT | None" = None

    def start(self) -> None:
        self._timer = machine.WDT(timeout=_TIMEOUT_MS)
        self._timer.feed()

    def feed(self) -> None:
        if self._timer:
            self._timer.feed()


class Rp2Watchdog(_Watchdog):
    """`machine.reset` and the bootloader restart through the watchdog too, so `reset_cause` is no use.

    The Pico SDK leaves a mark in a scratch register when it arms the watchdog in earnest.
    """

    def __init__(self) -> None:
        self._base = 0x400D8000 if "RP2350" in os.uname().machine else 0x40058000
        timed_out = machine.mem32[self._base + _REASON] & _TIMED_OUT
        self.bit = bool(timed_out) and machine.mem32[self._base + _SCRATCH4] == _ARMED_MARK
        self.stop()  # The reason outlives a soft reset; without the mark it is not counted twice.

    def stop(self) -> None:
        machine.mem32[self._base + _CLEAR_IN_CONTROL] = _ENABLE
        machine.mem32[self._base + _SCRATCH4] = 0


class Esp32Watchdog(_Watchdog):
    """The port cannot disarm it, but can give it a new timeout, which outlives a soft reset."""

    def __init__(self) -> None:
        self.bit = machine.reset_cause() == machine.WDT_RESET

    def stop(self) -> None:
        machine.WDT(timeout=_LONGEST_MS).feed()
