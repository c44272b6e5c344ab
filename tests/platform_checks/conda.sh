# shellcheck shell=sh disable=SC2034,SC2154
# Checks with what conda-forge has.

# Puts conda-forge's programs at the end of the PATH.
conda_tools() {
    (environment=$work/tools && find_conda && conda_install "$@")
    PATH=$PATH:$work/tools/bin
}

check_newest() {
    export AITKEN_BUILD_DIR="$work/newest" AITKEN_CONDA_PREFIX="${AITKEN_CONDA_PREFIX:-$work/environment}"
    "$root/tests/run" -DAITKEN_WERROR=ON
    find_conda
    "$conda" list -p "$AITKEN_CONDA_PREFIX" | grep -E '^ *(qt6-main|eigen|libhwy|gxx|clangxx) '
}

# The system is made to look like Ubuntu 22.04: apt offers Qt 6.2, and nothing is installed.
check_conda() {
    conda_tools powershell
    old=$work/old-system
    rm -rf "$old" "$work/conda"
    mkdir -p "$old"
    find /usr/bin/ -mindepth 1 -maxdepth 1 ! -name cmake ! -name apt-cache ! -name dpkg-query \
        ! -name '*mamba' ! -name conda -exec ln -s -t "$old" {} +
    printf '#!/bin/sh\necho "  Candidate: 6.2.4+dfsg-2ubuntu1"\n' >"$old/apt-cache"
    chmod +x "$old/apt-cache"
    # Optimising would double the time, and `newest` does it.
    export AITKEN_BUILD_DIR="$work/conda" CMAKE_BUILD_TYPE=None

    advice=$(env -u MAMBA_EXE -u CONDA_EXE PATH="$old" "$root/app/run" 2>&1) && fail "it ran with no Qt"
    echo "$advice"
    [ "$(echo "$advice" | wc -l)" = 2 ] || fail "the advice is not two lines"

    find_conda
    ln -s "$conda" "$old"
    PATH=$old "$root/app/run" solve --example paper-plate
    ldd "$AITKEN_BUILD_DIR/aitken-lab" | grep "$AITKEN_BUILD_DIR/environment/.*libQt6Core"

    rm "$AITKEN_BUILD_DIR/aitken-lab"
    pwsh -NoProfile "$root/app/run.ps1" solve --example paper-plate
    pwsh -NoProfile -Command "& '$root/app/run.ps1' solve --example paper-2x2 --x0 8,10"
    pwsh -NoProfile "$root/app/run.ps1" solve --example no-such-example && status=0 || status=$?
    [ "$status" = 2 ] || fail "run.ps1 turned the exit status 2 into $status"
}

check_workflow() {
    install_missing shellcheck
    conda_tools actionlint
    (cd "$root" && actionlint -verbose)
}
