# shellcheck shell=sh
# Shared by the scripts that build the project. They set $root, and then call these.

# What the program needs to build and to open its window. It can be built without the tests' packages.
program_packages="g++ cmake ninja-build ccache qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev
    libgl-dev libeigen3-dev libspectra-dev libboost-dev libhwy-dev libzip-dev libgif-dev
    qt6-l10n-tools qt6-translations-l10n qt6-qpa-plugins fonts-dejavu-core"

# Installs those of the named Debian packages that are missing. Elsewhere they are left to the user.
install_missing() {
    command -v dpkg-query >/dev/null && command -v apt-get >/dev/null || return 0
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' && continue
        # Later releases merged this one into qt6-base-dev.
        [ "$package" = libqt6opengl6-dev ] && ls /usr/lib/*/cmake/Qt6OpenGLWidgets >/dev/null 2>&1 && continue
        missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    sudo=
    [ "$(id -u)" = 0 ] || sudo=sudo
    echo "Installing${sudo:+ with sudo}:$missing" >&2
    $sudo apt-get update -qq >&2
    # shellcheck disable=SC2086
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >&2
}

# Configures $build with the given options. A folder that exists keeps its generator.
configure() {
    [ -f "$build/CMakeCache.txt" ] || ! command -v ninja >/dev/null || set -- -G Ninja "$@"
    cmake -S "$root" -B "$build" --log-level=WARNING "$@" >&2
}

build=${AITKEN_BUILD_DIR:-$root/build}
cores=$(getconf _NPROCESSORS_ONLN)
