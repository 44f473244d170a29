#!/usr/bin/env sh
# Installs a release of Julienne for one user. `--help` says how.
set -eu

usage='Usage: sh install.sh [--prefix FOLDER] ARCHIVE [SHA256]

ARCHIVE is the path or address of a julienne-*.tar.gz. Its sum must be SHA256, or else the one
in the file SHA256SUMS beside it. It is unpacked into FOLDER/opt and linked from FOLDER/bin.
FOLDER is ~/.local by default.'
stand_in_mark='# Written by the install script of Julienne.'

fail() {
    printf 'install.sh: error: %s\n' "$1" >&2
    exit 2
}

has() {
    command -v "$1" >/dev/null
}

fetch() {
    case $1 in
        *://*)
            if has curl; then
                curl --fail --silent --show-error --location --globoff --output "$2" --url "$1"
            elif has wget; then
                wget -q -O "$2" -- "$1"
            else
                fail "curl or wget is needed to download $1"
            fi
            ;;
        *) [ -f "$1" ] && cat <"$1" >"$2" ;;
    esac
}

sum_of() {
    if has sha256sum; then
        sha256sum <"$1"
    elif has shasum; then
        shasum -a 256 <"$1"
    else
        fail 'sha256sum or shasum is needed to check the archive'
    fi
}

check_sum() {
    if [ -z "$expected" ]; then
        file=${archive##*[/\\]}
        sums=${archive%"$file"}SHA256SUMS
        fetch "$sums" "$work/sums" || fail "cannot read $sums; give the sum after the archive"
        expected=$(tr -d '\r' <"$work/sums" | while read -r sum name || [ -n "$sum" ]; do
            if [ "${name#\*}" = "$file" ]; then echo "$sum" && break; fi
        done)
        [ -n "$expected" ] || fail "$sums has no sum for $file"
    fi
    actual=$(sum_of "$work/archive")
    actual=${actual%% *}
    [ "$actual" = "$(printf %s "$expected" | tr A-F a-f)" ] ||
        fail "the sum of $archive is $actual, not $expected; nothing was installed"
}

unpack() {
    mkdir "$work/unpacked"
    (cd "$work/unpacked" && tar -xzof -) <"$work/archive" || fail "cannot unpack $archive"
    set -- "$work"/unpacked/julienne-*
    if [ $# -ne 1 ] || ! [ -f "$1/bin/julienne" ]; then
        fail "$archive is not a release of Julienne"
    fi
    unpacked=$1
    version=$(JULIENNE_CACHE_DIR=$work/cache "$unpacked/bin/julienne" --version) ||
        fail "$archive does not run on this machine ($(uname -sm)); nothing was installed"
}

link_to() {
    rm -f "$link"
    if ! ln -s "$1" "$link" 2>/dev/null || ! [ -L "$link" ]; then
        # In Git Bash `ln -s` makes a copy, which would not find the rest of the installation.
        quoted=$(printf '%s\n' "$1" | sed "s/'/'\\\\''/g")
        printf '%s\n' '#!/usr/bin/env sh' "$stand_in_mark" "exec '$quoted' \"\$@\"" >"$link"
        chmod +x "$link"
    fi
}

prefix=
while [ $# -gt 0 ]; do
    case $1 in
        --prefix) prefix=${2:?needs a folder} && shift 2 ;;
        --prefix=*) prefix=${1#*=} && shift ;;
        -h | --help) echo "$usage" && exit 0 ;;
        --) shift && break ;;
        -*) fail "unknown option $1; --help lists them" ;;
        *) break ;;
    esac
done
if [ $# -lt 1 ] || [ $# -gt 2 ]; then
    echo "$usage" >&2
    exit 2
fi
archive=$1
expected=${2:-}
case $expected in *[!0-9A-Fa-f]*) fail "$expected is not a SHA-256 sum" ;; esac

prefix=${prefix:-$HOME/.local}
case $prefix in /* | [A-Za-z]:[/\\]*) ;; *) prefix=$PWD/$prefix ;; esac
link=$prefix/bin/julienne
if [ -e "$link" ] && ! [ -L "$link" ] && ! grep -qsxF "$stand_in_mark" "$link"; then
    fail "$link is in the way; move it, and run this again"
fi
mkdir -p "$prefix/bin" "$prefix/opt" || fail "cannot write in $prefix"
# Beside its destination, so that moving it there is a rename, which keeps the time stamps.
work=$(mktemp -d "$prefix/opt/.julienne.XXXXXX") || fail "cannot write in $prefix/opt"
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

fetch "$archive" "$work/archive" || fail "cannot read $archive"
check_sum
unpack
home=$prefix/opt/${unpacked##*/}
if [ -e "$home" ]; then mv "$home" "$work/replaced"; fi
mv "$unpacked" "$home"
link_to "$home/bin/julienne"

echo "Installed $version in $home"
case :$PATH: in
    *:"$prefix/bin":*) ;;
    *) echo "To run it as \`julienne\`, add $prefix/bin to your PATH." ;;
esac
