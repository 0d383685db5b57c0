"""Figures are the Hazen-Williams chart's for Sch 40 PVC, unless a test says otherwise."""

import pytest

from headloss.hardware import BRIGHT, DARK, DIM
from headloss.screens import _parts
from headloss.tables import pipes
from support.reading import mark, pad, row


def test_it_opens_on_a_worked_example(handheld):
    assert "3.71 ft/s" in handheld.screen and "OK" in handheld.screen
    assert row(handheld, "Total loss") == "Total loss 2.40 psi"


def test_typing_a_flow_updates_the_answer(handheld):
    handheld.press("2 0 ENTER")
    assert "7.42 ft/s" in handheld.screen and "TOO FAST" in handheld.screen


def test_total_and_per_100_are_labelled_apart_and_another_flow_takes_one_key(handheld):
    handheld.press("DOWN 3 7 ENTER 2 0 ENTER")
    assert row(handheld, "Total") == "Total loss 3.20 psi"
    assert row(handheld, "Per") == "Per 100 ft 8.66 psi"


def test_any_listed_pipe_flow_and_length_take_20_keys_at_most(handheld):
    for number, name in zip([*range(1, 22), *range(30, 99)], pipes.names(), strict=False):
        for size in pipes.find(name).sizes:
            handheld.files.contents.clear()
            handheld.power_on()
            digits = filter(str.isdigit, "012" if size == "12" else size)
            keys = ["UP", "ENTER", *str(number), "ENTER", *digits, "ENTER", *"45", "DOWN", *"67", "ENTER"]
            handheld.press(" ".join(keys))
            assert len(keys) <= 20
            assert handheld.app.saved.sheet == {
                "pipe": name,
                "size": size,
                "flow": "45 gpm",
                "length": "67 ft",
            }


def test_pe_32_shows_its_26_mm_bore(handheld):
    handheld.press("MENU 9 ENTER ENTER 2 ENTER MENU 1 ENTER UP ENTER 1 6 ENTER 3 2")
    assert row(handheld, "32") == "32 ID 26.0 mm"
    handheld.press("ENTER UP")
    assert row(handheld, "PE") == "PE SDR11 32 26.0 mm"


def test_part_of_a_size_picks_nothing(handheld):
    handheld.press("UP ENTER 2 0 ENTER 4 ENTER")
    assert handheld.app.saved.sheet["pipe"] == "pvc-sch40"


def test_pvc_o_takes_a_typed_bore(handheld):
    handheld.press("UP ENTER 1 8 ENTER 4 . 2 ENTER DOWN DOWN ENTER")
    assert (row(handheld, "Method"), row(handheld, "Bore")) == ("Method Lamont", "Bore 4.200 in")


def test_a_c_never_becomes_a_roughness_nor_follows_to_another_material(handheld):
    handheld.press("DOWN DOWN ENTER DOWN 1 0 0 ENTER")
    assert row(handheld, "Per 100") == "Per 100 ft 5.08 psi"  # As the chart's steel.
    mark(handheld, "By")
    handheld.press("ENTER 2 ENTER")
    assert row(handheld, "Rough").endswith("0.0015 mm")
    handheld.press("MENU 1 ENTER UP ENTER 8 ENTER 1 ENTER DOWN DOWN ENTER")
    assert row(handheld, "C factor") == "C factor 140"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("- 5 ENTER", "Flow must be 0 gpm"),
        (". ENTER", "not a number"),
        ("1 . 2 . 3 DOWN", "not a number"),
        ("1 2 3 4 5 6 7 8 9 0 1 ENTER", "Too many digits"),
        ("DOWN DOWN DOWN DOWN 2 1 3 ENTER", "32 F to 212 F"),
        ("DOWN ENTER MENU", "Length is needed"),
    ],
)
def test_a_bad_entry_gets_a_message_and_the_old_value_stays(handheld, keys, message):
    before = dict(handheld.app.saved.sheet)
    handheld.press(keys)
    assert message in " ".join(handheld.screen.split())
    assert handheld.app.saved.sheet == before


def test_deleting_every_digit_keeps_the_old_value(handheld):
    before = handheld.screen
    handheld.press("4 2 BACK BACK")
    assert handheld.screen == before


def test_no_flow_loses_nothing(handheld):
    handheld.press("0 ENTER")
    assert row(handheld, "Total") == "Total loss 0 psi"


def test_a_typed_velocity_gives_the_flow(handheld):
    handheld.press("ENTER 2 ENTER 7 . 4 2 4 ENTER")
    assert ">Velocity" in handheld.screen and "20.0 gpm" in handheld.screen


def test_one_unit_changes_alone_and_a_preset_changes_all(handheld):
    handheld.press("MENU 9 ENTER" + " DOWN" * 5 + " ENTER 5 ENTER MENU 1 ENTER")
    assert (row(handheld, "Flow"), row(handheld, "Total")) == ("Flow 10 gpm", "Total loss 5.54 ft")
    handheld.press("MENU 9 ENTER ENTER 1 ENTER MENU 1 ENTER")
    assert row(handheld, "Total") == "Total loss 2.40 psi"


