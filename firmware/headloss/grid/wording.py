"""Each part of a page as a line of a given width."""

from .. import hardware, units
from ..page import BAD, GOOD, WARN, Action, Amount, Figure, Notice, Number, PipeRow, Select, Trend
from .text import first_that_fits, keeping_label, keeping_value, pair, tight

if False:  # For the type checker.
    from ..page import Page, PipeName, Row

STYLE_OF = {None: hardware.PLAIN, GOOD: hardware.GOOD, WARN: hardware.WARN, BAD: hardware.BAD}


class Wording:
    def __init__(self, page: "Page", chosen: units.Units) -> None:
        self._page = page
        self._units = chosen

    def value(self, value: str | Amount) -> str:
        return value if isinstance(value, str) else value.show(self._units)

    def item(self, item: "Row | Figure | Notice", width: int) -> str:
        """Anything that can be scrolled to."""
        if isinstance(item, (Number, Select)):
            page = self._page
            values = page.values if item.values is None else item.values
            shown = item.field.show(values, self._units, page.weight, item.default)  # type: ignore[arg-type]
            return keeping_value(item.label, item.short, shown, width)
        if isinstance(item, Figure):
            return self.figure(item, width)
        if isinstance(item, Notice):
            return self.notice(item, width)
        if isinstance(item, PipeRow):
            return self._pipe_row(item.pipe, width)
        value = item.value
        if callable(value):  # It is slow to find, so it is found once.
            item.value = value = value()
        value = self.value(value)
        label, short = item.label, item.short
        if item.number is not None:
            label = "%d %s" % (item.number, item.label)
            short = label if item.short is item.label else "%d %s" % (item.number, item.short)
        fit = keeping_label if isinstance(item, Action) else keeping_value
        return fit(label, short, value, width)

    def entry(self, row: Number, typed: str, width: int) -> str:
        unit = self._units.unit(row.field.kind) or row.field.suffix
        return keeping_value(row.label, row.short, units.with_unit(typed + "_", unit), width)

    def figure(self, figure: Figure, width: int) -> str:
        if isinstance(figure, Trend):
            return pair(figure.label, "%*s" % (figure.points, _bars(figure.amounts)), width)
        value = self.value(figure.value)
        if figure.aside:
            said = "%s %s" % (figure.label, value)
            return keeping_label(said, said, self.value(figure.aside), width)
        return keeping_value(figure.label, figure.short, value, width)

    def notice(self, notice: Notice, width: int, more: int = 0) -> str:
        """`more` notices follow, for which there is no line."""
        count = ""
        if more:
            count = (" (+%d)" if notice.figure else " +%d") % more  # After a number, +1 would read as a sum.
        return pair(notice.words.format(notice.figure) + count, "", width) or first_that_fits(
            width, notice.words.format(tight(notice.figure)) + count, notice.short + count
        )

    def _pipe_row(self, pipe: "PipeName", width: int) -> str:
        bore = self.value(pipe.bore or "")
        if pipe.size:
            name = "%s %s" % (pipe.label, pipe.size)
            if len(name) > width:
                name = "%s %s" % (pipe.short, pipe.size)
            return keeping_label(name, name, bore, width)
        if bore:
            return keeping_value(pipe.label, pipe.short, "ID " + bore, width)
        return keeping_value("Pipe", "Pipe", pipe.label, width)


def _bars(amounts: list[float]) -> str:
    """A graphic display draws chr(1) to chr(8) as bars of that many eighths."""
    highest = max(amounts + [0]) or 1
    return "".join([chr(1 + round(7 * amount / highest)) if amount else "_" for amount in amounts])
