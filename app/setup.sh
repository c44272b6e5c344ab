# shellcheck shell=sh disable=SC2034,SC2154
# Shared by the scripts that build the project. They set $root, and then call these.

build=${AITKEN_BUILD_DIR:-$root/build}
environment=${AITKEN_CONDA_PREFIX:-$build/environment}
cores=$(getconf _NPROCESSORS_ONLN)

# What the program needs to build and to open its window. It can be built without the tests' packages.
program_packages="g++ cmake ninja-build ccache qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev
    libgl-dev libeigen3-dev libspectra-dev libboost-dev libhwy-dev libzip-dev libgif-dev
    libuchardet-dev libfast-float-dev
    qt6-l10n-tools qt6-translations-l10n qt6-qpa-plugins fonts-dejavu-core ${WAYLAND_DISPLAY:+qt6-wayland}"

has() { command -v "$1" >/dev/null; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Prints those of the named Debian packages that are not installed.
missing_of() {
    for package in "$@"; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' && continue
        if [ "$package" = libqt6opengl6-dev ]; then # which later releases merged into qt6-base-dev
            ls /usr/lib/*/cmake/Qt6OpenGLWidgets >/dev/null 2>&1 && continue
            apt_offers "$package" 6 || continue
        fi
        printf ' %s' "$package"
    done
}

# Usage: apt_offers PACKAGE LEAST_VERSION
apt_offers() {
    offered=$(LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p')
    [ -n "$offered" ] && dpkg --compare-versions "$offered" ge "$2"
}

# Installs those of the named Debian packages that are missing. Elsewhere they are left to the user.
install_missing() {
    has apt-get && [ -n "$(missing_of "$@")" ] || return 0
    echo "Installing as root:$(missing_of "$@")" >&2
    as_root apt-get update -qq >&2 || return
    # shellcheck disable=SC2046
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        $(missing_of "$@") >&2
}

# True if apt's packages are new enough, and are now installed.
# shellcheck disable=SC2086
apt_provides() {
    has apt-get || return
    if [ -n "$(missing_of $program_packages)" ]; then
        [ "$(id -u)" = 0 ] || has sudo || return
        # A new system has no lists of packages yet.
        apt_offers qt6-base-dev 0 || as_root apt-get update -qq >&2 || return
        apt_offers qt6-base-dev 6.4 && install_missing $program_packages || return
    fi
    dpkg --compare-versions "$(dpkg-query -W -f '${Version}' qt6-base-dev)" ge 6.4
}

# True if the project can be configured with what is installed, wherever that came from.
system_provides() {
    [ -f "$build/build.ninja" ] || [ -f "$build/Makefile" ] && return
    trial=$(mktemp -d)
    cmake -S "$root" -B "$trial" >/dev/null 2>&1 && found=true || found=false
    rm -rf "$trial"
    $found
}

find_conda() {
    conda=$(command -v micromamba || command -v "${MAMBA_EXE:-mamba}" || command -v "${CONDA_EXE:-conda}") || {
        echo "Aitken Lab needs Qt 6.4 or newer and a few libraries, and cannot get them from this system." >&2
        echo "Install micromamba (https://mamba.readthedocs.io), which needs no root, and run this again." >&2
        exit 2
    }
}

# Makes the conda-forge environment, or brings it up to date with the list.
conda_provides() {
    find_conda
    list=$root/resources/packaging/conda-packages.txt
    cmp -s "$list" "$environment/conda-packages.txt" && return
    packages=$(grep -v '^#' "$list")
    [ "$(uname)" != Linux ] || packages="$packages libgl-devel"
    echo "Installing from conda-forge into $environment" >&2
    # shellcheck disable=SC2046,SC2086
    conda_install $packages || {
        # Some mirrors lack Spectra. It is only headers, so the system's serve.
        [ -d /usr/include/Spectra ] || exit 2
        echo "Trying again with the system's Spectra." >&2
        conda_install $(echo "$packages" | grep -v '^spectralib')
        cp -R /usr/include/Spectra "$environment/include"
    }
    cp "$list" "$environment"
}

conda_install() {
    [ -d "$environment/conda-meta" ] && verb=install || verb=create
    "$conda" "$verb" -y -q -p "$environment" --override-channels -c conda-forge "$@" >&2
}

# Gets the compiler and the libraries. A build folder keeps to the environment once it has one, and
# AITKEN_CONDA_PREFIX asks for one whatever the system has.
provide_libraries() {
    if [ -n "${AITKEN_CONDA_PREFIX:-}" ] || [ -d "$environment/conda-meta" ] ||
        ! { apt_provides || system_provides; }; then
        conda_provides
    fi
}

# Runs a command with the tools that provide_libraries chose.
with_tools() {
    case ${conda:-} in
    '') "$@" ;;
    *conda) CMAKE_PREFIX_PATH=$environment "$conda" run --no-capture-output -p "$environment" "$@" ;;
    *) CMAKE_PREFIX_PATH=$environment "$conda" run -p "$environment" "$@" ;;
    esac
}

# Configures $build with the given options. A folder that exists keeps its generator.
configure() {
    [ -f "$build/CMakeCache.txt" ] || ! { [ -n "${conda:-}" ] || has ninja; } || set -- -G Ninja "$@"
    with_tools cmake -S "$root" -B "$build" --log-level=WARNING "$@" >&2
}
