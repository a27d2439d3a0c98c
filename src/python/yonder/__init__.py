"""Infinite voxel worlds, as NumPy arrays.

A block is a metre, Y is up, north is -Z, and the sea is at Y = 0. Places are (x, z) or (x, y, z), and the arrays for
them are indexed [z, x] or [y, z, x].
"""

from __future__ import annotations

import ctypes
import itertools
import os
import weakref
from dataclasses import dataclass
from typing import Any, Callable, Literal, Sequence, get_args

import numpy as np
from numpy.typing import NDArray

from . import _c
from ._c import InputError

__all__ = ["BIOMES", "BLOCKS", "CHUNK_SIZE", "InputError", "Mesh", "World", "noise"]

_Basis = Literal["white", "value", "perlin", "simplex", "cellular", "cellular_edge", "cellular_value"]
_Fractal = Literal["fbm", "billow", "ridged", "eroded"]
_Interpolation = Literal["quintic", "linear"]


def _names(name_of: Callable[[int], bytes]) -> tuple[str, ...]:
    return tuple(name.decode() for name in itertools.takewhile(bool, map(name_of, itertools.count())))


__version__: str = _c.library.yonder_version().decode()
BLOCKS = _names(_c.library.yonder_block_name)
"""The name of each block id."""
BIOMES = _names(_c.library.yonder_biome_name)
"""The name of each biome id."""
CHUNK_SIZE = 62


def _numbers(name: str, values: Sequence[int], count: int, bits: int) -> list[int]:
    if len(values) != count:
        raise InputError(f"{name} has {len(values)} numbers; it must have {count}")
    return [_c.whole(name, value, bits) for value in values]


def _grid(corner: Sequence[int], size: Sequence[int], step: int) -> _c.Grid:
    return _c.Grid(*_numbers("min", corner, 2, 64), *_numbers("size", size, 2, 32), _c.whole("step", step, 64))


def _box(corner: Sequence[int], size: Sequence[int]) -> _c.Box:
    return _c.Box(*_numbers("min", corner, 3, 64), *_numbers("size", size, 3, 32))


def _filled(size: Sequence[int], kind: type, fill: Callable[[int | None, int], Any]) -> NDArray[Any]:
    """Asks with no room first, so that a bad request is refused before any memory is taken."""
    if (status := fill(None, 0)) != _c.TOO_SMALL:
        _c.check(status)
    values: NDArray[Any] = np.empty((*size[1:], size[0]), kind)
    _c.check(fill(values.ctypes.data, values.size))
    return values


def _choice(name: str, value: str, choices: Sequence[str]) -> int:
    if value not in choices:
        raise InputError(f"{name} is {value!r}; it must be one of {', '.join(choices)}")
    return choices.index(value)


@dataclass(frozen=True, eq=False)
class Mesh:
    """A row for each vertex, and then for each triangle, counter-clockwise from outside.

    Later versions may add members, and merge faces differently.
    """

    positions: NDArray[np.float32]
    """In blocks from the chunk's corner."""
    normals: NDArray[np.float32]
    blocks: NDArray[np.uint8]
    triangles: NDArray[np.uint32]
    water_triangles: NDArray[np.uint32]


