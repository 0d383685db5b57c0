"""`headloss network`, on pico-meter's files in real MicroPython, with a pretend radio and a real broker."""

import pytest

from headloss_tools.commands import network
from headloss_tools.device import link, network_settings, startup
from support.mosquitto import PASSWORD, USER, Mosquitto, wait_until
from support.repl import Repl, contents, fill, firmware

PICO_W = "Raspberry Pi Pico W with RP2040"
WIFI = "open sesame"


@pytest.fixture(autouse=True)
def quickly(monkeypatch):
    monkeypatch.setattr(startup, "_GOING_S", 0.15)
    monkeypatch.setattr(startup, "_START_S", 0.8)
    monkeypatch.setattr(network, "_WAITS_S", (1, 3, 6, 12))
    monkeypatch.setenv(network_settings.WIFI_PASSWORD, WIFI)
    monkeypatch.setenv(network_settings.MQTT_PASSWORD, PASSWORD)


@pytest.fixture
def flash(tmp_path):
    fill(tmp_path / "flash", firmware("pico-meter"))
    return tmp_path / "flash"


def loaded(board):
    with link.connect(board.port) as stopped:
        return stopped.value("[name for name in _sys.modules if 'mqtt' in name or 'wifi' in name]")


def test_a_meter_is_put_on_the_broker_and_taken_off_and_never_shows_a_password(flash, tmp_path, headloss):
    with Mosquitto(tmp_path) as broker, Repl(flash, machine=PICO_W) as board:
        listener = broker.listen()
        board.wait_for("[new bus]")
        set_up = (
            f"network --port {board.port} --mqtt-host 127.0.0.1 --mqtt-port {broker.port} --mqtt-user {USER}"
        )
        headloss(set_up, "--wifi-name", "Elsewhere", code=1)
        assert "Wi-Fi not found" in headloss.err
        headloss("doctor --port", board.port, code=1)
        assert 'It is not publishing: the meter says "Wi-Fi not found"' in headloss.out
        said = headloss(set_up, "--wifi-name", "Home")
        assert "The leak alarm is off" in said
        headloss(set_up.removesuffix(f" --mqtt-user {USER}"), "--wifi-name", "Home", code=2)
        assert "has --mqtt-user set" in headloss.err
        assert "headloss/e66038b713a1b2c3/state" in said and loaded(board)
        wait_until(lambda: listener.latest("/status") == "online", "it carry on")

        report = headloss("doctor --port", board.port)
        assert "readings sent" in report
        link.fetch_data(board.port, tmp_path / "pulled")
        shown = said + report + repr(contents(tmp_path / "pulled")) + repr(listener.heard)
        assert "total.a" in shown and WIFI not in shown and "of the broker" not in shown

        assert "Wi-Fi is off" in headloss("network --off --port", board.port)
        assert loaded(board) == [] and WIFI not in repr(contents(flash))
        wait_until(lambda: listener.latest("/status") == "offline", "its will")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--board esp32-meter --set mqtt_host=127.0.0.1", "--board pico-meter"),
        ("--board pico-meter --set mqtt_prot=1883", "it takes mqtt_host, mqtt_port"),
    ],
)
def test_the_simulator_refuses_what_the_board_would_not_do(headloss, options, message):
    assert message in headloss("sim " + options, code=2)


def test_a_wifi_password_is_measured_in_bytes(headloss, monkeypatch):
    monkeypatch.setattr(link, "connect", None)
    monkeypatch.setenv(network_settings.WIFI_PASSWORD, "ü" * 33)
    assert "8 to 63" in headloss("network --wifi-name Home --mqtt-host box", code=2)


def test_a_board_with_no_radio_is_left_as_it_was(flash, headloss):
    with Repl(flash) as board:
        board.wait_for("[new bus]")
        headloss(f"network --port {board.port} --wifi-name Home --mqtt-host 127.0.0.1", code=1)
        assert "needs a Pico W" in headloss.err and "network.json" not in contents(flash)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--mqtt-host 127.0.0.1", "give --wifi-name"),
        ("--wifi-name Home --mqtt-host box --mqtt-password hunter2", "passwords are asked for"),
        ("--off --wifi-name Home", "no other setting"),
        ("--wifi-name Home --mqtt-host mqtt://me:hunter2@box", "address alone"),
        ("--wifi-name Home --mqtt-host 192.168.1", "address alone"),
        ("--wifi-name Home --mqtt-host box --mqtt-port 70000", "1 to 65535"),
        (f"--wifi-name {'ü' * 17} --mqtt-host box", "1 to 32 bytes"),
        (f"--wifi-name Home --mqtt-host box --mqtt-ca {__file__}", "not a certificate"),
    ],
)
def test_bad_settings_are_refused_before_any_board_is_touched(headloss, monkeypatch, options, message):
    monkeypatch.setattr(link, "connect", None)
    said = headloss("network " + options, code=2)
    assert message in said and "hunter2" not in said
