"""Reads the exports with other people's readers. scripts/check-exports runs it, and names a folder for the pictures."""

import json
import os
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

from in_gdal import check_elevations, check_features, check_overlay
from luanti import check_luanti
from running import HERE, export, run, steadied

WATER, FIRST_PLANT = 1, 22


def check_vox(blocks):
    run("goxel", "box.vox", "--export", "box.txt")
    rows = [line.split() for line in open("box.txt") if not line.startswith("#")]
    places = np.array([row[:3] for row in rows], dtype=int)
    height, depth, width = blocks.shape
    x, y, z = places[:, 0] + width // 2, places[:, 2], depth - 1 - (places[:, 1] + depth // 2)
    assert len(places) == np.count_nonzero(blocks) and min(x.min(), y.min(), z.min()) == 0
    ids = blocks[y, z, x]
    colours = set(zip(ids.tolist(), (row[3] for row in rows)))
    assert ids.all() and len(colours) == len(set(ids.tolist())), "each block must have one colour"
    print(f"goxel: {len(places)} voxels of {len(colours)} kinds are in their places")


def validate_gltf(name):
    script = "require('gltf-validator').validateBytes(fs.readFileSync(process.argv[1])).then(r => console.log(JSON.stringify(r.issues)))"
    issues = json.loads(run("node", "-e", script, name))
    assert issues["numErrors"] == issues["numWarnings"] == 0, issues
    print(f"gltf-validator: {name} has no errors or warnings")


def check_gltf(blocks):
    run("assimp", "export", "box.glb", "box.stl", "-fstlb")
    corners = np.fromfile("box.stl", np.dtype([("normal", "3f4"), ("corners", "(3,3)f4"), ("spare", "u2")]), offset=84)["corners"]
    area = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1).sum(dtype=float) / 2
    padded = np.pad(blocks, 1)
    faces = 0
    for axis in range(3):
        for step in (-1, 1):
            beside = np.roll(padded, step, axis)
            faces += np.count_nonzero((padded > WATER) & (beside <= WATER)) + np.count_nonzero((padded == WATER) & (beside == 0))
    assert area == faces, (area, faces)
    print(f"assimp: the triangles cover exactly the blocks' {faces} faces")


def check_pictures(blocks, bottom):
    values = np.array(Image.open("heights.png"))
    assert (values == np.fromfile("heights.r16", "<u2").reshape(values.shape)).all()
    sidecar = json.load(open("heights.png.json"))
    heights = sidecar["min_height"] + values * sidecar["height_scale"]
    ground = (blocks > WATER) & (blocks < FIRST_PLANT)
    tops = bottom + blocks.shape[0] - np.argmax(ground[::-1], axis=0)
    gentle = np.hypot(*np.gradient(heights)) < 0.9  # On steeper ground, 3D noise cuts cliffs.
    agree = np.mean(abs(tops - heights.clip(bottom, bottom + blocks.shape[0]))[gentle] <= 1)
    assert agree > 0.97, agree  # Boulders, houses and cave mouths are not in a heightmap.
    colours = np.array(Image.open("map.png"), dtype=int)
    sea = np.mean((colours[..., 2] > colours[..., 0]) == (tops < 0))
    assert sea > 0.99, sea
    print(f"Pillow: {agree:.1%} of the heights off the cliffs are within a block of the ground, and {sea:.1%} of the map agrees on water")


def check_schem(blocks):
    read = json.loads(run("node", HERE / "read_schem.js", "box.schem", "states"))
    assert read["size"] == {"x": blocks.shape[2], "y": blocks.shape[0], "z": blocks.shape[1]}, read["size"]
    states = np.fromfile("states", "<u2").reshape(blocks.shape)
    pairs = np.unique(blocks.astype(int) << 16 | states)
    named = {pair >> 16: read["blocks"][str(pair & 0xFFFF)] for pair in pairs.tolist()}
    assert len(named) == len(pairs) == len(np.unique(states)), "each block must have a state of its own"
    assert [named[id]["name"] for id in (0, 1, 2, 6, 9)] == ["air", "water", "stone", "grass_block", "sand"], named
    assert all(block["persistent"] for block in read["blocks"].values() if "leaves" in block["name"])
    assert len(read["blocks"]) == 45, "Minecraft must know every block of the palette"
    print(f"prismarine-schematic: {states.size} blocks of {len(named)} kinds are in their places")


def check_blender(pictures):
    for kind, name, *more in ("heightmap", "h.png"), ("heightmap", "h.exr"), ("mask", "splat.png", "--layer", "splat"):
        export(kind, name, (7000, 12000), (385, 257), "highlands", "--step", 24, *more)
    export("gltf", "village.glb", (12830, 105, 18040), (181, 70, 123), "highlands")
    values = np.array(Image.open("h.png"))
    sidecar = json.load(open("h.png.json"))
    np.save("expected.npy", sidecar["min_height"] + values * sidecar["height_scale"])
    said = run("blender", "--background", "--factory-startup", "--python-exit-code", 1, "--python", HERE / "in_blender.py", "--", pictures)
    print(*(line for line in said.splitlines() if line.startswith("Blender:")), sep="\n")
    red, green, blue, alpha = np.array(Image.open(pictures / "blender-gltf.png"), dtype=int).transpose(2, 0, 1)
    grass, roofs = (np.mean(test[alpha == 255]) for test in (green > 1.15 * np.maximum(red, blue), red > 1.3 * green))
    assert grass > 0.2 and roofs > 0.005, (grass, roofs)
    print(f"Blender: {grass:.0%} of the glTF renders green, and {roofs:.1%} red")


def main(pictures):
    x, _, z = map(int, run("yonder", "find", "beach", "default", "--at", "1e18,0,-1e18").split(","))
    corner, size = (x - 150, -21, z - 130), (301, 90, 263)
    for kind, name in ("blocks", "box.npy"), ("vox", "box.vox"), ("gltf", "box.glb"), ("schem", "box.schem"):
        export(kind, name, corner, size, "default")
    for kind, name in ("heightmap", "heights.png"), ("heightmap", "heights.r16"), ("map", "map.png"):
        export(kind, name, corner[::2], size[::2], "default")
    export("gltf", "wide.glb", (-2000, -100, -2000), (4000, 2000, 4000), "default", "--level", 4)
    export("gltf", "empty.glb", (0, 9000, 0), (5, 5, 5))

    blocks = np.load("box.npy")
    assert blocks.shape == (90, 263, 301) and blocks.dtype == np.uint8
    print(f"NumPy: shape {blocks.shape}")
    for name in "box.glb", "wide.glb", "empty.glb":
        validate_gltf(name)
    check_gltf(blocks)
    check_pictures(blocks, corner[1])
    check_vox(blocks)
    check_schem(steadied(blocks, corner))
    check_features()
    check_overlay()
    check_elevations()
    check_luanti(pictures)
    check_blender(pictures)


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    main(Path(sys.argv[1]))
