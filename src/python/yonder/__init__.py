"""Infinite voxel worlds, as NumPy arrays.

A block is a metre, Y is up, north is -Z, and the sea is at Y = 0. Places are (x, z) or (x, y, z), and the arrays for
them are indexed [z, x] or [y, z, x].
"""

from __future__ import annotations

import ctypes
import itertools
import json
import os
import threading
import weakref
from dataclasses import dataclass, field
from typing import Any, Callable, Literal, Sequence, get_args

import numpy as np
from numpy.typing import NDArray

from . import _c
from ._c import InputError

__all__ = ["BIOMES", "BLOCKS", "CHUNK_SIZE", "Changes", "InputError", "Mesh", "Stream", "World", "noise"]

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


def _chunk(chunk: Sequence[int], level: int) -> _c.Chunk:
    return _c.Chunk(*_numbers("chunk", chunk, 3, 64), _c.whole("level", level, 32))


def _filled(size: Sequence[int], kind: type, fill: Callable[[int | None, int], Any]) -> NDArray[Any]:
    """An array that `fill` fills. It is first called with no buffer, to refuse a bad request before allocating."""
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
    """A row for each vertex, and then for each triangle, counter-clockwise from outside unless asked otherwise.

    Later versions may add members, and merge faces differently.
    """

    positions: NDArray[np.float32]
    """In blocks from `corner`."""
    normals: NDArray[np.float32]
    blocks: NDArray[np.uint8]
    triangles: NDArray[np.uint32]
    water_triangles: NDArray[np.uint32]
    colours: NDArray[np.uint8] = field(default_factory=lambda: np.empty((0, 4), np.uint8))
    """sRGB with the climate's tint, and then ambient occlusion: from 255 in the open to 0 in a corner."""
    corner: tuple[int, int, int] = (0, 0, 0)
    level: int = 0


def _mesh(piece: _c.Piece) -> Mesh:
    def copy(address: int | None, kind: type, *shape: int) -> NDArray[Any]:
        values: NDArray[Any] = np.empty(shape, kind)
        ctypes.memmove(values.ctypes.data, address or 0, values.nbytes)
        return values

    vertices, solid = 4 * piece.quads, 2 * piece.solid_quads
    triangles = copy(piece.indices, np.uint32, 2 * piece.quads, 3)
    return Mesh(
        copy(piece.positions, np.float32, vertices, 3),
        copy(piece.normals, np.float32, vertices, 3),
        copy(piece.blocks, np.uint8, vertices),
        triangles[:solid],
        triangles[solid:],
        copy(piece.colours, np.uint8, vertices, 4),
        (piece.corner.x, piece.corner.y, piece.corner.z),
        piece.level,
    )


