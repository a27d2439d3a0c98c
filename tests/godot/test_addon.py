"""The add-on's zip in a fresh project, in real Godot. The checks themselves are the scripts in project/."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import unittest
import zipfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
PICTURES = ROOT / "build/godot"
WORK = tempfile.TemporaryDirectory()
PROJECT = Path(WORK.name) / "a game"
ADDON = PROJECT / "addons/yonder"
FAR = 10**12
ENGINES = ("GodotPhysics3D", "Jolt Physics")
BLOCKS = dict(re.findall(r"^\| (\d+) \| (\w+) \|", (ROOT / "docs/exports.md").read_text().split("## Blocks")[1], re.M))
HEADLESS = ("--headless", "--fixed-fps", "60")
# Godot prints these without the add-on too: on a virtual display, and when steps are run as fast as they can go.
GODOTS_OWN = "V-Sync|job system exceeded the maximum number of jobs"


def yonder(*words):
    return subprocess.run([ROOT / "build/yonder", *map(str, words)], check=True, capture_output=True, text=True, cwd=WORK.name).stdout


def export(kind, world, corner, size, name, *more):
    yonder("export", kind, *world, "--min=" + ",".join(map(str, corner)), "--size", ",".join(map(str, size)), "-o", name, *more)
    return Path(WORK.name) / name


def heights(world, corner, size, *more):
    file = export("heightmap", world, corner, size, "h.r16", "--fit", *more)
    scale = json.loads(file.with_name("h.r16.json").read_text())
    return scale["min_height"] + np.fromfile(file, "<u2").reshape(size[1], size[0]) * scale["height_scale"]


def tops(solid):
    return solid.shape[0] - np.argmax(solid[::-1], axis=0)


def godot(*words, on_line=lambda line: None):
    homes = {f"XDG_{kind}_HOME": WORK.name for kind in ("CONFIG", "DATA", "CACHE")}
    command = [ROOT / "scripts/run-godot", "--audio-driver", "Dummy", *map(str, words)]
    with subprocess.Popen(command, cwd=WORK.name, env=os.environ | homes, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        watchdog = threading.Timer(600, process.kill)
        watchdog.start()
        lines = []
        for line in process.stdout:
            lines.append(line)
            on_line(line)
            if "SCRIPT ERROR" in line:
                process.kill()  # It would wait for ever for what that script was to do.
        watchdog.cancel()
    output = "".join(line for line in lines if "\x1b" not in line)  # Without the bars of progress.
    assert process.returncode == 0, output[-4000:]
    return output


def check(script, given, *words, engine=ENGINES[0], errors=0, source=("--path", PROJECT), **more):
    """Fails on any error or leak that Godot prints, but for so many of the add-on's own."""
    (PROJECT / "override.cfg").write_text(f'[physics]\n3d/physics_engine="{engine}"\n')
    file = Path(WORK.name) / "given.json"
    file.write_text(json.dumps(given | {"pictures": str(PICTURES)}))
    output = godot(*source, *words, *(["-s", script] if script else []), "--", file, **more)
    complaints = [line for line in output.splitlines() if re.search("FAILED|ERROR|WARNING", line) and not re.search(GODOTS_OWN, line)]
    ours = [line for line in complaints if line.startswith("ERROR: YonderTerrain: ")]
    assert "PASSED" in output and complaints == ours and len(ours) == errors, output[-4000:]
    print(*re.findall(r"^(?:It walked|\d+ pixels|RESULT).*\n", output, re.M), sep="", end="", flush=True)


def setUpModule():
    PICTURES.mkdir(exist_ok=True)
    shutil.copytree(ROOT / "tests/godot/project", PROJECT)
    zipfile.ZipFile(next((ROOT / "build-godot").glob("yonder-*-godot.zip"))).extractall(PROJECT)
    (PROJECT / "project.godot").write_text(
        'config_version=5\n[rendering]\nrenderer/rendering_method="gl_compatibility"\n'
        '[editor_plugins]\nenabled=PackedStringArray("res://addons/editor_check/plugin.cfg")\n'
    )
    # Without this list, Godot aborts at the end of a first import that has no window, whatever the extension.
    (PROJECT / ".godot").mkdir()
    (PROJECT / ".godot/extension_list.cfg").write_text("res://addons/yonder/yonder.gdextension\n")
    (PROJECT / "other.toml").write_text('[package]\nname = "a tool"\n')
    world = yonder("world", "homelands", "--seed", 4101)
    (PROJECT / "mine.toml").write_text(world + '\n[camera]\nat = "-2370,292,4602"\nlook = "-70,-15"\n')
    for name, code in re.findall(r"```\w+\n(?:#|//) (\w+\.gd\w*)\n(.*?)```", (ROOT / "docs/exports.md").read_text(), re.S):
        (PROJECT / name).write_text(code)
    export("heightmap", *Recipes.HEIGHTMAP, PROJECT / "land.exr", "--step", 8)
    export("gltf", *Recipes.box(), PROJECT / "land.glb")
    output = godot("--headless", "--path", PROJECT, "--import")
    assert "ERROR" not in output, output


