"""The installed package, against the command line. scripts/check-python runs it from outside the checkout."""

import copy
import json
import re
import subprocess
import sys
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path

import numpy as np
from PIL import Image

import yonder

ROOT = Path(__file__).resolve().parents[2]
FAR = 10**18


def run(line: str) -> None:
    subprocess.run([ROOT / "build/yonder", *line.split()], check=True)


class Package(unittest.TestCase):
    def test_it_is_not_the_checkouts_copy(self) -> None:
        self.assertNotIn(ROOT / "src", Path(yonder.__file__).parents)
        self.assertEqual(yonder.__version__, metadata.version("yonder"))

    def test_a_sketch_is_the_command_lines(self) -> None:
        Image.radial_gradient("L").point(lambda grey: max(150 - grey, 0)).save("map.png")
        run("sketch map.png crescent --min -2000,0 --size 4000,4000 -o drawn.toml")
        world = yonder.World("drawn.toml")
        low = int(world.heights((0, 2000), (1, 1))[0, 0]) - 20
        self.assertGreater(low, 100)
        run(f"export blocks drawn.toml --min 0,{low},2000 --size 50,50,50 -o box.npy")
        np.testing.assert_array_equal(world.blocks((0, low, 2000), (50, 50, 50)), np.load("box.npy"))

    def test_blocks_are_the_command_lines(self) -> None:
        world = yonder.World("highlands", seed="walnut")
        world.set("drainage.uplift", 0.75)
        world.set("forest.enabled", False)
        low = int(world.heights((FAR, -FAR), (1, 1))[0, 0]) - 30
        run(
            "export blocks highlands --seed walnut --set drainage.uplift=0.75 --set forest.enabled=false "
            f"--min 1e18,{low},-1e18 --size 130,70,90 -o box.npy"
        )
        blocks = world.blocks((FAR, low, -FAR), (130, 70, 90))
        np.testing.assert_array_equal(blocks, np.load("box.npy"))
        self.assertGreater(len(np.unique(blocks)), 3)

    def test_masks_features_and_places_are_the_command_lines(self) -> None:
        world = yonder.World("homelands", seed=4101)
        printed = subprocess.check_output([ROOT / "build/yonder", *"find town homelands --seed 4101 --count 2".split()], text=True)
        towns = world.find("town", count=2)
        self.assertEqual([",".join(map(str, town)) for town in towns], re.findall(r"^\S+", printed, re.M))
        corner = towns[0][0] - 300, towns[0][2] - 200
        where = f"homelands --seed 4101 --min={corner[0]},{corner[1]}"
        for layer in "water", "flow", "slope", "trees", "biome", "roads", "fields", "splat":
            run(f"export mask {where} --size 150,70 --step 32 --layer {layer} -o m.png")
            exported = np.array(Image.open("m.png")) * json.loads(Path("m.png.json").read_text()).get("scale", 1)
            np.testing.assert_allclose(world.mask(layer, corner, (150, 70), 32), exported, rtol=1e-6)
            self.assertGreater(exported.max(), 0, layer)
        run(f"export features {where} --size 600,400 --kinds house,road -o f.geojson")
        self.assertEqual(world.features(corner, (600, 400), ["house", "road"]), json.loads(Path("f.geojson").read_text()))

    def test_a_body_has_ground_and_a_view_at_the_spawn(self) -> None:
        world = yonder.World("highlands")
        x, y, z = world.spawn((FAR, FAR))
        chunk = [along // yonder.CHUNK_SIZE for along in (x, y - 1, z)]
        self.assertIn(chunk[1], world.chunk_range((chunk[0], chunk[2])))
        mesh = world.mesh(chunk, caps=True, occlusion=True)
        self.assertEqual((mesh.corner[0], mesh.colours.shape), (chunk[0] * 62, (len(mesh.positions), 4)))
        self.assertTrue(0 < len(world.collision(chunk).triangles) < len(world.mesh(chunk).triangles) < len(mesh.triangles))
        self.assertEqual(len(world.mesh((0, 500, 0)).positions), 0)
        pieces = {}
        with yonder.Stream(world) as stream:
            while True:
                time.sleep(0.001)  # The workers give way to a busy thread.
                changes = stream.update((x, y + 2, z), distance=500, detail=32)
                pieces.update(changes.added)
                for dropped in changes.dropped:
                    del pieces[dropped]
                if not changes.missing:
                    break
        self.assertIn((chunk[0] * 62, chunk[2] * 62, 0), {(*piece.corner[::2], piece.level) for piece in pieces.values()})
        self.assertRaisesRegex(yonder.InputError, "closed", stream.update, (0, 0, 0))

    def test_grids_are_the_command_lines(self) -> None:
        world, grid = yonder.World("highlands"), ((8400, 16600), (150, 70), 24)
        where = "highlands --min 8400,16600 --size 150,70 --step 24"
        for layer, heights in ("ground", world.heights(*grid)), ("water", world.water(*grid)):
            run(f"export heightmap {where} --layer {layer} -o h.r16")
            about = json.loads(Path("h.r16.json").read_text())
            exported = about["min_height"] + np.fromfile("h.r16", "<u2").reshape(70, 150) * about["height_scale"]
            np.testing.assert_allclose(heights, exported, rtol=0, atol=about["height_scale"])
        run(f"export mask {where} --layer biome -o b.png")
        np.testing.assert_array_equal(world.biomes(*grid), np.array(Image.open("b.png")))
        self.assertEqual(list(yonder.BIOMES), json.loads(Path("b.png.json").read_text())["names"])

    def test_noise_is_the_command_lines(self) -> None:
        run("noise image --seed 5 --basis simplex --fractal ridged --octaves 3 --wavelength 40 --min -9,7 --size 60,40 -o n.png")
        values = yonder.noise((-9, 7), (60, 40), seed=5, basis="simplex", fractal="ridged", octaves=3, wavelength=40)
        np.testing.assert_allclose(np.array(Image.open("n.png").convert("L")) / 127.5 - 1, values, atol=0.01)
        run("noise image --seed 5 --interpolation linear --octaves 1 --wavelength 40 --min 0,0 --size 60,40 -o n.png")
        values = yonder.noise((0, 0), (60, 40), seed=5, interpolation="linear", octaves=1, wavelength=40)
        np.testing.assert_allclose(np.array(Image.open("n.png").convert("L")) / 127.5 - 1, values, atol=0.01)
        for basis in ("cellular", "cellular_edge", "cellular_value"):
            run(f"noise image --seed 5 --basis {basis} --octaves 1 --wavelength 9 --min 0,0 --size 60,40 -o n.png")
            values = yonder.noise((0, 0), (60, 40), seed=5, basis=basis, octaves=1, wavelength=9)
            np.testing.assert_allclose(np.array(Image.open("n.png").convert("L")) / 127.5 - 1, values, atol=0.01)
        self.assertEqual(yonder.noise((0, 0, 0), (4, 3, 2)).shape, (3, 2, 4))

    def test_a_mesh_covers_the_faces_of_its_blocks(self) -> None:
        world, chunk = yonder.World("highlands"), (208, 2, 291)
        mesh = world.mesh(chunk)
        corners = mesh.positions[mesh.triangles]
        upward = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 1].clip(0).sum() / 2
        solid = world.blocks([yonder.CHUNK_SIZE * n for n in chunk], (62, 63, 62)) > yonder.BLOCKS.index("water")
        self.assertEqual(upward, np.count_nonzero(solid[:-1] & ~solid[1:]))
        self.assertGreater(upward, 1000)
        self.assertGreater(len(world.mesh((109, 1, 138), 1).blocks), 4 * 8192, "more than its first guess at room")
        self.assertEqual(world.mesh((0, 999, 0)).positions.shape, (0, 3))

    def test_threads_share_a_world(self) -> None:
        world = yonder.World("fjords", threads=1)
        with ThreadPoolExecutor(4) as pool:
            rows = list(pool.map(lambda z: world.heights((0, 90 * z), (50, 10), 9), range(8)))
        np.testing.assert_array_equal(np.vstack(rows), world.heights((0, 0), (50, 80), 9))

    def test_bad_input_names_its_cause(self) -> None:
        world = yonder.World()
        for cause, action in (
            ("nowhere", lambda: yonder.World("nowhere")),
            ("alps", lambda: yonder.World(Path("alps"))),
            ("1 to 16", lambda: world.set("height.octaves", 99)),
            ("threads", lambda: yonder.World(threads=-1)),
            ("NUL", lambda: world.set("seed", "1\0" "2")),
            ("0 to 16384", lambda: world.blocks((0, 0, 0), (10**6, 10**6, 10**6))),
            ("out of range", lambda: world.heights((2**64, 0), (1, 1))),
            ("out of range", lambda: world.heights((0, 0), (2**32 + 1, 1))),
            ("must have 2", lambda: world.biomes((0, 0, 0), (1, 1))),
            ("perlin", lambda: yonder.noise((0, 0), (1, 1), basis="pearl")),  # type: ignore[arg-type]
        ):
            self.assertRaisesRegex(yonder.InputError, cause, action)
        self.assertRaises(TypeError, world.heights, (0.5, 0), (1, 1))
        self.assertRaisesRegex(TypeError, "seed", yonder.World, seed=7.0)
        self.assertRaises(TypeError, copy.copy, world)

    def test_every_call_fits_the_stack_that_the_manual_states(self) -> None:
        def call_all() -> int:
            Path("deep.toml").write_text("[drainage]\nenabled = true\n[camera]\nat = '0,~4,0'\n")
            world = yonder.World("deep.toml", threads=1)
            world.biomes((0, 0), (70, 70), 9)
            low = int(world.heights((0, 0), (70, 70), 9)[0, 0]) - 100
            world.mesh((0, low // 62, 0))
            yonder.noise((0, 0, 0), (70, 20, 70), basis="simplex", fractal="ridged", octaves=8)
            return int(world.blocks((0, low, 0), (70, 200, 70)).max())

        (stated,) = re.findall(r"(\d+) KiB of free stack", (ROOT / "src/yonder/yonder.h").read_text())
        usual = threading.stack_size(int(stated) << 10)
        with ThreadPoolExecutor(1) as pool:
            self.assertGreater(pool.submit(call_all).result(), 1)
        threading.stack_size(usual)

    def test_the_manuals_ten_lines_plot_a_heightmap(self) -> None:
        (script,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/embedding.md").read_text(), re.S)
        self.assertLessEqual(script.count("\n"), 10)
        subprocess.run([sys.executable, "-c", script], check=True)
        self.assertGreater(len(np.unique(np.array(Image.open("heights.png").convert("L")))), 100)


if __name__ == "__main__":
    unittest.main()