class World:
    """A preset or a world file. Threads may share one, and no call holds the interpreter's lock.

    `threads` is how many each call uses; 0 is all. It never changes a result.
    """

    def __init__(self, source: str | os.PathLike[str] = "homelands", *, seed: int | str | None = None, threads: int = 0):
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
        """Sets "seed", a parameter such as "height.octaves", or "sketch.strokes" in the short form of links."""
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

    def mask(self, layer: str, min: Sequence[int], size: Sequence[int], step: int = 1) -> NDArray[np.float32]:
        """A layer of `yonder export mask`, in its own unit. "splat" has a third axis: grass, rock, sand and snow."""
        request = self._handle, _c.text(layer), _grid(min, size, step), self._threads
        is_splat = layer.strip().lower() == "splat"
        shape = (4, size[1], size[0]) if is_splat else size  # The first side is the last axis.
        return _filled(shape, np.float32, lambda out, room: _c.library.yonder_mask(*request, out, room))

    def features(self, min: Sequence[int], size: Sequence[int], kinds: str | Sequence[str] = ()) -> dict[str, Any]:
        """The GeoJSON of `yonder export features`. With no kinds, all of them."""
        names, text = _c.text(kinds if isinstance(kinds, str) else ",".join(kinds)), ctypes.c_void_p()
        _c.check(_c.library.yonder_features(self._handle, names, _grid(min, size, 1), self._threads, text))
        try:
            return dict(json.loads(ctypes.string_at(text)))
        finally:
            _c.library.yonder_free(text)

    def find(self, what: str, near: Sequence[int] = (0, 0), count: int = 1) -> list[tuple[int, int, int]]:
        """The nearest places such as "town", "peak" or a biome. There may be fewer, or none."""
        if not 1 <= _c.whole("count", count, 64) <= 1000:
            raise InputError(f"count is {count}; it must be 1 to 1000")
        places, found = (_c.Place * count)(), ctypes.c_size_t()
        _c.check(_c.library.yonder_find(self._handle, _c.text(what), *_numbers("near", near, 2, 64), places, count, found))
        return [(place.x, place.y, place.z) for place in places[: found.value]]

    def spawn(self, near: Sequence[int] | None = None) -> tuple[int, int, int]:
        """The first block above dry ground with room to stand: by default, where the viewer opens."""
        around, feet = None, _c.Place()
        if near is not None:
            x, z = _numbers("near", near, 2, 64)
            around = _c.Place(x, 0, z)
        _c.check(_c.library.yonder_spawn(self._handle, around, feet, None))
        return feet.x, feet.y, feet.z

    def chunk_range(self, column: Sequence[int], level: int = 0) -> range:
        """Each y at which the chunk (x, y, z) can have a face, for a `column` of (x, z)."""
        x, z = _numbers("column", column, 2, 64)
        lowest, highest = ctypes.c_int64(), ctypes.c_int64()
        _c.check(_c.library.yonder_chunk_range(self._handle, _chunk((x, 0, z), level), lowest, highest))
        return range(lowest.value, highest.value + 1)

    def mesh(
        self, chunk: Sequence[int], level: int = 0, *, caps: bool = False, occlusion: bool = False, clockwise: bool = False
    ) -> Mesh:
        """The chunk whose corner is at `chunk` * CHUNK_SIZE * 2**`level`, in voxels 2**`level` blocks wide.

        `caps` close its sides within the ground, so that no sky shows beside another level.
        """
        return self._piece(chunk, level, _c.CAPS * caps | _c.OCCLUSION * occlusion | _c.CLOCKWISE * clockwise)

    def collision(self, chunk: Sequence[int], level: int = 0, *, clockwise: bool = False) -> Mesh:
        """As `mesh`, but with no leaves or water, and all else as stone, which takes fewer triangles."""
        return self._piece(chunk, level, _c.COLLISION | _c.CLOCKWISE * clockwise)

    def _piece(self, chunk: Sequence[int], level: int, options: int) -> Mesh:
        piece = ctypes.POINTER(_c.Piece)()
        _c.check(_c.library.yonder_piece(self._handle, _chunk(chunk, level), options, piece))
        try:
            return _mesh(piece.contents)
        finally:
            _c.library.yonder_free(piece)

    def __reduce__(self) -> str:
        raise TypeError("a World cannot be copied or pickled; open it again")


@dataclass(frozen=True, eq=False)
class Changes:
    """The meshes to add and to drop. Applied together, they leave the land with no hole and no overlap."""

    added: dict[int, Mesh]
    dropped: list[int]
    missing: int
    """About how many pieces are still to come. 0 once the view is whole."""


class Stream:
    """Meshes around an eye, at the viewer's levels of detail, made on threads of its own. Close it, or use `with`."""

    def __init__(self, world: World, *, clockwise: bool = False, most_quads: int = 4_000_000):
        self._world, self._handle, self._lock = world, ctypes.c_void_p(), threading.Lock()
        quads = max(_c.whole("most_quads", most_quads, 64), 0)
        _c.check(_c.library.yonder_stream_open(world._threads, _c.CLOCKWISE * clockwise, quads, self._handle))
        self._close = weakref.finalize(self, _c.library.yonder_stream_close, self._handle)

    def update(self, eye: Sequence[int], *, yaw: float = 0, distance: float = 8192, detail: float = 8) -> Changes:
        """What has changed since the last call. It does not wait, and follows `World.set`."""
        view, changes = _c.View(_c.Place(*_numbers("eye", eye, 3, 64)), yaw, distance, detail), _c.Changes()
        with self._lock:
            if not self._close.alive:
                raise InputError("the stream is closed")
            _c.check(_c.library.yonder_stream_update(self._handle, self._world._handle, view, changes))
            added = {piece.contents.id: _mesh(piece.contents) for piece in changes.added[: changes.added_count]}
            return Changes(added, changes.dropped[: changes.dropped_count], changes.missing)

    def close(self) -> None:
        """Cancels its work."""
        with self._lock:
            self._close()

    def __enter__(self) -> Stream:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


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
