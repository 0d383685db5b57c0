"""The self-test: whether each part of the board works."""

from ..page import BAD, LIST, Link, Notice, Page, Row, numbered

if False:  # For the type checker.
    from ..interfaces import Files
    from ..page import Context

_FILE = "self-test"
_OK = "OK"
_ENOSPC = 28


def start(context: "Context") -> dict:
    return {"storage": _try_storage(context.board.files)}


def page(values: dict, context: "Context") -> Page:
    percent = context.battery()
    rows = [
        _trial("Keys", "keys"),
        _trial("Display", "display"),
        Row("Storage", values["storage"]),
        Row("Battery", "unknown" if percent is None else "%d%%" % percent),
        Link("Chart answers", "self_test_charts"),
    ]
    if context.meter:
        rows.append(Link("Sensor inputs", "meter.self_test_sensors"))
    warnings = []
    if values["storage"] != _OK:
        warnings.append(Notice("Storage cannot save", "CANNOT SAVE", BAD))
    if context.board.ignored:
        warnings.append(Notice("Check wiring.json", "WIRING"))
    return Page("Self-test", numbered(rows), warnings=warnings, kind=LIST)


def _trial(label: str, name: str) -> Row:
    row = Row(label)
    row.trial = name
    row.note = "Tested only from the keypad"
    return row


def _try_storage(files: "Files") -> str:
    """In a file of its own, which is left empty. Under 512 bytes, littlefs would give it no block."""
    try:
        for data in bytes(range(32, 127)) * 8, b"":
            files.write(_FILE, data)
            if files.read(_FILE) != data:
                return "MISREADS"
    except OSError as error:
        return "FULL" if error.args[:1] == (_ENOSPC,) else "FAULTY"
    return _OK
