# shellcheck shell=bash
# What the scripts share: installing what is missing, and building quietly.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# For each need: how to tell that it is there, and its package for apt, dnf, pacman and brew.
describe_need() {
    case $1 in
    cc) echo "has_compiler|gcc libc6-dev|gcc|gcc|" ;;
    meson) echo "has meson|meson|meson|meson|meson" ;;
    ninja) echo "has ninja|ninja-build|ninja-build|ninja|ninja" ;;
    pkg-config) echo "has pkg-config|pkg-config|pkgconf-pkg-config|pkgconf|pkgconf" ;;
    ncurses) echo "has_ncurses|libncurses-dev|ncurses-devel|ncurses|ncurses" ;;
    zlib) echo "has_zlib|zlib1g-dev|zlib-devel|zlib|zlib" ;;
    check) echo "has_library check|check|check-devel|check|check" ;;
    vterm) echo "has_library vterm|libvterm-dev|libvterm-devel|libvterm|libvterm" ;;
    python) echo "has python3|python3|python3|python|python" ;;
    scdoc) echo "has scdoc|scdoc|scdoc|scdoc|scdoc" ;;
    clang) echo "has clang|clang|clang|clang|llvm" ;;
    clang-runtime) echo "has_clang_runtime|libclang-rt-dev|compiler-rt|compiler-rt|llvm" ;;
    clang-format) echo "has clang-format|clang-format|clang-tools-extra|clang|clang-format" ;;
    clang-tidy) echo "has clang-tidy|clang-tidy|clang-tools-extra|clang|llvm" ;;
    shellcheck) echo "has shellcheck|shellcheck|ShellCheck|shellcheck|shellcheck" ;;
    latex) echo "has pdflatex|texlive-latex-base|texlive-scheme-basic|texlive-latex|texlive" ;;
    rsvg) echo "has rsvg-convert|librsvg2-bin|librsvg2-tools|librsvg|librsvg" ;;
    aarch64-gcc) echo "has aarch64-linux-gnu-gcc|gcc-aarch64-linux-gnu|||" ;;
    aarch64-libc) echo "test -f /usr/aarch64-linux-gnu/include/stdio.h|libc6-dev-arm64-cross|||" ;;
    i686-gcc) echo "has i686-linux-gnu-gcc|gcc-i686-linux-gnu|||" ;;
    i686-libc) echo "test -f /usr/i686-linux-gnu/include/stdio.h|libc6-dev-i386-cross|||" ;;
    qemu) echo "has qemu-aarch64|qemu-user|qemu-user|qemu-user|qemu" ;;
    dpkg) echo "has dpkg-shlibdeps|dpkg-dev|dpkg-dev|dpkg|dpkg" ;;
    pillow) echo "has_pillow|python3-pil|python3-pillow|python-pillow|pillow" ;;
    font) echo "has_font|fonts-dejavu-core|dejavu-sans-mono-fonts|ttf-dejavu|font-dejavu" ;;
    *) echo "has $1|$1|$1|$1|$1" ;;
    esac
}

has() { command -v "$1" >/dev/null; }
has_library() { has pkg-config && pkg-config --exists "$1"; }
has_compiler() { echo '#include <stdio.h>' | "${CC:-cc}" -E - >/dev/null 2>&1; }
has_ncurses() {
    has_library ncursesw || links curses.h add_wch -lncursesw || links curses.h add_wch -lncurses
}
has_zlib() { has_library zlib || links zlib.h inflate -lz; }
has_clang_runtime() { has clang && compgen -G "$(clang -print-runtime-dir)/*fuzzer*" >/dev/null; }
has_pillow() { [[ -n $(python_with_pillow) ]]; }
has_font() { [[ -n $(find_font) ]]; }

# links HEADER FUNCTION LIBRARY, for where there is no pkg-config to ask.
links() {
    printf '#include <%s>\nint main(void) { void *volatile f = %s; return !f; }\n' "$1" "$2" |
        "${CC:-cc}" -DNCURSES_WIDECHAR=1 -D_XOPEN_SOURCE_EXTENDED -x c - "$3" -o /dev/null 2>/dev/null
}

python_with_pillow() {
    local python
    for python in python3 /usr/bin/python3; do
        "$python" -c 'import PIL' 2>/dev/null && echo "$python" && return
    done
}

find_font() {
    find /usr/share/fonts ~/Library/Fonts -name DejaVuSansMono.ttf 2>/dev/null | head -n 1
}

as_root() {
    if [[ $(id -u) -eq 0 ]]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    local manager=$1
    shift
    case $manager in
    apt-get)
        as_root apt-get update -qq || true # old lists may still do
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
        ;;
    dnf) as_root dnf install -y "$@" ;;
    pacman) as_root pacman -S --needed --noconfirm "$@" ;;
    brew) brew install "$@" ;;
    esac
}

# Installs whichever of the named needs are missing. Standard input and output belong to the
# program that runs afterwards, so neither is touched.
need() {
    local managers=(apt-get dnf pacman brew) index=0 name fields words packages=()
    while ((index < ${#managers[@]})) && ! has "${managers[index]}"; do
        index=$((index + 1))
    done
    local manager=${managers[index]:-}
    [[ -n $manager ]] || index=0
    for name in "$@"; do
        IFS='|' read -r -a fields <<<"$(describe_need "$name")|"
        read -r -a words <<<"${fields[0]}"
        if ! "${words[@]}"; then
            read -r -a words <<<"${fields[index + 1]:-$name}"
            packages+=("${words[@]}")
        fi
    done
    ((${#packages[@]})) || return 0
    if [[ -z $manager ]] || { [[ $manager != brew && $(id -u) -ne 0 ]] && ! has sudo; }; then
        echo "pageclock: please install these, or your system's equivalents: ${packages[*]}" >&2
        exit 2
    fi
    echo "pageclock: installing with $manager: ${packages[*]}" >&2
    install_packages "$manager" "${packages[@]}" </dev/null >&2
}

need_to_build() {
    if has brew; then # it keeps these two out of the usual path
        local prefix
        prefix=$(dirname "$(dirname "$(command -v brew)")")
        export PKG_CONFIG_PATH="$prefix/opt/ncurses/lib/pkgconfig:$prefix/opt/zlib/lib/pkgconfig:${PKG_CONFIG_PATH:-}"
    fi
    need cc meson ninja ncurses zlib "$@"
}

# need_from_conda NAME VERSION, for a program that Debian lacks. It goes into build-tools and onto
# the PATH.
need_from_conda() {
    local prefix=$root/build-tools/$1-$2
    if [[ ! -x $prefix/bin/$1 ]] && has micromamba; then
        echo "pageclock: installing $1 $2 from conda-forge" >&2
        quietly micromamba create -y -p "$prefix" -c conda-forge "$1=$2"
    fi
    PATH=$prefix/bin:$PATH
    has "$1" || { echo "pageclock: please install $1 $2, or micromamba to fetch it" >&2 && exit 2; }
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        exit 2
    }
}

# configure FOLDER [MESON OPTIONS]. The options count only when the folder is new.
configure() {
    local folder=$1
    shift
    if [[ ! -f $folder/build.ninja ]]; then
        echo "pageclock: building in $folder" >&2
        quietly meson setup "$folder" "$root" "$@"
    fi
}

# The folder may have been set up before the test libraries were installed.
configure_with_tests() {
    need_to_build pkg-config check vterm python
    configure "$root/build"
    if [[ ! -f $root/build/tests/suite_list.h ]]; then
        quietly meson setup --reconfigure "$root/build" "$root" -Dtests=enabled
    fi
}
