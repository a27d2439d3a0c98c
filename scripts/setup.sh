# Sourced by the other scripts: the packages that each job needs, and how to get them. It moves to the project's root.

started_in=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH} # Where Debian's Emscripten has the modules that it runs.

# Builds use ccache where it is installed. Paths are taken from the root, so that one clone finds what another compiled.
if command -v ccache >/dev/null; then
  export CMAKE_C_COMPILER_LAUNCHER=ccache CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1
fi

build_packages=(g++ cmake ninja-build libglfw3-dev python3-glad libglm-dev libimgui-dev libhwy-dev
  libcli11-dev libtomlplusplus-dev nlohmann-json3-dev libfmt-dev libfast-float-dev libxxhash-dev libpng-dev libstb-dev
  libutf8proc-dev libopenexr-dev libtiff-dev libsqlite3-dev fonts-roboto-unhinted libgl1 libegl1 libgl1-mesa-dri)
display_packages=(xvfb xauth) # For tests and scripts that open a window.
test_packages=(imagemagick libgtest-dev libgmock-dev libbenchmark-dev glslang-tools xdotool openbox wmctrl
  x11-utils x11-xkb-utils git make)
# Without the preloader, one start in a thousand fails: the heap lands on a page that Windows has at a fixed address.
wine_packages=(wine wine64 wine64-preloader)
clang_packages=(clang clang-format clang-tidy libclang-rt-dev)

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Runs apt-get as root, once no other apt holds a lock, as a system's own updates do just after it starts. Apt has an
# option to wait, but that covers only one of its three locks.
apt_get_in_turn() {
  local errors waiting=
  until errors=$(as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@" 2>&1 >/dev/null); do
    [[ $errors == *"Could not get lock"* ]] || { echo "$errors" >&2 && return 1; }
    [[ -n $waiting ]] || echo "Waiting for another program to finish with apt." >&2
    waiting=1
    sleep 1
  done
}

# Installs those of the named packages that are missing. Without apt it only lists them.
need() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed. You need the equivalents of: $*" >&2
    return
  fi
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  apt_get_in_turn update -qq || echo "The package lists could not all be updated; trying with those there are." >&2
  apt_get_in_turn install -y -qq --no-install-recommends "${missing[@]}"
}

# Installs what the program is built with, and any more packages that are named. Debian 12's OpenEXR is too old, so there
# the source of a later one is laid out for CMake. Other systems that lack it download the pinned release.
need_build() {
  need "${build_packages[@]}" "$@"
  grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release && grep -qs '^ID=debian' /etc/os-release || return 0
  source scripts/sources.sh
  openexr_source build-sources/native
  export YONDER_SOURCES=$root/build-sources/native
}

# Chromium, and the library that tests/web drives it with.
need_browser() {
  need chromium
  command -v npm >/dev/null || need npm
  [[ -d build-web/node/node_modules/puppeteer-core ]] ||
    npm install --silent --no-audit --no-fund --ignore-scripts --prefix build-web/node puppeteer-core@24.43.1
}

jobs=$(getconf _NPROCESSORS_ONLN)
if command -v nproc >/dev/null; then jobs=$(nproc); fi

# Configures build/, optimised. One that exists keeps its generator.
configure() {
  if [[ -f build/CMakeCache.txt ]]; then
    cmake -B build -DCMAKE_BUILD_TYPE=Release --log-level=WARNING "$@"
  else
    cmake -B build -DCMAKE_BUILD_TYPE=Release --log-level=WARNING -G Ninja "$@"
  fi
}
