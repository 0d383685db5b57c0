"""For a long run on MicroPython. The firmware collects often, to keep a board's heap in one piece, and that
would take most of the run's time."""

import gc

import headloss.app


class _WithNoThreshold:
    collect = gc.collect
    mem_free = gc.mem_free


def only_when_full():
    headloss.app.gc = _WithNoThreshold
