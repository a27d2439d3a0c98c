"""Has CMake build the C interface into the Python package. The rest is in pyproject.toml."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from typing import Optional

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

ROOT = Path(__file__).resolve().parent
WORK = ROOT / "build-python"
LIBRARY_SOURCES = ("CMakeLists.txt", "LICENSE", "assets/**/*.toml", "cmake/*", "src/yonder/**/*", "third_party/*")


def cmake_environment() -> Optional[dict[str, str]]:
    """One in which `cmake` runs. A CMake from pip is a Python script, whose module pip hides while it builds."""
    unisolated = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "PYTHONNOUSERSITE")}
    for environment in dict(os.environ), unisolated:
        if shutil.which("cmake") and subprocess.run(["cmake", "--version"], env=environment, capture_output=True).returncode == 0:
            return environment
    return None


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        environment = cmake_environment()
        if environment is None:
            raise SystemExit("Yonder needs CMake and a C++20 compiler; see docs/building.md.")
        folder = WORK / "cmake"
        for words in (
            ["-S", ROOT, "-B", folder, "-DYONDER_APP=OFF", "-DCMAKE_BUILD_TYPE=Release"],
            ["--build", folder, "--config", "Release", "--target", "yonder_c", "--parallel", os.cpu_count() or 1],
            ["--install", folder, "--config", "Release", "--component", "python", "--prefix", self.build_lib],
        ):
            subprocess.run(["cmake", *map(str, words)], env=environment, check=True)


class SourceWithLibrary(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        needed = [path for pattern in LIBRARY_SOURCES for path in ROOT.glob(pattern) if path.is_file()]
        ours = {name for name in files if not name.startswith(WORK.name)}
        super().make_release_tree(base_dir, sorted(ours | {str(path.relative_to(ROOT)) for path in needed}))


class ForOnePlatform(Distribution):
    def has_ext_modules(self) -> bool:
        return True


WORK.mkdir(exist_ok=True)
setup(
    version=re.findall(r"project\(Yonder VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))[0],
    distclass=ForOnePlatform,
    cmdclass={"build_py": BuildWithLibrary, "sdist": SourceWithLibrary},
    setup_requires=[] if cmake_environment() else ["cmake>=3.22"],
    options={"build": {"build_base": str(WORK)}, "egg_info": {"egg_base": WORK.name}},
)