class Physics(unittest.TestCase):
    def test_rays_hit_at_the_command_lines_heights(self):
        for preset, place in ("homelands", 0), ("homelands", FAR), ("default", -(10**18)):
            world = preset, "--seed", 28
            x, y, z = map(int, yonder("find", "village", *world, f"--at={place},0,{place}").split()[0].split(","))
            x, z = x - 20, z - 20
            height = heights(world, (x, z), (48, 48))
            y = int(height.max()) + 32 - 128
            blocks = np.load(export("blocks", world, (x, y, z), (48, 128, 48), "b.npy"))
            names = np.array([BLOCKS[str(id)] for id in range(len(BLOCKS))])
            passable = [id for id, name in enumerate(names) if re.search("^air|water|leaves|needles", name)]
            top = tops(~np.isin(blocks, passable))
            mask = export("mask", world, (x, z), (48, 48), "m.png", "--layer", "biome")
            biomes = subprocess.run(["convert", mask, "-depth", "8", "gray:-"], capture_output=True, check=True).stdout
            biome_names = json.loads(mask.with_name("m.png.json").read_text())["names"]
            self.assertGreater(np.mean(abs(y + top - height) <= 1), 0.3, "much of it is bare ground")
            columns = [
                {"x": i, "z": k, "top": int(y + top[k, i]), "height": height[k, i], "block": names[blocks[top[k, i] - 1, k, i]], "biome": biome_names[biomes[48 * k + i]]}
                for k in range(0, 48, 2) for i in range(0, 48, 2)
            ]
            given = {"terrain": {"preset": preset, "seed": "28", "start": f"{x},{z}"}, "corner": [str(x), str(y), str(z)], "columns": columns}
            given["village"] = yonder("find", "village", *world, f"--at={x},0,{z}").split()[0]
            for engine in ENGINES:
                with self.subTest(preset=preset, place=place, engine=engine):
                    check("rays.gd", given, *HEADLESS, engine=engine)

    def test_a_body_walks_two_kilometres_and_never_falls_through(self):
        for engine, terrain in zip(2 * ENGINES, ({"start": f"{FAR},{FAR}"}, {"start": f"{FAR},{FAR}"}, {"preset": "default"}, {"preset": "highlands"})):
            with self.subTest(engine=engine, terrain=terrain):
                check("walk.gd", {"terrain": terrain, "heading": 200}, *HEADLESS, engine=engine)

    def test_a_games_own_scene_survives_shifts_and_new_worlds(self):
        for engine in ENGINES:
            with self.subTest(engine=engine):
                check("own_scene.gd", {}, *HEADLESS, engine=engine)


class Drawing(unittest.TestCase):
    def test_no_sky_shows_between_levels(self):
        for preset, start in ("homelands", f"{FAR},{-FAR}"), ("fjords", ""), ("default", ""), ("arches", ""), ("floating-islands", ""):
            with self.subTest(preset=preset):
                check("seams.gd", {"terrain": {"preset": preset, "start": start}}, "--resolution", "960x540")

    def test_both_renderers_draw_the_demo(self):
        for renderer, detail in ("gl_compatibility", 4), ("forward_plus", 24):
            terrain = {"seed": "4101", "start": "-2190,4640", "detail": detail, "mesh_memory": 1500}
            given = {"terrain": terrain, "at": [-2250, 250, 4625], "look": [290, -6], "name": renderer}
            check("picture.gd", given, "--resolution", "1600x900" if detail == 4 else "480x270", "--rendering-method", renderer)


