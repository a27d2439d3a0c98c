"""yonder.h, for ctypes."""

from __future__ import annotations

import operator
import sys
from ctypes import CDLL, POINTER, Structure, c_char_p, c_float, c_int32, c_int64, c_size_t, c_uint32, c_uint64, c_void_p
from pathlib import Path
from typing import Any, SupportsIndex

OK, TOO_SMALL, BAD_INPUT = 0, 1, 2
CLOCKWISE, OCCLUSION, CAPS, COLLISION = 1, 2, 4, 8


class InputError(ValueError):
    """A world, a setting or a region is not allowed. The message says why."""


def _fields(kind: Any, names: str) -> list[tuple[str, Any]]:
    return [(name, kind) for name in names.split()]


class Grid(Structure):
    _fields_ = _fields(c_int64, "x z") + _fields(c_int32, "size_x size_z") + _fields(c_int64, "step")


class Box(Structure):
    _fields_ = _fields(c_int64, "x y z") + _fields(c_int32, "size_x size_y size_z")


class Chunk(Structure):
    _fields_ = _fields(c_int64, "x y z") + _fields(c_int32, "level")


class Place(Structure):
    _fields_ = _fields(c_int64, "x y z")


class Piece(Structure):
    _fields_ = (
        [("id", c_uint64), ("corner", Place), ("level", c_int32)]
        + _fields(c_size_t, "quads solid_quads")
        + _fields(c_void_p, "positions normals colours blocks indices")
    )


class View(Structure):
    _fields_ = _fields(Place, "eye") + _fields(c_float, "yaw distance detail")


class Changes(Structure):
    _fields_ = (
        _fields(POINTER(POINTER(Piece)), "added")
        + _fields(c_size_t, "added_count")
        + _fields(POINTER(c_uint64), "dropped")
        + _fields(c_size_t, "dropped_count missing")
    )


class Noise(Structure):
    _fields_ = (
        _fields(c_uint64, "seed")
        + _fields(c_int32, "basis fractal octaves")
        + _fields(c_float, "wavelength lacunarity persistence warp")
        + _fields(c_int32, "interpolation")
    )


def _load() -> CDLL:
    name = {"win32": "yonder_c.dll", "darwin": "libyonder_c.dylib"}.get(sys.platform, "libyonder_c.so")
    loaded = CDLL(str(Path(__file__).with_name(name)))
    signatures: dict[str, tuple[Any, ...]] = {
        "version": (c_char_p,),
        "error": (c_char_p,),
        "open": (c_int32, c_char_p, POINTER(c_void_p)),
        "close": (None, c_void_p),
        "set": (c_int32, c_void_p, c_char_p, c_char_p),
        "heights": (c_int32, c_void_p, POINTER(Grid), c_int32, c_void_p, c_void_p, c_size_t),
        "biomes": (c_int32, c_void_p, POINTER(Grid), c_int32, c_void_p, c_size_t),
        "blocks": (c_int32, c_void_p, POINTER(Box), c_int32, c_void_p, c_size_t),
        "block_name": (c_char_p, c_int32),
        "biome_name": (c_char_p, c_int32),
        "free": (None, c_void_p),
        "mask": (c_int32, c_void_p, c_char_p, POINTER(Grid), c_int32, c_void_p, c_size_t),
        "features": (c_int32, c_void_p, c_char_p, POINTER(Grid), c_int32, POINTER(c_void_p)),
        "find": (c_int32, c_void_p, c_char_p, c_int64, c_int64, POINTER(Place), c_size_t, POINTER(c_size_t)),
        "spawn": (c_int32, c_void_p, POINTER(Place), POINTER(Place), POINTER(c_float)),
        "chunk_range": (c_int32, c_void_p, POINTER(Chunk), POINTER(c_int64), POINTER(c_int64)),
        "piece": (c_int32, c_void_p, POINTER(Chunk), c_uint32, POINTER(POINTER(Piece))),
        "stream_open": (c_int32, c_int32, c_uint32, c_size_t, POINTER(c_void_p)),
        "stream_close": (None, c_void_p),
        "stream_update": (c_int32, c_void_p, c_void_p, POINTER(View), POINTER(Changes)),
        "noise_2d": (c_int32, POINTER(Noise), POINTER(Grid), c_void_p, c_size_t),
        "noise_3d": (c_int32, POINTER(Noise), POINTER(Box), c_int64, c_void_p, c_size_t),
    }
    for function, (result, *arguments) in signatures.items():
        getattr(loaded, f"yonder_{function}").restype = result
        getattr(loaded, f"yonder_{function}").argtypes = arguments
    return loaded


library = _load()


def check(status: int) -> None:
    if status != OK:
        raise (InputError if status == BAD_INPUT else RuntimeError)(library.yonder_error().decode(errors="replace"))


def whole(name: str, value: object, bits: int) -> int:
    """Checks that `value` is an integer that fits in `bits`, since ctypes would silently wrap one that does not."""
    if not isinstance(value, SupportsIndex):
        raise TypeError(f"{name} needs whole numbers, not {value!r}")
    number = operator.index(value)
    if not -(1 << bits - 1) <= number < 1 << bits - 1:
        raise InputError(f"{name} is {number}, which is far out of range")
    return number


def text(value: str) -> bytes:
    if "\0" in value:
        raise InputError(f"{value!r} has a NUL character")
    return value.encode(errors="surrogateescape")
