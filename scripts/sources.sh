# Sourced after setup.sh: lays out Debian's sources of our dependencies as YONDER_SOURCES wants them, so that our own
# cross builds take the same path through third_party/ as a user with nothing installed.

# Runs apt-get on one suite of the configured mirror, with lists of its own. The system's are left alone.
# Usage: suite_apt SUITE deb|deb-src ARGUMENTS...
suite_apt() {
  local state=$root/build-sources/apt/$1-$2 mirror
  local options=(-qq -o "Dir::Etc::SourceList=$state/list" -o "Dir::Etc::SourceParts=$state/none" -o "Dir::Cache=$state"
    -o "Dir::State::Lists=$state/lists" -o Dir::State::status=/dev/null -o "APT::Sandbox::User=$(id -un)")
  if [[ ! -e $state/updated ]]; then
    [[ -n $(apt-get indextargets) ]] || apt_get_in_turn update -qq
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sort -u | head -n 1)
    [[ -n $mirror ]] || { echo "This needs Debian's source packages, and apt has no Debian mirror." >&2 && exit 3; }
    mkdir -p "$state/lists/partial" "$state/none"
    echo "$2 [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $1 main" >"$state/list"
    apt-get "${options[@]}" update && touch "$state/updated"
  fi
  apt-get "${options[@]}" "${@:3}"
}

# Unpacks a source package as FOLDER. Only `patched` ones get Debian's changes: those are security fixes, where the
# others would tie the source to Debian's own libraries.
# Usage: source_package FOLDER SUITE PACKAGE [patched]
source_package() {
  [[ ! -d $1 ]] || return 0
  local folder=$PWD/$1
  rm -rf "$folder.part" && mkdir -p "$folder.part/source"
  (
    cd "$folder.part"
    if [[ -n ${4:-} ]]; then
      suite_apt "$2" deb-src source --download-only --only-source "$3" >/dev/null
      rmdir source && dpkg-source -x ./*.dsc source >/dev/null 2>&1
    else
      # A mirror may lack Debian's part of a package, which is not needed.
      suite_apt "$2" deb-src source --download-only --only-source "$3" >log 2>&1 || compgen -G '*.orig.tar.*z*' >/dev/null ||
        { cat log >&2 && exit 3; }
      rm -f ./*.asc && tar -xf ./*.orig.tar.* -C source --strip-components=1
    fi
  ) || return
  mv "$folder.part/source" "$folder" && rm -rf "$folder.part"
}

# Unpacks packages of Debian's unstable suite into FOLDER, with all that they need down to the C library. Nothing is
# installed. Usage: unpack_unstable FOLDER PACKAGES...
unpack_unstable() {
  [[ ! -d $1 ]] || return 0
  local folder=$1 package
  rm -rf "$folder.part" && mkdir -p "$folder.part/archives/partial"
  suite_apt sid deb -o "Dir::Cache::Archives=$folder.part/archives" install -y --download-only --no-install-recommends "${@:2}"
  for package in "$folder.part"/archives/*.deb; do dpkg-deb -x "$package" "$folder.part"; done
  rm -r "$folder.part/archives" && mv "$folder.part" "$folder"
}

# Stands installed headers in for the source of a library that is only headers, and its copyright file for its licence.
# Usage: installed_headers FOLDER PACKAGE WITHIN HEADERS...
installed_headers() {
  mkdir -p "$1/$3"
  ln -sf "${@:4}" "$1/$3/"
  if [[ -e /usr/share/doc/$2/copyright ]]; then cp "/usr/share/doc/$2/copyright" "$1/LICENSE"; fi
}

# Lays out OpenEXR in FOLDER. Debian 13 is the first to have 3.1.13, which third_party/exports.cmake asks for.
openexr_source() {
  need dpkg-dev xz-utils
  source_package "$1/openexr" trixie openexr patched
}

# Fills FOLDER from this system's own suite, around whatever it has already.
debian_sources() {
  local suite
  suite=$(. /etc/os-release && echo "$VERSION_CODENAME")
  need dpkg-dev xz-utils bzip2 libcli11-dev libfast-float-dev libglm-dev nlohmann-json3-dev libstb-dev libtomlplusplus-dev
  source_package "$1/fmt" "$suite" fmtlib
  source_package "$1/glfw" "$suite" glfw3
  source_package "$1/googletest" "$suite" googletest
  source_package "$1/highway" "$suite" highway
  source_package "$1/imgui" "$suite" imgui
  source_package "$1/libpng" "$suite" libpng1.6 patched
  source_package "$1/libtiff" "$suite" tiff patched
  openexr_source "$1"
  source_package "$1/sqlite" "$suite" sqlite3
  # Upstream ships it joined into one file, and Debian in parts.
  [[ -e $1/sqlite/sqlite3.c ]] || (need gcc make tcl && cd "$1/sqlite" && ./configure && make sqlite3.c) >/dev/null
  source_package "$1/utf8proc" "$suite" utf8proc
  source_package "$1/xxhash" "$suite" xxhash
  source_package "$1/zlib" "$suite" zlib patched
  [[ -d $1/cli11 ]] || installed_headers "$1/cli11" libcli11-dev include /usr/include/CLI
  [[ -d $1/fast_float ]] || installed_headers "$1/fast_float" libfast-float-dev include /usr/include/fast_float
  [[ -d $1/glm ]] || installed_headers "$1/glm" libglm-dev . /usr/include/glm
  [[ -d $1/json ]] || installed_headers "$1/json" nlohmann-json3-dev single_include /usr/include/nlohmann
  [[ -e $1/stb/stb_image.h ]] || installed_headers "$1/stb" libstb-dev . /usr/include/stb/stb_{image,perlin}.h
  [[ -d $1/tomlplusplus ]] || installed_headers "$1/tomlplusplus" libtomlplusplus-dev include /usr/include/toml++
}

# Copies the licence of each dependency in SOURCES, the font's and our own into FOLDER.
# Usage: gather_licences SOURCES FOLDER
gather_licences() {
  local source name
  mkdir -p "$2"
  cp LICENSE "$2/yonder.txt"
  { printf 'The Roboto font is Copyright Google Inc.\n\n' && cat /usr/share/common-licenses/Apache-2.0; } >"$2/roboto.txt"
  for source in "$1"/*/; do
    name=$(basename "$source")
    [[ $name == googletest ]] || cat "$source"LICENSE* >"$2/$name.txt"
  done
}