class World:
    """A preset or a world file. Threads may share one, and no call holds the interpreter's lock.

    `threads` is how many each call uses; 0 is all. It never changes a result.
    """

    def __init__(self, source: str | os.PathLike[str] = "default", *, seed: int | str | None = None, threads: int = 0):
        self._threads = _c.whole("threads", threads, 32)
        if not 0 <= threads <= 256:
            raise InputError(f"threads is {threads}; it must be 0 to 256")
        self._handle = ctypes.c_void_p()
        name = source if isinstance(source, str) else os.path.abspath(source)  # A path is never a preset.
        _c.check(_c.library.yonder_open(_c.text(name), self._handle))
        weakref.finalize(self, _c.library.yonder_close, self._handle).atexit = False
        if seed is not None:
            self.set("seed", seed)

    def set(self, key: str, value: bool | int | float | str) -> None:
        """Sets "seed", or a parameter such as "height.octaves"."""
        if key.strip().lower() == "seed" and not isinstance(value, str):
            value = _c.whole("the seed", value, 65)  # A float may have lost digits.
        written = str(value).lower() if isinstance(value, bool) else str(value)
        _c.check(_c.library.yonder_set(self._handle, _c.text(key), _c.text(written)))

    def heights(self, min: Sequence[int], size: Sequence[int], step: int = 1) -> NDArray[np.float32]:
        """The ground, unrounded, at places `step` blocks apart."""
        request = self._handle, _grid(min, size, step), self._threads
        return _filled(size, np.float32, lambda out, room: _c.library.yonder_heights(*request, out, None, room))

    def water(self, min: Sequence[int], size: Sequence[int], step: int = 1) -> NDArray[np.float32]:
        """The top of the water, or the ground where that is dry."""
        request = self._handle, _grid(min, size, step), self._threads
        return _filled(size, np.float32, lambda out, room: _c.library.yonder_heights(*request, None, out, room))

    def biomes(self, min: Sequence[int], size: Sequence[int], step: int = 1) -> NDArray[np.uint8]:
        """Indices into BIOMES."""
        request = self._handle, _grid(min, size, step), self._threads
        return _filled(size, np.uint8, lambda out, room: _c.library.yonder_biomes(*request, out, room))

    def blocks(self, min: Sequence[int], size: Sequence[int]) -> NDArray[np.uint8]:
        """Indices into BLOCKS."""
        request = self._handle, _box(min, size), self._threads
        return _filled(size, np.uint8, lambda out, room: _c.library.yonder_blocks(*request, out, room))

    def mesh(self, chunk: Sequence[int], level: int = 0) -> Mesh:
        """The chunk whose corner is at `chunk` * CHUNK_SIZE * 2**`level`, in voxels 2**`level` blocks wide."""
        key = _c.Chunk(*_numbers("chunk", chunk, 3, 64), _c.whole("level", level, 32))
        room = 8192
        while True:
            positions, normals = np.empty((2, 4 * room, 3), np.float32)
            blocks, triangles = np.empty(4 * room, np.uint8), np.empty((2 * room, 3), np.uint32)
            mesh = _c.Mesh(*(array.ctypes.data for array in (positions, normals, blocks, triangles)), room)
            if (status := _c.library.yonder_mesh(self._handle, key, mesh)) != _c.TOO_SMALL:
                break
            room = mesh.quads
        _c.check(status)
        vertices, solid, end = 4 * mesh.quads, 2 * mesh.solid_quads, 2 * mesh.quads
        parts = positions[:vertices], normals[:vertices], blocks[:vertices], triangles[:solid], triangles[solid:end]
        return Mesh(*(part.copy() for part in parts))

    def __reduce__(self) -> str:
        raise TypeError("a World cannot be copied or pickled; open it again")


def noise(
    min: Sequence[int],
    size: Sequence[int],
    step: int = 1,
    *,
    seed: int = 0,
    basis: _Basis = "perlin",
    fractal: _Fractal = "fbm",
    octaves: int = 4,
    wavelength: float = 64,
    lacunarity: float = 2,
    persistence: float = 0.5,
    warp: float = 0,
    interpolation: _Interpolation = "quintic",
) -> NDArray[np.float32]:
    """Fractal noise from -1 to 1, in two dimensions or three, at places `step` blocks apart."""
    if not -(1 << 63) <= _c.whole("the seed", seed, 65) < 1 << 64:
        raise InputError(f"the seed is {seed}; it must fit in 64 bits")
    kind = _choice("basis", basis, get_args(_Basis)), _choice("fractal", fractal, get_args(_Fractal))
    blend = _choice("interpolation", interpolation, get_args(_Interpolation))
    settings = _c.Noise(seed, *kind, _c.whole("octaves", octaves, 32), wavelength, lacunarity, persistence, warp, blend)
    if len(min) == 3:
        request = settings, _box(min, size), _c.whole("step", step, 64)
        return _filled(size, np.float32, lambda out, room: _c.library.yonder_noise_3d(*request, out, room))
    grid = _grid(min, size, step)
    return _filled(size, np.float32, lambda out, room: _c.library.yonder_noise_2d(settings, grid, out, room))
