"""The material for What size?, which then finds the size itself."""

from ..page import Action, Back
from ..tables import pipes
from . import _pipes

if False:  # For the type checker.
    from ..page import Context, Page, Row


def page(values: dict, context: "Context") -> "Page":
    listed = [pipe for pipe in pipes.every_pipe() if pipe.has_sizes]
    back = Back()
    rows: list[Row] = [  # The largest size stands if none fits.
        Action(pipe.label, _pipes.changes(values, pipe.name, pipe.largest), back, to_focus=True)
        for pipe in listed
    ]
    return _pipes.materials_page(values, listed, rows, context)
