"""At each stated limit the program must work, and one past it must refuse quickly. See scripts/check-limits."""

import os
import random
import resource
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

MEMORY = 1 << 30
SECONDS_TO_WORK, SECONDS_TO_REFUSE = 60, 2  # Of processor time, so that a busy machine changes nothing.
ENOUGH_OUTPUT = 1 << 20  # An export that has streamed this much has been accepted.
LARGEST_FILE = 1 << 30  # So has one that writes past this.
EDGE = 1 << 62


def file(name, content):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def built(world, x=0, z=0):
    """Reading a world is not enough: its land must come, near and far."""
    return [
        ["export", "blocks", world, f"--min={x},~-30,{z}", "--size=64,64,64", "-o", "box.npy"],
        ["export", "map", world, f"--min={x - 4096},{z - 4096}", "--size=128,128", "--step=64", "-o", "map.png"],
    ]


def drawn(strokes, x=0, z=0):
    rows = "".join(f'{{brush="{brush}",size={size},points={[list(p) for p in points]}}},\n' for brush, size, points in strokes)
    switches = "".join(f"{table}.enabled = true\n" for table in ["drainage", "coasts", "crags", "forest", "settlements"])
    return built(file("drawn.toml", f"{switches}sketch.strokes = [\n{rows}]"), x, z)


def scribble(count, reach=3000):
    rng = random.Random(count)
    return [(rng.randint(-reach, reach), rng.randint(-reach, reach)) for _ in range(count)]


def to_and_fro(length):
    """So many blocks of line, all within 4 km."""
    legs, rest = divmod(length, 4000)
    points = [(-2000 + 4000 * (i % 2), 0) for i in range(legs + 1)]
    return points + [(points[-1][0], rest)]


def formula(text, layer="height"):
    return built(file("formula.toml", f"solid.amplitude = 200\n{layer}.formula = '''\n{text}'''"))


