"""Running the program, and other people's."""

import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent


def run(*words):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, (words, done.stdout[-2000:], done.stderr[-2000:])
    return done.stdout


def export(kind, name, corner, size, *more):
    run("yonder", "export", kind, "--min", ",".join(map(str, corner)), "--size", ",".join(map(str, size)), "-o", name, *more)
