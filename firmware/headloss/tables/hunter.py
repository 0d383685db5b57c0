"""Hunter's curve, as tabulated in the International Plumbing Code, Table E103.3(3)."""

from .. import InputError

# Each load in water supply fixture units, beside its peak demand in US gpm.
# fmt: off
_FLUSH_TANKS = (
    (1, 3), (2, 5), (3, 6.5), (4, 8), (5, 9.4), (6, 10.7), (7, 11.8), (8, 12.8), (9, 13.7), (10, 14.6),
    (11, 15.4), (12, 16), (13, 16.5), (14, 17), (15, 17.5), (16, 18), (17, 18.4), (18, 18.8), (19, 19.2),
    (20, 19.6), (25, 21.5), (30, 23.3), (35, 24.9), (40, 26.3), (45, 27.7), (50, 29.1), (60, 32), (70, 35),
    (80, 38), (90, 41), (100, 43.5), (120, 48), (140, 52.5), (160, 57), (180, 61), (200, 65), (225, 70),
    (250, 75), (275, 80), (300, 85), (400, 105), (500, 124), (750, 170), (1000, 208), (1250, 239),
    (1500, 269), (1750, 297), (2000, 325), (2500, 380), (3000, 433), (4000, 525), (5000, 593),
)
_FLUSH_VALVES = (
    (5, 15), (6, 17.4), (7, 19.8), (8, 22.2), (9, 24.6), (10, 27), (11, 27.8), (12, 28.6), (13, 29.4),
    (14, 30.2), (15, 31), (16, 31.8), (17, 32.6), (18, 33.4), (19, 34.2), (20, 35), (25, 38), (30, 42),
    (35, 44), (40, 46), (45, 48), (50, 50), (60, 54), (70, 58), (80, 61.2), (90, 64.3), (100, 67.5),
    (120, 73), (140, 77), (160, 81), (180, 85.5), (200, 90), (225, 95.5), (250, 101), (275, 104.5),
    (300, 108), (400, 127), (500, 143), (750, 177), (1000, 208), (1250, 239), (1500, 269), (1750, 297),
    (2000, 325), (2500, 380), (3000, 433), (4000, 525), (5000, 593),
)
# fmt: on
# The columns.
_UNITS = 0
_GPM = 1


class Curve:
    """Straight lines between the table's rows."""

    def __init__(self, flush_valves: bool) -> None:
        self._rows: tuple = _FLUSH_VALVES if flush_valves else _FLUSH_TANKS
        self.least_units: int = self._rows[0][_UNITS]
        self.most_units: int = self._rows[-1][_UNITS]

    def gpm(self, fixture_units: float) -> float:
        if not self.least_units <= fixture_units <= self.most_units:
            raise InputError("Fixture units: %d to %d" % (self.least_units, self.most_units))
        return self._follow(fixture_units, _UNITS, _GPM)

    def fixture_units(self, gpm: float) -> float:
        """The most that this flow serves: none below the table, and its last row beyond it."""
        if gpm < self._rows[0][_GPM]:
            return 0
        return self._follow(min(gpm, self._rows[-1][_GPM]), _GPM, _UNITS)

    def _follow(self, amount: float, given: int, sought: int) -> float:
        """From one column to the other."""
        at = 1
        while self._rows[at][given] < amount:
            at += 1
        before, after = self._rows[at - 1], self._rows[at]
        share = (amount - before[given]) / (after[given] - before[given])
        return float(before[sought] + share * (after[sought] - before[sought]))