def picture(width, height, name="picture.png", *options):
    Image.fromarray(np.add.outer(np.arange(height) // 7, np.arange(width) // 5).astype(np.uint8)).save(name, compress_level=1)
    return sketched(name, *options, *([] if any("--heights" in option for option in options) else ["--sea=0"]))


def sketched(name, *options):
    place = [] if any("--size" in option for option in options) else ["--size=8000,8000"]
    return [["sketch", name, "--min=-4000,-4000", *place, *options, "-o", "sketched.toml"], *built("sketched.toml")]


def padded_picture(size):
    commands = picture(8, 8)
    os.truncate("picture.png", size)
    return commands


def padded_world(size, with_picture):
    table = "[sketch.picture]\nmin = [0, 0]\nsize = [900, 900]\npixels = [12, 8]\ndata = '''eF5raCASHGqww6rSruEQPhMAGOcwAQ"
    text = table.ljust(size - 3) + "'''" if with_picture else "seed = 1".ljust(size, "\n")
    return [["world", file("padded.toml", text), "-o", "copy.toml"]]


def bookmarks(count, name):
    return [["world", file("marks.toml", "".join(f'[[bookmarks]]\nname = "{i:0{name}}"\nat = "0,0,0"\n' for i in range(count)))]]


def export(kind, size, *options):
    corner = "0,0" if size.count(",") == 1 else "0,0,0"
    return [["export", kind, "classic", f"--min={corner}", f"--size={size}", *options, "-o", "-"]]


BRUSHES = ["plain", "sea", "hills", "mountains", "river", "forest", "open", "road", "village", "eraser"]

# Its name, the last value that is allowed, the way past it, and the commands for a value.
LIMITS = [
    ("strokes", 2000, 1, lambda n: drawn([(BRUSHES[i % 10], 900, [p]) for i, p in enumerate(scribble(n))])),
    ("strokes of the widest brush", 2000, 1, lambda n: drawn([(BRUSHES[i % 4], 10000, [p]) for i, p in enumerate(scribble(n))])),
    ("strokes of villages", 2000, 1, lambda n: drawn([("plain", 10000, [(0, 0)])] + [("village", 400, [p]) for p in scribble(n - 1)])),
    ("stroke points", 20000, 1, lambda n: drawn([("mountains", 300, scribble(n))])),
    ("stroke step", 1000000, 1, lambda n: drawn([("hills", 10000, [(0, 0), (n, n)])])),
    ("stroke size, least", 50, -1, lambda n: drawn([("plain", n, [(0, 0)])])),
    ("stroke size, most", 10000, 1, lambda n: drawn([("sea", n, [(0, 0)])])),
    ("stroke at the edge", EDGE, 1, lambda n: drawn([(b, 900, [(n - 3000, -n), (n, -n)]) for b in BRUSHES[:8]], EDGE - 4096, 4096 - EDGE)),
    ("stroke length of rivers", 2000000, 1, lambda n: drawn([("plain", 10000, [(0, 0)]), ("river", 300, to_and_fro(n))])),
    ("stroke length of roads", 2000000, 1, lambda n: drawn([("plain", 10000, [(0, 0)]), ("road", 100, to_and_fro(n))])),
    ("picture side", 16385, 1, lambda n: picture(n, 3)),
    ("picture area", 8193, 1, lambda n: picture(8193, n)),
    ("picture area, as JPEG", 8193, 1, lambda n: picture(8193, n, "picture.jpg")),
    ("picture area, as raw heights", 8193, 1, lambda n: sketched(file("picture.r16", bytes(2 * n * n)))),
    ("picture area, as TIFF", 8193, 1, lambda n: picture(8193, n, "picture.tif")),
    ("picture area, as an SRTM tile", 8193, 1, lambda n: sketched(file("N46E007.hgt", b"\x01\x00" * (n * n)))),
    ("picture area, as an ASCII grid", 8193, 1, lambda n: sketched(file("picture.asc", f"ncols 8193 nrows {n} " + "7 " * (8193 * n)))),
    ("real heights", 20000, 1, lambda n: sketched(file("picture.asc", f"ncols 2 nrows 1 -{n} {n}"), "--as=metres")),
    ("picture file", 320 << 20, 1, padded_picture),
    ("picture place, most", 16000000, 1, lambda n: picture(64, 64, "picture.png", f"--size={n},{n}")),
    ("picture place, least", 1, -1, lambda n: picture(2049, 2049, "picture.png", f"--size={n},{n}")),
    ("picture heights", 20000, 1, lambda n: picture(999, 999, "picture.png", f"--heights=-{n},{n}")),
    ("formula text", 8192, 1, lambda n: formula("noise #".ljust(n, "x"))),
    ("formula nesting", 24, 1, lambda n: formula("abs(" * n + "noise" + ")" * n)),
    ("formula operations", 400, 1, lambda n: formula("y" + "".join(f" {'+*'[i % 2]} {'xz'[i % 2]}" for i in range(n)), "solid")),
    ("formula octaves", 64, 1, lambda n: formula("+".join(f"simplex(9, seed = {i}, dx = y)" for i in range(n)), "solid")),
    ("formula lets", 64, 1, lambda n: formula("".join(f"let v{i} = noise + {i}\n" for i in range(n)) + "v0")),
    ("formula curve", 16, 1, lambda n: formula(f"curve(noise, {[[i / 20, i % 2] for i in range(n)]})")),
    ("link", 65536, 1, lambda n: [["world", "https://example.org/#" + "seed=".ljust(n, "x")]]),
    ("world file", 3 << 20, 1, lambda n: padded_world(n, False)),
    ("world file with a picture", 16 << 20, 1, lambda n: padded_world(n, True)),
    ("bookmarks", 1000, 1, lambda n: bookmarks(n, 200)),
    ("bookmark name", 200, 1, lambda n: bookmarks(1, n)),
    ("find count", 1000, 1, lambda n: [["find", "village", f"--count={n}"]]),
    ("threads", 256, 1, lambda n: export("heightmap", "999,999", f"--threads={n}")),
    ("export step", 65536, 1, lambda n: [["export", "heightmap", "homelands", "--min=0,0", "--size=8,8", f"--step={n}", "-o", "-"]]),
    ("export heightmap", 65537, 1, lambda n: export("heightmap", f"{n},{n}")),
    ("export mask", 65537, 1, lambda n: export("mask", f"{n},{n}", "--layer=slope")),
    ("export map", 65537, 1, lambda n: export("map", f"{n},{n}")),
    ("export features", 16384, 1, lambda n: [["export", "features", "homelands", "--min=0,0", f"--size={n},{n}", "-o", "-"]]),
    ("export gltf side", 4096, 1, lambda n: export("gltf", f"{n},256,8")),
    ("export vox side", 2000, 1, lambda n: export("vox", f"{n},256,8")),
    ("export vox volume", 256, 1, lambda n: export("vox", f"1024,{n},1024")),
    ("export schem side", 4096, 1, lambda n: export("schem", f"{n},256,8")),
    ("export schem volume", 256, 1, lambda n: export("schem", f"2048,{n},2048")),
    ("export blocks side", 16384, 1, lambda n: export("blocks", f"{n},8,8")),
    ("export blocks volume", 64, 1, lambda n: export("blocks", f"16384,{n},16384")),
    ("export luanti side", 16384, 1, lambda n: [["export", "luanti", "default", "--min=0,0,0", f"--size={n},16,16", "-o", f"long-{n}"]]),
    ("export luanti height", 30000, 1, lambda n: [["export", "luanti", "default", f"--min=0,{n},0", "--size=16,1,16", "-o", f"high-{n}"]]),
]


def run(program, arguments, seconds):
    """Its exit code, what it said, its processor time and its peak memory in MB."""

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_STACK, (1 << 20, 1 << 20))  # As on Windows. Each thread's counts as data.
        resource.setrlimit(resource.RLIMIT_FSIZE, (LARGEST_FILE, LARGEST_FILE))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

    with open("errors.txt", "w+") as errors:
        process = subprocess.Popen([program, *arguments], stdout=subprocess.PIPE, stderr=errors, preexec_fn=cap)
        is_streaming = len(process.stdout.read(ENOUGH_OUTPUT)) == ENOUGH_OUTPUT
        if is_streaming:
            os.kill(process.pid, signal.SIGKILL)  # Popen's own would reap it, and lose its usage.
        _, status, usage = os.wait4(process.pid, 0)
        errors.seek(0)
        code, said = os.waitstatus_to_exitcode(status), errors.read().strip()
        has_begun = is_streaming or code == -signal.SIGXFSZ or "File too large" in said
        return 0 if has_begun else code, said, usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def holds(program, name, last, way, commands):
    at = [run(program, command, SECONDS_TO_WORK) for command in commands(last)]
    code, said, seconds, _ = run(program, commands(last + way)[0], SECONDS_TO_REFUSE)
    failures = [f"exit {outcome[0]}: {outcome[1]}" for outcome in at if outcome[0] != 0]
    if code != 2 or not said:
        failures.append(f"past it, exit {code}")
    print(f"{name}: {max(o[2] for o in at):.1f} s, {max(o[3] for o in at)} MB; past it, {seconds:.2f} s: {said[:150]}")
    for failure in failures:
        print("  FAILED:", failure)
    return not failures


if __name__ == "__main__":
    sys.stdout.reconfigure(line_buffering=True)
    chosen = [limit for limit in LIMITS if any(word in limit[0] for word in sys.argv[2:] or [""])]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        held = sum(holds(sys.argv[1], *limit) for limit in chosen)
    print(f"{held} of {len(chosen)} limits hold")
    sys.exit(0 if 0 < held == len(chosen) else 1)
