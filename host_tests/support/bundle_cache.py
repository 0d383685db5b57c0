"""Has a run of the tests read and compile each of the checkout's own modules only once."""

import functools

from headloss_tools import layout
from headloss_tools.device import bundle

_CHECKOUT = (layout.PACKAGE, layout.BOARDS, layout.MAIN)


def install():
    """What a test lays out for itself may change from one call to the next, and is never kept."""
    modules, compiled = bundle.modules, bundle.compiled
    kept_modules, kept_compiled = functools.cache(modules), functools.cache(compiled)

    def modules_once(board_name):
        is_checkout = (layout.PACKAGE, layout.BOARDS, layout.MAIN) == _CHECKOUT
        return dict(kept_modules(board_name)) if is_checkout else modules(board_name)

    def compiled_once(source):
        is_checkout = any(map(source.is_relative_to, _CHECKOUT))
        return kept_compiled(source) if is_checkout else compiled(source)

    bundle.modules, bundle.compiled = modules_once, compiled_once
