"""Opens exported worlds in Luanti's own server, on loopback, and draws one with minetestmapper."""

import json
import os
import re
import shutil
import socket
from pathlib import Path

import numpy as np
from PIL import Image

from running import HERE, export, run, steadied


def serve(world, low, high):
    """Returns the mod's report, and a function for the names and light of one of its dumps, as [y, z, x] with our Z."""
    shutil.copytree(HERE / "luanti_mod", world / "worldmods/read_back")
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    settings = {"bind_address": "127.0.0.1", "port": port, "ipv6_server": "false", "server_announce": "false"}
    settings |= {"liquid_update": 0.2, "read_back.low": low, "read_back.high": high}
    Path("server.conf").write_text("".join(f"{key} = {value}\n" for key, value in settings.items()))
    run("env", f"HOME={os.getcwd()}", "minetestserver", "--world", world, "--config", "server.conf", "--logfile", "server.log")
    assert "ERROR" not in Path("server.log").read_text()
    report = json.loads((world / "report.json").read_text())
    names = np.array([report["names"].get(str(id), "") for id in range(1 + max(map(int, report["names"])))], dtype=object)

    def dump(name):
        nodes = np.fromfile(world / name, [("id", "<u2"), ("light", "u1")]).reshape(np.subtract(high, low)[::-1] + 1)
        nodes = nodes.transpose(1, 0, 2)[:, ::-1]
        return names[nodes["id"]], nodes["light"]

    return report, dump


def documented_nodes():
    rows = re.findall(r"^\| (\d+) \| \w+ \| `(\S+)`", (HERE / "../../docs/exports.md").read_text(), re.M)
    return np.array([name if name == "air" else "default:" + name for _, name in rows], dtype=object)


def check_world(name, preset, corner, size):
    for kind, output in ("luanti", name), ("blocks", f"{name}.npy"):
        export(kind, output, corner, size, preset)
    blocks = np.load(f"{name}.npy")
    expected = documented_nodes()[steadied(blocks, corner, preset)]
    above_the_sea = expected[max(-corner[1], 0) :]
    above_the_sea[above_the_sea == "default:water_source"] = "default:river_water_source"

    # With a margin, where water that had left the box would show.
    low = (-(size[0] // 2) - 3, corner[1] - 3, -(size[2] // 2) - 3)
    high = tuple(first + count + 5 for first, count in zip(low, size))
    shutil.copytree(name, f"{name}-served")
    report, dump = serve(Path(f"{name}-served"), low, high)
    nodes, light = dump("loaded")
    assert set(documented_nodes()) <= set(report["names"].values())
    assert (nodes[3:-3, 3:-3, 3:-3] == expected).all()
    for later in "later", "relit":
        now, lit = dump(later)
        assert (now == nodes).all(), f"{later}: {np.count_nonzero(now != nodes)} nodes changed to {set(now[now != nodes])}"
        assert (lit == light).all(), f"{later}: the light of {np.count_nonzero(lit != light)} nodes changed"
    assert len(np.unique(light & 15)) == 16 and report["trunks"] > 0 and report["decaying"] == 0, report["decaying"]

    x, y, z = (int(report["spawn"][axis]) for axis in "xyz")
    under, *over = nodes[y - 1 - low[1] :, high[2] - z, x - low[0]]
    assert re.search("dirt|sand|gravel|stone", under) and set(over) == {"air"}, (under, over)
    print(
        f"Luanti: {name} has our {blocks.size} blocks and the engine's own light, {np.count_nonzero(light >> 4)} nodes of it from lamps."
        f" No water moved, no leaf decays, and the spawn is on {under}"
    )
    return blocks, low, high


def check_without_the_mod(name, low, high):
    shutil.copytree(name, "bare", ignore=shutil.ignore_patterns("yonder"))
    _, dump = serve(Path("bare"), low, high)
    spilled = np.count_nonzero(dump("later")[0] != dump("loaded")[0])
    assert spilled > 0, "this river cannot show a flood"
    print(f"Luanti: as a control, without the world's mod the river spills into {spilled} nodes")


def check_mapper(name, blocks, picture):
    depth, width = blocks.shape[1:]
    area = f"{-(width // 2)}:{-(depth // 2)}+{width}+{depth}"
    run("minetestmapper", "-i", name, "-o", picture, "--geometry", area, "--noshading", "--colors", "/usr/share/minetest/colors.txt")
    red, green, blue = np.array(Image.open(picture).convert("RGB"), dtype=int).transpose(2, 0, 1)
    tops = np.take_along_axis(blocks, len(blocks) - 1 - np.argmax(blocks[::-1] > 0, axis=0)[None], axis=0)[0]
    agree = np.mean((blue > red + 20) == (tops == 1))
    assert agree > 0.995 and np.mean((tops == 1) != (tops == 1)[::-1]) > 0.05, agree
    print(f"minetestmapper: {agree:.1%} of its picture agrees on water, with north at the top")


def check_luanti(pictures):
    blocks, *_ = check_world("village", "highlands", (12830, 105, 18040), (192, 70, 128))
    check_mapper("village", blocks, pictures / "minetestmapper.png")
    _, low, high = check_world("waterfall", "highlands", (-640, 295, -1530), (131, 200, 97))
    check_without_the_mod("waterfall", low, high)
    x, _, z = map(int, run("yonder", "find", "swamp", "default", "--at", "1e18,0,-1e18").split(","))
    check_world("coast", "default", (x - 50, -150, z - 40), (117, 210, 83))
