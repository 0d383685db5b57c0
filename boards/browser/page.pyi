"""What the web page hands to Python, as the module `page`. For the type checker; never deployed."""

decimal_mark: str
region: str  # Of the phone's locale, such as US. Empty if it is not known.

def ticks_ms() -> int:
    """Modulo 2**30, and unmoved when someone sets the phone's clock."""

def read(name: str) -> str | None:
    """None when nothing is saved under that name."""

def write(name: str, text: str) -> None:
    """Never fails: what the browser will not store, the page holds in memory, and says so."""

def show_view(json: str) -> None:
    """What `Instrument.view` returns."""

def show_answer(json: str, is_in_doubt: bool) -> None:
    """What `Instrument.answer` returns, ahead of the view that it is part of."""

def show_grid(json: str) -> None:
    """A list of [text, name of its style], one a row."""

def show_plot(json: str) -> None:
    """What `plot.describe` returns."""

def show_flow(text: str) -> None:
    """The demonstration's flow, for the slider's label."""
