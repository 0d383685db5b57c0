"""The material that one of the user's own pipes is like."""

from ..page import Action, Back
from ..tables import pipes
from . import _pipes

if False:  # For the type checker.
    from ..page import Context, Page, Row


def page(values: dict, context: "Context") -> "Page":
    listed = pipes.every_pipe()
    rows: list[Row] = [
        Action(pipe.label, _pipes.changes(values, pipe.name, bore=values["bore"]), Back()) for pipe in listed
    ]
    return _pipes.materials_page(values, listed, rows, context)
