"""A read-only Modbus RTU server.

Polling cannot time the gaps inside a frame, so bytes are gathered until the line falls silent
and are then split by their CRCs. Only the last frame can still be waiting for an answer.
"""

from array import array

if False:  # For the type checker.
    from collections.abc import Callable

    from ..interfaces import Serial

_LONGEST_FRAME = 256
_SHORTEST_FRAME = 4
_READ_LENGTH = 8
_READS = (3, 4)  # The functions that are served.
_STRAYS = (0x00, 0xFF)  # What a line that is let go can look like to a UART.
_MOST_STRAYS = 2
_STALE_MS = 1000  # By then the master has given up, and an answer would collide with its next request.
_ILLEGAL_FUNCTION = 1
_ILLEGAL_ADDRESS = 2
_ILLEGAL_VALUE = 3


class Server:
    """`registers` returns the whole map, two bytes a register."""

    def __init__(self, serial: "Serial", registers: "Callable[[], bytes]") -> None:
        self._serial = serial
        self._registers = registers
        self._heard = b""
        self._silent_ms = self._gap_ms = self._unpolled_ms = 0
        self._line: tuple = ()
        self.address = 1
        self._table = table = array("H", range(256))
        for byte in range(256):
            for _ in range(8):
                table[byte] = table[byte] >> 1 ^ (0xA001 if table[byte] & 1 else 0)

    def configure(self, address: int, baud: int, parity: str, stop_bits: int) -> None:
        self.address = address
        if (baud, parity, stop_bits) != self._line:
            self._serial.start(baud, parity, stop_bits)
            self._line = (baud, parity, stop_bits)
            # 3.5 characters, after the 8 that a UART may hold in its FIFO before it hands them over.
            self._gap_ms = 2 + (38500 + 88000) // baud

    def poll(self, elapsed_ms: int) -> None:
        data = self._serial.read()
        if data:
            self._heard = (self._heard + data)[-2 * _LONGEST_FRAME :]
            self._silent_ms = 0
            self._unpolled_ms = elapsed_ms  # It may have come at any time in that.
        elif self._heard:
            self._silent_ms += elapsed_ms
            if self._silent_ms >= self._gap_ms:
                heard, self._heard = self._heard, b""
                reply = self._answer(self._last_frame(heard))
                if reply and self._unpolled_ms + self._silent_ms <= _STALE_MS:
                    crc = self._crc(reply)
                    self._serial.write(reply + bytes((crc & 0xFF, crc >> 8)))

    def ignore(self) -> None:
        """Drop whatever has been heard."""
        self._serial.read()
        self._heard = b""

    def _crc(self, data: bytes) -> int:
        crc = 0xFFFF
        for byte in data:
            crc = crc >> 8 ^ self._table[(crc ^ byte) & 0xFF]
        return crc

    def _last_frame(self, heard: bytes) -> bytes:
        """In one pass. A frame's own CRC brings the running one to 0, and so does any 00 after it.

        Such a 00 may be the CRC's last byte or a stray, so it is left on the frame.
        """
        frame = b""
        start, crc = 0, 0xFFFF
        for index, byte in enumerate(heard):
            if frame and index == start and byte in _STRAYS:
                start += 1
                continue
            crc = crc >> 8 ^ self._table[(crc ^ byte) & 0xFF]
            end = index + 1
            if not crc and end - start >= _SHORTEST_FRAME and heard[end : end + 1] != b"\0":
                frame = heard[start:end]
                start, crc = end, 0xFFFF
        return frame if start == len(heard) else self._request_at_end(heard)

    def _request_at_end(self, heard: bytes) -> bytes:
        """After noise or half a frame, there may yet be a whole request."""
        for end in range(len(heard), len(heard) - _MOST_STRAYS - 1, -1):
            if end < _READ_LENGTH:
                break
            tail = heard[end - _READ_LENGTH : end]
            if tail[1] in _READS and not self._crc(tail):
                return tail
            if tail[-1] not in _STRAYS:
                break
        return b""

    def _answer(self, frame: bytes) -> bytes:
        if not frame or len(frame) > _LONGEST_FRAME or frame[0] != self.address or not 0 < frame[1] < 0x80:
            return b""
        problem = _ILLEGAL_FUNCTION
        if frame[1] in _READS and _is_reply(frame):  # Such as our own, echoed back.
            return b""
        if frame[1] in _READS and not _ends_at(frame, _READ_LENGTH):
            problem = _ILLEGAL_VALUE
        elif frame[1] in _READS:
            first, count = frame[2] << 8 | frame[3], frame[4] << 8 | frame[5]
            data = self._registers()[2 * first : 2 * (first + count)]
            if not 1 <= count <= 125:
                problem = _ILLEGAL_VALUE
            elif len(data) != 2 * count:
                problem = _ILLEGAL_ADDRESS
            else:
                return frame[:2] + bytes((len(data),)) + data
        return bytes((frame[0], frame[1] | 0x80, problem))


def _ends_at(frame: bytes, length: int) -> bool:
    return len(frame) >= length and not any(frame[length:])


def _is_reply(frame: bytes) -> bool:
    """Its third byte counts the data, which is whole registers."""
    return frame[2] > 0 and frame[2] % 2 == 0 and _ends_at(frame, frame[2] + 5)
