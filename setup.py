"""Has CMake build the C interface into the Python package. The rest is in pyproject.toml."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
WORK = ROOT / "build-python"


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        if shutil.which("cmake") is None:
            raise SystemExit("Yonder needs CMake and a C++20 compiler; see docs/building.md.")
        folder = WORK / "cmake"
        for words in (
            ["-S", ROOT, "-B", folder, "-DYONDER_APP=OFF", "-DCMAKE_BUILD_TYPE=Release"],
            ["--build", folder, "--config", "Release", "--target", "yonder_c", "--parallel", os.cpu_count() or 1],
            ["--install", folder, "--config", "Release", "--component", "python", "--prefix", self.build_lib],
        ):
            subprocess.run(["cmake", *map(str, words)], check=True)


class ForOnePlatform(Distribution):
    def has_ext_modules(self) -> bool:
        return True


WORK.mkdir(exist_ok=True)
setup(
    version=re.findall(r"project\(Yonder VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))[0],
    distclass=ForOnePlatform,
    cmdclass={"build_py": BuildWithLibrary},
    options={"build": {"build_base": str(WORK)}, "egg_info": {"egg_base": str(WORK)}},
)
