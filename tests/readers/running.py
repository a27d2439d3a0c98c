"""Running the program, and other people's."""

import subprocess
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent


def run(*words):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, (words, done.stdout[-2000:], done.stderr[-2000:])
    return done.stdout


def export(kind, name, corner, size, *more):
    run("yonder", "export", kind, "--min", ",".join(map(str, corner)), "--size", ",".join(map(str, size)), "-o", name, *more)


def steadied(blocks, corner, *world):
    """The blocks as a game gets them: sand, red sand and gravel over air or water have look-alikes that stay."""
    export("blocks", "under.npy", (corner[0], corner[1] - 1, corner[2]), (blocks.shape[2], 1, blocks.shape[1]), *world)
    unheld = np.concatenate([np.load("under.npy"), blocks[:-1]]) <= 1
    return np.select([unheld & (blocks == loose) for loose in (9, 10, 11)], [13, 15, 3], blocks).astype(np.uint8)
