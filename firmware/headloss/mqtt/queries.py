"""Asking for a host's address, and for the date.

MicroPython's own look-up blocks until a name server answers, which can outlast the watchdog.
"""

import os
import struct

from . import Down

if False:  # For the type checker.
    from collections.abc import Callable, Generator, Iterator
    from typing import Any

    from ..interfaces import Radio

_DNS_PORT = 53
_TIME_PORT = 123

# Whoever has a name that ends in .local answers there.
_LOCAL_GROUP = "224.0.0.251"
_LOCAL_PORT = 5353

_POLLS_A_TRY = 40  # About two seconds, after which the question is taken for lost.
_LONGEST_REPLY = 512

_WANTS_RECURSION = 0x0100
_IS_REPLY = 0x8000
_ERROR_BITS = 0x000F
_ADDRESS_RECORD = _INTERNET = 1
_POINTER = 0xC0
_UNKNOWN = "Host name not found"

_TIME_CLIENT_V4 = b"\x23"
_TIME_SERVER = 4
_FROM_1900_TO_1970_S = 2208988800


def address_of(radio: "Radio", host: str) -> "Generator[None, None, str]":
    """As four numbers with points."""
    try:
        known = radio.known_address(host)
    except OSError:
        raise Down(_UNKNOWN)
    if known:
        return known
    is_local = host.lower().endswith(".local")
    mark = os.urandom(2)
    name = b"".join([bytes([len(part)]) + part for part in host.encode().split(b".")]) + b"\0"
    question = mark + struct.pack(">5H", 0 if is_local else _WANTS_RECURSION, 1, 0, 0, 0)
    question += name + struct.pack(">HH", _ADDRESS_RECORD, _INTERNET)
    server, port = (_LOCAL_GROUP, _LOCAL_PORT) if is_local else (radio.name_server(), _DNS_PORT)
    address: str = yield from _ask(radio, server, port, question, lambda reply: _address_in(reply, mark))
    return address


def set_date(radio: "Radio", time_host: str) -> "Iterator[None]":
    """By SNTP. A certificate cannot be checked without it, and a board starts with none."""
    server = yield from address_of(radio, time_host)
    mark = os.urandom(8)
    question = _TIME_CLIENT_V4 + bytes(39) + mark
    radio.set_date(
        (yield from _ask(radio, server, _TIME_PORT, question, lambda reply: _date_in(reply, mark)))
    )


def _ask(
    radio: "Radio", address: str, port: int, question: bytes, read: "Callable[[bytes], Any]"
) -> "Generator[None, None, Any]":
    """Until `read` makes something of a reply. The caller sets the time limit."""
    stream = radio.open_datagrams(address, port)
    try:
        while True:
            stream.send(question)
            for _ in range(_POLLS_A_TRY):
                yield
                reply = stream.receive(_LONGEST_REPLY)
                answer = read(reply) if reply else None
                if answer:
                    return answer
    finally:
        stream.close()


def _address_in(reply: bytes, mark: bytes) -> str | None:
    """None if it is not a whole reply to this question."""
    if len(reply) < 12 or reply[:2] != mark:
        return None
    flags, questions, answers = struct.unpack_from(">3H", reply, 2)
    if not flags & _IS_REPLY:
        return None
    at = 12
    for count in range(0 if flags & _ERROR_BITS else questions + answers):
        at = _after_name(reply, at)
        if at + 4 > len(reply):
            return None
        if count < questions:
            at += 4
            continue
        if at + 14 > len(reply):
            return None
        kind, _, _, size = struct.unpack_from(">HHIH", reply, at)
        if kind == _ADDRESS_RECORD and size == 4:  # Any before it are the name's aliases.
            return "%d.%d.%d.%d" % tuple(reply[at + 10 : at + 14])
        at += 10 + size
    raise Down(_UNKNOWN)


def _after_name(reply: bytes, at: int) -> int:
    while at < len(reply) and 0 < reply[at] < _POINTER:
        at += 1 + reply[at]
    return at + (2 if at < len(reply) and reply[at] else 1)


def _date_in(reply: bytes, mark: bytes) -> int | None:
    """In seconds from 1970. A server of stratum 0 is telling us to go away."""
    if len(reply) < 48 or reply[0] & 7 != _TIME_SERVER or not reply[1] or reply[24:32] != mark:
        return None
    seconds: int = struct.unpack_from(">I", reply, 40)[0]
    return (seconds - _FROM_1900_TO_1970_S) % (1 << 32)  # Its count wraps in 2036.