def test_too_fast_and_a_misleading_chart_show_together(handheld):
    handheld.press("UP ENTER 7 ENTER 1 ENTER 2 0 ENTER")
    assert "TOO FAST +1" in handheld.screen or "TOO FAST" in handheld.screen and "high" in handheld.screen
    assert row(handheld, "Chart") == "Chart is 31% high"


def test_sizing_names_the_limit_broken_and_carries_the_size_back(handheld):
    handheld.press("MENU 2 ENTER 2 0 ENTER")
    assert row(handheld, '1"').startswith('1" too fast') and row(handheld, "USE").startswith('USE 1-1/4"')
    handheld.press("DOWN DOWN DOWN 2 ENTER")
    assert row(handheld, '1-1/4"').startswith('1-1/4" loses') and 'USE 1-1/2"' in handheld.screen
    mark(handheld, "Use")
    handheld.press("ENTER")
    assert "1.08 psi" in handheld.screen
    handheld.press("MENU 2 ENTER 9 0 0 0 ENTER")
    assert row(handheld, "NO") == "NO SIZE FITS" and row(handheld, '12"').startswith('12" too fast')


def test_too_little_pressure_shows_everywhere_until_it_is_cleared(handheld):
    handheld.press("MENU 3 ENTER 6 DOWN 1 0 ENTER")  # 2.40 psi of friction and 4.33 of height.
    assert row(handheld, "Outlet").startswith("Outlet -0.73") and "NO PRESSURE LEFT" in handheld.screen
    handheld.press("MENU 2 ENTER")
    assert 'USE 1-1/4"' in handheld.screen and row(handheld, '1"') == '1" no pressure'
    handheld.press("MENU 1 ENTER UP ENTER ENTER 1 ENTER")
    assert "NO PRESSURE" in handheld.screen
    handheld.press("MENU 3 ENTER ENTER MENU MENU 1 ENTER")
    assert "PRESSURE" not in handheld.screen and "with rise 10 ft" in handheld.screen


@pytest.mark.parametrize("slope", ["1 ENTER . 1 2", "2 ENTER 1", "3 ENTER 1 0", "4 ENTER 1 0 0"])
def test_a_drains_slope_in_each_unit(handheld, slope):
    handheld.press("MENU 9 ENTER ENTER 2 ENTER MENU 4 ENTER 5 ENTER DOWN DOWN ENTER " + slope + " ENTER")
    assert row(handheld, "Flow") == "Flow 20.0 L/s"  # The table's 160 at 10/1000.


def test_an_overflowing_drain_says_by_how_much_and_finds_a_size(handheld):
    handheld.press("MENU 9 ENTER ENTER 2 ENTER MENU 4 ENTER DOWN ENTER 2 ENTER 3 0 ENTER")
    assert "OVERFLOWS by 8.47" in handheld.screen
    handheld.press("DOWN DOWN ENTER ENTER")
    assert handheld.app.saved.state["drain"]["size"] == "200" and "OK" in handheld.screen


def test_twenty_jobs_of_twelve_sections_survive_power_off(handheld):
    for job in range(1, 21):
        handheld.press(f"MENU 5 ENTER {' '.join(str(job))} ENTER" + " ENTER BACK DOWN" * 12)
    handheld.wait(1100)
    handheld.power_on()
    for job in 1, 20:
        handheld.press(f"MENU 5 ENTER {' '.join(str(job))} ENTER")
        assert row(handheld, "Total") == "Total loss 28.8 psi"
    mark(handheld, "Delete")
    handheld.press("ENTER ENTER")  # Delete? No.
    assert len(handheld.app.navigator.page.values["sections"]) == 12
    handheld.press("ENTER 2 ENTER")
    assert row(handheld, "Job 20") == "Job 20 empty"


def test_a_section_copies_the_flow_of_a_typed_loss(handheld):
    handheld.press("ENTER 3 ENTER 8 . 6 6 ENTER MENU 5 ENTER ENTER ENTER")
    assert row(handheld, "Flow").startswith("Flow 20")


def test_eight_own_pipes_are_kept_and_can_be_picked(handheld):
    handheld.press("MENU 1 0 ENTER")
    for number in range(1, 9):
        handheld.press(f"{number} ENTER {number} . 0 6 8 ENTER BACK")
    assert len(handheld.app.navigator.page.rows) == 8
    handheld.wait(1100)
    handheld.power_on()
    handheld.press("UP ENTER 2 4 ENTER 2 0 0 ENTER")  # The third has the bore of 3 in.
    assert row(handheld, "Total") == "Total loss 3.32 psi"


def test_it_dims_sleeps_and_wakes_without_taking_the_key(handheld):
    before = handheld.screen
    levels = []
    for ms in 29000, 2000, 88000, 2000:
        handheld.wait(ms, 500)
        levels.append(handheld.grid.level)
    assert levels == [BRIGHT, DIM, DIM, DARK]
    handheld.press("5")
    assert (handheld.grid.level, handheld.screen) == (BRIGHT, before)


