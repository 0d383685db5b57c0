"""Loads a screen, or other code that is seldom needed, and lets it go again.

A Pico has 240 KB of heap, and imported code lives in it. Were every screen that has ever been opened
to stay, with the tables and calculations behind it, little would be left for a job.
"""

import gc
import sys

if False:  # For the type checker.
    from typing import Any

# What a question may import as it goes, such as the one plumbing code that is in use.
_ON_DEMAND = ("headloss.calc.", "headloss.pictures.", "headloss.tables.")
_ROOM_FOR_A_SCREEN_BYTES = 30000  # And for the work on its keys, and a meter's log.


def is_heap_short() -> bool:
    return hasattr(gc, "mem_free") and gc.mem_free() < _ROOM_FOR_A_SCREEN_BYTES


class Borrowed:
    """A module of the package, such as "screens.menu", that is in the heap only while it is of use.

    Of several, the last that was borrowed must be the first to be released.
    """

    def __init__(self, name: str) -> None:
        self._name = "headloss." + name
        self._module: Any = None
        self._before: tuple = ()  # The modules that were there already.
        self._brought: list[str] = []  # Those that were imported for it, itself included.

    def module(self) -> "Any":
        if self._module is None:
            before = set(sys.modules)
            self._before = tuple(before)
            try:
                self._module = __import__(self._name, {}, {}, ("__name__",))
            finally:  # Even an import that ran out of heap has brought something.
                self._brought = [name for name in sys.modules if name not in before]
        return self._module

    def release(self) -> None:
        """Forget the modules, so that the next collection frees them. Only a board needs to."""
        if self._before and sys.implementation.name == "micropython" and sys.platform != "webassembly":
            # No set of all the names is made: this is also how a heap that has run out is freed.
            for name in [name for name in sys.modules if self._has_brought(name)]:
                package, _, child = name.rpartition(".")
                if hasattr(sys.modules.get(package), child):
                    delattr(sys.modules[package], child)
                del sys.modules[name]
        self._module = None
        self._before = ()
        self._brought = []

    def _has_brought(self, name: str) -> bool:
        return name in self._brought or (name.startswith(_ON_DEMAND) and name not in self._before)

    def __enter__(self) -> "Any":
        return self.module()

    def __exit__(self, *error: object) -> None:
        self.release()
