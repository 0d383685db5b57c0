"""MicroPython's official WebAssembly build, less one debugging check in its loader."""

from headloss_tools.web import npm

_PACKAGE = npm.Package(
    "@micropython/micropython-webassembly-pyscript",
    "1.27.0",
    "sha512-DnXx4EqxgkeaFESrS3uKrL7mLMk4mRTd0mMzaOd3HUSiZUOAE7t11uLnjf3ftF87N2xm4knHnWEKcVK4IYIUDA==",
)
# Emscripten's check of its own cache, which this build makes at nearly every step of the interpreter.
# It takes a third of the time of any calculation.
_DEBUGGING_CHECK = (
    b'assert(wasmTable.get(funcPtr)==func,"JavaScript-side Wasm function table mirror is out of date!"),'
)


def files() -> dict[str, bytes]:
    """By their names in the site."""
    found = npm.files(_PACKAGE, "micropython.mjs", "micropython.wasm")
    before, after = found["micropython.mjs"].split(_DEBUGGING_CHECK)  # Fails if a new version words it anew.
    # Some hosts send .mjs with a type that browsers refuse to run.
    return {"micropython.js": before + after, "micropython.wasm": found["micropython.wasm"]}
