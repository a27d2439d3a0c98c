"""Times the C example and Python against `yonder export blocks`. scripts/check-python --bench runs it.

Each is a whole process that writes the same box to a file. The disk's delays vary widely, so the quickest run counts.
"""

import subprocess
import sys
import time
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
MIN, SIZE = (12400, 0, 17600), (1024, 512, 1024)


def commands(threads: int) -> dict[str, list[object]]:
    box = "--min", ",".join(map(str, MIN)), "--size", ",".join(map(str, SIZE))
    script = f"import yonder; yonder.World('highlands', threads={threads}).blocks({MIN}, {SIZE}).tofile('box')"
    return {
        "command line": [BUILD / "yonder", "export", "blocks", "highlands", *box, "--threads", threads, "-o", "box"],
        "C": [BUILD / "example-c/build/example", "highlands", 9, *MIN, *SIZE, threads, "box"],
        "Python": [sys.executable, "-c", script],
    }


for threads in 1, 2:
    times: dict[str, list[float]] = {}
    for _ in range(7):
        for name, words in commands(threads).items():
            Path("box").unlink(missing_ok=True)
            start = time.perf_counter()
            subprocess.run(list(map(str, words)), check=True)
            times.setdefault(name, []).append(time.perf_counter() - start)
    for name, runs in times.items():
        speed = min(times["command line"]) / min(runs)
        print(f"{threads} threads, {name}: {min(runs):.2f} s, {speed:.0%} of the command line's speed")
