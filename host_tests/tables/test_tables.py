from fractions import Fraction
from importlib import import_module

import pytest
from fluids import fittings as crane
from fluids.piping import schedule_lookup
from iapws import IAPWS95
from scipy import constants

from headloss import InputError, units
from headloss.tables import fittings, hunter, pipes, water
from headloss_tools import layout


def nominal(size):
    return float(sum(map(Fraction, size.split("-"))))


@pytest.mark.parametrize(
    ("name", "schedule"),
    [
        ("pvc-sch40", "40D1785"),
        ("pvc-sch80", "80D1785"),
        ("pvc-sch40-drain", "40D1785"),
        ("pvc-class125", "DR325D2241"),
        ("pvc-class160", "DR26D2241"),
        ("pvc-class200", "DR21D2241"),
        ("pvc-class315", "DR135D2241"),
        ("steel-sch40", "40D1785"),  # The same dimensions; fluids' "40" is rounded to metric.
        ("steel-black", "40D1785"),
        ("pe-sidr", "40D1785"),
    ],
)
def test_bores_agree_with_fluids(name, schedule):
    sizes, bores_mm, _, _ = schedule_lookup[schedule]
    pipe = pipes.find(name)
    for size in pipe.sizes:
        if name == "pvc-class125" and size in ("1", "1-1/4", "1-1/2"):
            continue  # The chart's own bores, with walls under the standard's least: see docs/pipes.md.
        assert pipe.bore_m(size) * 1000 == pytest.approx(bores_mm[sizes.index(nominal(size))], rel=0.002), (
            size
        )


# Walls from the sources in docs/pipes.md. Copper tube sizes are 1/8 in larger outside than their name.
@pytest.mark.parametrize(
    ("name", "walls"),
    [
        ("copper-k", ".049 .049 .065 .065 .065 .072 .083 .095 .109 .134 .160 .192"),
        ("copper-l", ".035 .040 .045 .050 .055 .060 .070 .080 .090 .110 .125 .140"),
        ("copper-m", ".025 .028 .032 .035 .042 .049 .058 .065 .072 .095 .109 .122"),
        ("cpvc-cts", ".068 .080 .102 .125 .148 .193"),
        ("mdpe", "2.4 2.45 3.1 3.7 4.8 6.05"),  # The maker rounds two of these walls up.
        ("multilayer", "2 2 2.5 3 3.5 4 4.5"),
        ("ppr-sdr6", "3.4 4.2 5.4 6.7 8.3 10.5 12.5 15 18.3"),
        ("ppr-sdr11", "1.9 2.3 2.9 3.7 4.6 5.8 6.8 8.2 10"),
        ("pex-metric", "1.5 1.9 2.3 2.9 3.7 4.6 5.8"),
        ("pex-metric-thick", "2.2 2.8 3.5 4.4 5.5 6.9 8.7"),
        ("stainless-press", "1 1 1.2 1.2 1.5 1.5 1.5 2 2 2"),
        ("pvc-u-pn10", "1.8 2 2.4 3 3.6 4.3 4.2 4.8 5.4 6.2 7.7 8.6 9.6 12.1"),
        ("copper-en1057", ".6 .6 .6 .7 .9 .9 1.2 1.2 1.2 1.2 1.5 1.5"),
        (
            "pe100-sdr11",
            "2 2.3 3 3.7 4.6 5.8 6.8 8.2 10 11.4 12.7 14.6 16.4 18.2 20.5 22.7 25.4 28.6 32.2 36.3 40.9 45.4 "
            "50.8 57.2",
        ),
        (
            "pe100-sdr17",
            "2 2.4 3 3.8 4.5 5.4 6.6 7.4 8.3 9.5 10.7 11.9 13.4 14.8 16.6 18.7 21.1 23.7 26.7 29.7 33.2 37.4",
        ),
    ],
)
def test_a_bore_is_the_outside_less_two_walls(name, walls):
    pipe = pipes.find(name)
    scale, extra = (0.0254, 0.125) if pipe.unit == "in" else (0.001, 0)
    for size, wall in zip(pipe.sizes, walls.split(), strict=True):
        assert pipe.bore_m(size) == pytest.approx((nominal(size) + extra - 2 * float(wall)) * scale), size


def test_en_10255s_bores_are_its_outsides_less_its_medium_walls():
    outsides = (21.3, 26.9, 33.7, 42.4, 48.3, 60.3, 76.1, 88.9, 114.3)
    walls = (2.6, 2.6, 3.2, 3.2, 3.2, 3.6, 3.6, 4, 4.5)
    pipe = pipes.find("steel-en10255")
    bores = [outside - 2 * wall for outside, wall in zip(outsides, walls, strict=True)]
    assert [1000 * pipe.bore_m(size) for size in pipe.sizes] == pytest.approx(bores)


def test_pex_bores_are_a_little_under_sdr_9_at_least_wall():
    pex = pipes.find("pex")
    assert pex.bore_m("3/4") == pytest.approx(0.671 * 0.0254)
    for size in pex.sizes:
        outside = nominal(size) + 0.125
        assert 0.97 < pex.bore_m(size) / 0.0254 / (outside - 2 * max(0.07, outside / 9)) < 1


@pytest.mark.parametrize("name", pipes.names())
def test_bores_rise_as_sizing_assumes(name):
    pipe = pipes.find(name)
    bores = [pipe.bore_m(size) for size in pipe.sizes]
    assert bores == sorted(set(bores))
    assert len(pipe.label) <= 12


