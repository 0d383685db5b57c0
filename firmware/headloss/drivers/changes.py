"""What a display that is slow to write to need not be sent again."""


def changed(shown: dict, row: int, codes: bytes, style: int) -> tuple[int, int]:
    """Note the row in `shown`; return the slice of `codes` that differs from what it held."""
    old, old_style = shown.get(row, (b"", None))
    shown[row] = codes, style
    first, end = 0, len(codes)
    if style == old_style and len(old) == end:
        while first < end and codes[first] == old[first]:
            first += 1
        while first < end and codes[end - 1] == old[end - 1]:
            end -= 1
    return first, end
