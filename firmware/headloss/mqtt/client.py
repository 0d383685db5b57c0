"""As much of MQTT 3.1.1 as it takes to publish.

Every message is acknowledged before the next is sent. So a broker that goes silent is noticed, and the
network stack never holds more than one message: short of memory, lwIP would block for up to 10 s, which is
longer than the watchdog waits.
"""

import struct

from . import Down

if False:  # For the type checker.
    from collections.abc import Iterator

    from ..interfaces import Stream

KEEP_ALIVE_S = 60  # Something must be published this often.

_CONNECT = 0x10
_CONNACK = b"\x20\x02"
_PUBACK = b"\x40\x02"
_PUBLISH_AT_LEAST_ONCE = 0x32
_RETAIN = 0x01
_LEVEL_3_1_1 = 4
_CLEAN_SESSION = 0x02
_RETAINED_WILL_AT_LEAST_ONCE = 0x2C
_PASSWORD = 0x40
_USER = 0x80
_REPLY_BYTES = 4  # Of both replies that a publisher can be sent.
_BAD_LOGINS = (4, 5)
_RUDE = "Broker talks no MQTT"


class Client:
    def __init__(self, stream: "Stream") -> None:
        self._stream = stream
        self._packet_id = 0

    def connect(self, name: str, user: str, password: str, will_topic: str, will: str) -> "Iterator[None]":
        flags = _CLEAN_SESSION | _RETAINED_WILL_AT_LEAST_ONCE
        texts = [name, will_topic, will]
        if user:
            flags |= _USER | _PASSWORD
            texts += [user, password]
        head = _sized("MQTT") + struct.pack(">BBH", _LEVEL_3_1_1, flags, KEEP_ALIVE_S)
        yield from self._exchange(_CONNECT, head + b"".join([_sized(text) for text in texts]))
        if not self._reply.startswith(_CONNACK):
            raise Down(_RUDE)
        if self._reply[3]:
            raise Down("Broker login refused" if self._reply[3] in _BAD_LOGINS else "Broker is not ready")

    def publish(self, topic: str, text: str, retain: bool) -> "Iterator[None]":
        self._packet_id = self._packet_id % 0xFFFF + 1  # Never 0.
        packet_id = struct.pack(">H", self._packet_id)
        kind = _PUBLISH_AT_LEAST_ONCE | (_RETAIN if retain else 0)
        yield from self._exchange(kind, _sized(topic) + packet_id + text.encode())
        if self._reply != _PUBACK + packet_id:
            raise Down(_RUDE)

    def listen(self) -> None:
        """Between messages a broker has nothing to say."""
        if self._receive(1):
            raise Down(_RUDE)

    def _exchange(self, kind: int, body: bytes) -> "Iterator[None]":
        unsent = bytes([kind]) + _length(len(body)) + body
        while unsent:
            unsent = unsent[self._stream.send(unsent) :]
            yield
        self._reply = self._receive(_REPLY_BYTES)
        while len(self._reply) < _REPLY_BYTES:
            yield
            self._reply += self._receive(_REPLY_BYTES - len(self._reply))

    def _receive(self, most: int) -> bytes:
        try:
            data = self._stream.receive(most)
        except OSError:  # A reset, as from a port that wants TLS.
            data = b""
        if data == b"":
            raise Down("Broker hung up")
        return data or b""


def _sized(text: str) -> bytes:
    """The size is that of its bytes, and not of its characters."""
    data = text.encode()
    return struct.pack(">H", len(data)) + data


def _length(count: int) -> bytes:
    """Seven bits to a byte, the lowest first."""
    return bytes([count]) if count < 0x80 else bytes([count & 0x7F | 0x80]) + _length(count >> 7)