@pytest.mark.parametrize(
    ("name", "service", "temp_c", "limits"),
    [
        ("copper-l", "cold", 15, (0, 8 * 0.3048)),
        ("copper-l", "hot", 15, (0, 5 * 0.3048)),
        ("copper-l", "cold", 60, (0, 5 * 0.3048)),
        ("copper-l", "hot", 70, (0, 3 * 0.3048)),
        ("pvc-sch40", "cold", 15, (0, 5 * 0.3048)),
        ("pex", "cold", 15, (0, 8 * 0.3048)),
        ("ppr-fibre", "cold", 15, (1, 3)),
        ("ppr-fibre", "suction", 15, (0.5, 1)),
    ],
)
def test_published_velocity_limits(name, service, temp_c, limits):
    assert pipes.find(name).velocity_limits(service, temp_c) == pytest.approx(limits)


@pytest.mark.parametrize("temp_c", [0.01, *range(2, 100, 4), 100])
def test_water_against_iapws(temp_c):
    real = IAPWS95(T=temp_c + 273.15, P=0.101325 if temp_c < 100 else 0.102)  # Just kept from boiling.
    assert water.density(temp_c) == pytest.approx(real.rho, rel=0.0005)
    assert water.viscosity(temp_c) == pytest.approx(real.nu, rel=0.005)


def test_fittings_against_crane():
    table = {fitting.name: (fitting.bores, fitting.k) for fitting in fittings.TABLE}
    d = 0.05
    ks = {
        "gate": crane.K_gate_valve_Crane(d, d, 0),
        "ball": crane.K_ball_valve_Crane(d, d, 0),
        "globe": crane.K_globe_valve_Crane(d, d),
        "check": crane.K_swing_check_valve_Crane(d, angled=True),
    }
    assert {name: table[name][0] for name in ks} == pytest.approx(
        {n: k / crane.ft_Crane(d) for n, k in ks.items()}
    )
    assert [table[name][0] for name in ("elbow90", "elbow45", "tee-run", "tee-branch")] == [30, 16, 20, 60]
    assert (table["entry"][1], table["exit"][1]) == (
        crane.entrance_sharp(method="Crane"),
        crane.exit_normal(),
    )


@pytest.mark.parametrize(
    ("load", "tank", "valve"),
    [
        (5, 9.4, 15),
        (10, 14.6, 27),
        (20, 19.6, 35),
        (55, 30.55, 52),
        (100, 43.5, 67.5),
        (750, 170, 177),
        (5000, 593, 593),
    ],
)
def test_hunters_curve(load, tank, valve):
    assert (hunter.Curve(False).gpm(load), hunter.Curve(True).gpm(load)) == pytest.approx((tank, valve))


def test_hunters_curve_rises_and_is_not_extended():
    for valves, first in (False, 1), (True, 5):
        curve = hunter.Curve(valves)
        flows = [curve.gpm(load) for load in range(first, 5001)]
        assert [curve.fixture_units(flow) for flow in flows] == pytest.approx(range(first, 5001))
        assert flows == sorted(set(flows))
        for load in first - 0.1, 5001:
            with pytest.raises(InputError, match=f"{first} to 5000"):
                curve.gpm(load)


@pytest.mark.parametrize(
    ("kind", "unit", "si"),
    [
        ("flow", "gpm", constants.gallon_US / 60),
        ("flow", "UK gpm", constants.gallon_imp / 60),
        ("flow", "L/s", constants.litre),
        ("flow", "L/min", constants.litre / 60),
        ("flow", "m3/h", 1 / constants.hour),
        ("flow", "cfs", constants.foot**3),
        ("length", "ft", constants.foot),
        ("bore", "in", constants.inch),
        ("velocity", "ft/s", constants.foot),
        ("pressure", "psi", constants.psi),
        ("pressure", "bar", constants.bar),
        ("pressure", "mbar", constants.bar / 1000),
        ("pressure", "kPa", 1000),
        ("pressure", "ft", 999.1026 * constants.g * constants.foot),
        ("temp", "F", constants.convert_temperature(1, "F", "C")),
        ("slope", "in/ft", constants.inch / constants.foot),
        ("volume", "UK gal", constants.gallon_imp),
    ],
)
def test_units_against_scipy(kind, unit, si):
    assert units.to_si(kind, 1, unit) == pytest.approx(si)
    assert units.from_si(kind, si, unit) == pytest.approx(1)


@pytest.mark.parametrize(
    ("amount", "text"),
    [
        (0, "0"),
        (2.4, "2.40"),
        (9.996, "10.0"),
        (0.9996, "1.00"),
        (26543, "26500"),
        (-0.03124, "-0.0312"),
        (3e9, "3.0e+09"),
    ],
)
def test_three_significant_figures(amount, text):
    assert units.number(amount) == text


def test_the_index_has_each_pipe_of_the_catalogue_once():
    groups = [path.stem for path in (layout.PACKAGE / "tables" / "catalogue").glob("[!_]*.py")]
    listed = [pipe for group in groups for pipe in import_module("headloss.tables.catalogue." + group).PIPES]
    assert sorted(pipe.name for pipe in listed) == sorted(pipes.names())
    assert all(pipes.find(pipe.name) is pipe for pipe in listed)