def test_the_battery_shows_in_the_menu_and_warns_when_low(handheld):
    handheld.board.battery = lambda: 8
    handheld.power_on()
    assert "Battery low: 8%" in handheld.screen
    handheld.press("MENU")
    assert "battery 8%" in handheld.screen


def test_only_changed_rows_are_drawn(handheld):
    before = handheld.grid.draws
    handheld.wait(5000)
    assert handheld.grid.draws == before
    handheld.press("2")
    before = handheld.grid.draws
    handheld.press("0")
    assert handheld.grid.draws - before == 1


def test_a_missing_display_is_reported_once_and_comes_back(handheld, capsys):
    handheld.grid.plugged_in = False
    handheld.power_on()
    handheld.press("2 0 ENTER")
    handheld.wait(9000)
    assert capsys.readouterr().out.count("No display") == 1
    handheld.grid.plugged_in = True
    handheld.wait(2100)
    assert "7.42 ft/s" in handheld.screen


def test_an_unexpected_exception_is_shown_and_recovered_from(handheld, monkeypatch, capsys):
    handheld.press("2 0 ENTER")
    monkeypatch.setattr(_parts, "method_rows", lambda line: 1 / 0)
    handheld.press("DOWN DOWN ENTER")
    handheld.wait(10)
    assert "Fault" in handheld.screen and "division by zero" in capsys.readouterr().out
    handheld.press("BACK")
    assert "7.42 ft/s" in handheld.screen


def test_ctrl_c_gets_through_and_saves(handheld):
    handheld.press("2 0 ENTER")
    read = handheld.keys.read

    def interrupted():
        raise KeyboardInterrupt

    handheld.keys.read = interrupted
    with pytest.raises(KeyboardInterrupt):
        handheld.app.run()
    handheld.keys.read = read
    handheld.power_on()
    assert "7.42 ft/s" in handheld.screen


def test_an_own_pipes_coefficient_does_not_stay_on_the_catalogue_pipe(handheld):
    handheld.press("MENU 1 0 ENTER ENTER DOWN DOWN 1 0 0 ENTER MENU 1 ENTER UP ENTER 2 2 ENTER")
    assert "5.08 psi" in handheld.screen
    handheld.press("UP ENTER 1 ENTER 1 ENTER")
    assert row(handheld, "Total") == "Total loss 2.40 psi"


def test_a_typed_limit_does_not_outlast_a_change_to_hot_water(handheld):
    assert "my max 9 ft/s" in pad(handheld, "A#10#34# D2# BB9# D1#")
    screen = pad(handheld, "BBBB 180#")
    assert "FAST" in screen and "my max" not in screen


def test_a_size_with_a_point_can_be_typed(handheld):
    handheld.press("UP ENTER 1 4 ENTER 6 6 . 7 ENTER")
    assert handheld.app.saved.sheet["size"] == "66.7"


def test_a_rise_longer_than_the_pipe_is_questioned(handheld):
    handheld.press("MENU 3 ENTER 6 0 DOWN 5 0 0 MENU ENTER")
    assert "Rise exceeds length" in handheld.screen


def test_a_section_that_has_no_answer_is_not_added(handheld):
    handheld.press("ENTER 3 ENTER 1 0 ENTER UP ENTER 1 9 ENTER 3 0 0 0 ENTER MENU 5 ENTER ENTER ENTER")
    assert "Flow must be" in handheld.screen and handheld.app.navigator.page.values == {}


def test_the_marker_survives_its_row_going(handheld, capsys):
    handheld.press("1 ENTER UP UP")  # On the last item, while a slow flow adds a row and warnings.
    handheld.app.saved.sheet["flow"] = "10 gpm"
    handheld.app.navigator.refresh()
    handheld.app.say("")
    handheld.wait(10)
    assert ">Per 100 ft" in handheld.screen and capsys.readouterr().out == ""


def test_the_marker_comes_back_to_the_row_that_it_left_by(handheld):
    assert ">Details" in pad(handheld, "BB# B100# C")  # Though "Switch to Darcy" now has its place.


def test_materials_recently_used_come_first_then_those_of_the_users_units(handheld):
    def listed():
        return [each.number for each in handheld.app.navigator.page.rows]

    handheld.press("UP ENTER")
    inch_first = listed()
    assert inch_first[:15] == [*range(1, 14), 21, 30] and len(inch_first) == len(pipes.names())
    handheld.press("3 4 ENTER ENTER UP ENTER 1 0 ENTER ENTER MENU 9 ENTER ENTER 2 ENTER MENU 0 ENTER")
    handheld.wait(1100)
    handheld.power_on()
    handheld.press("UP ENTER")
    assert listed()[:5] == [10, 34, 14, 15, 16] and sorted(listed()) == sorted(inch_first)
    handheld.press("3 4")
    assert ">34 MDPE UK" in handheld.screen