class Use(unittest.TestCase):
    def play(self, **more):
        height = heights([PROJECT / "mine.toml"], (-2370, 4602), (2, 2))[0, 0]
        check("play.gd", {"x": -2370, "z": 4602, "yaw": -70, "height": height, "is_packed": "source" in more}, **more)

    def test_one_node_is_a_game_to_walk_in(self):
        def press(line):
            if "PRESS W" in line:
                subprocess.run(["xdotool", "search", "--sync", "--onlyvisible", "--class", "Godot", "windowfocus", "--sync", "keydown", "w"], check=True)

        self.addCleanup(subprocess.run, ["xdotool", "keyup", "w"])
        self.play(on_line=press)

    def test_a_world_file_loads_from_a_packed_game(self):
        clone = Path(WORK.name) / "never opened"
        shutil.copytree(PROJECT, clone, ignore=shutil.ignore_patterns("editor", "*.uid", "*cache*"))
        for project in PROJECT, clone:
            game = Path(tempfile.mkdtemp(dir=WORK.name))
            godot("--headless", "--path", project, "--export-pack", "Linux", game / "game.pck")
            shutil.copytree(ADDON / "bin", game / "addons/yonder/bin")
            self.play(source=("--path", game, "--main-pack", game / "game.pck"))

    def test_the_editor_previews_and_follows_the_seed_and_the_file(self):
        check(None, {"other_world": yonder("world", "alps")}, "--editor", "res://bare.tscn", "--resolution", "1600x900", errors=1)

    def test_freeing_it_in_mid_load_is_clean(self):
        for engine in ENGINES:
            check("freeing.gd", {}, engine=engine)

    def test_mistakes_are_named_and_lose_nothing(self):
        (PROJECT / "wrong.toml").write_text("format = 1\n[height]\noctaves = 40\n")
        mistakes = [
            ["preset", "alpz", "alpz"],
            ["world_file", "res://missing.toml", "cannot read 'res://missing.toml'"],
            ["world_file", "res://wrong.toml", "res://wrong.toml:3: height.octaves is 40"],
            ["world_file", "res://land.glb", "is not text"],
            ["start", "1,2,3", "X,Z"],
            ["start", "99999999999999999999,0", "X,Z"],
            ["threads", 1000, "threads is 1000"],
            ["view_distance", 5, "distance is 5"],
            ["detail", 0, "detail is 0"],
        ]
        check("mistakes.gd", {"mistakes": mistakes}, *HEADLESS, errors=len(mistakes) + 3)

    def test_the_inspector_lists_every_preset(self):
        listed = re.findall(r'"([\w-]+)"', re.search(r"@export_enum\((.*?)\)", (ADDON / "yonder_terrain.gd").read_text(), re.S)[1])
        self.assertCountEqual(listed, [path.stem for path in (ROOT / "assets/presets").glob("*.toml")])


class Libraries(unittest.TestCase):
    def test_need_only_the_system(self):
        for tool, name, pattern, allowed in (
            ("objdump", "yonder_godot.so", r"NEEDED +(\S+)", {"libc.so.6", "libm.so.6", "ld-linux-x86-64.so.2"}),
            ("x86_64-w64-mingw32-objdump", "yonder_godot.dll", r"DLL Name: (\S+)", {"KERNEL32.dll", "SHELL32.dll", "msvcrt.dll"}),
        ):
            needed = set(re.findall(pattern, subprocess.run([tool, "-p", ADDON / "bin" / name], capture_output=True, text=True, check=True).stdout))
            self.assertTrue(needed and needed <= allowed, needed)

    def test_the_windows_one_loads_and_streams_under_wine(self):
        program = Path(WORK.name) / "load_on_windows.exe"
        subprocess.run(["x86_64-w64-mingw32-gcc-posix", "-I", ROOT / "src", ROOT / "tests/godot/load_on_windows.c", "-o", program], check=True)
        shutil.copy(ADDON / "bin/yonder_godot.dll", WORK.name)
        environment = {key: value for key, value in os.environ.items() if key != "DISPLAY"} | {"WINEPREFIX": WORK.name + "/wine"}
        self.addCleanup(subprocess.run, ["/usr/lib/wine/wineserver", "-k"], env=environment)
        self.assertEqual(subprocess.run([ROOT / "scripts/wine", program], env=environment, timeout=600).returncode, 0)


class Recipes(unittest.TestCase):
    HEIGHTMAP = ["highlands"], (11000, 16000), (129, 97)

    @staticmethod
    def box():
        x, y, z = map(int, yonder("find", "beach", "default").split()[0].split(","))
        return ["default"], (x - 64, y - 50, z - 64), (128, 110, 128)

    def test_the_heightmap_and_the_gltf_stand_where_they_should(self):
        height = heights(*self.HEIGHTMAP, "--step", 8)
        blocks = np.load(export("blocks", *self.box(), "b.npy"))
        top = tops(blocks != 0)
        sand = [[int(x), int(top[z, x]), int(z)] for z, x in np.ndindex(top.shape) if BLOCKS[str(blocks[top[z, x] - 1, z, x])] == "sand"]
        self.assertGreater(len(sand), 5)
        colour = re.search(r'{Sand, "sand",.*?0x(\w+)', (ROOT / "src/yonder/terrain/blocks/built_in_blocks.cpp").read_text(), re.S)[1]
        points = [[8 * x, height[z, x], 8 * z] for x, z in ((64, 48), (1, 1), (127, 1), (1, 95), (127, 95), (100, 30))]
        check("recipes.gd", {"step": 8, "heights": points, "sand": sand[:: len(sand) // 5], "sand_colour": colour}, "--resolution", "800x450")


if sys.argv[1:] == ["--bench"]:
    setUpModule()
    for preset in "homelands", "highlands", "default":
        check("bench.gd", {"terrain": {"preset": preset}}, "--fixed-fps", 60)
else:
    unittest.main(verbosity=2)
