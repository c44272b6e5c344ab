# shellcheck shell=sh disable=SC2154
# Checks on a fresh Debian, as a user who is not root.

# Makes $chroot anew, with a user called teacher. Usage: fresh_chroot RELEASE PACKAGE...
fresh_chroot() {
    install_missing debootstrap
    base=$work/$1-base chroot=$work/$1
    shift
    [ -d "$base" ] || {
        as_root rm -rf "$base.part"
        as_root debootstrap --variant=minbase "${chroot##*/}" "$base.part"
        as_root mv "$base.part" "$base"
    }
    as_root rm -rf --one-file-system "$chroot"
    as_root cp -a "$base" "$chroot"
    in_chroot root "useradd --create-home teacher && apt-get update -qq &&
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $* >/dev/null"
}

# The mounts and the processes are in namespaces of their own, so they end with the command.
# Only the compiler's cache outlives a chroot. Usage: in_chroot USER COMMAND
in_chroot() {
    install -d -m 777 "$chroot-ccache"
    as_root mkdir -p "$chroot/ccache"
    # shellcheck disable=SC2016
    as_root unshare --mount --pid --kill-child sh -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        mount --bind "$0-ccache" "$0/ccache"
        exec chroot "$0" env -i DISPLAY="$3" CCACHE_DIR=/ccache PATH=/usr/sbin:/usr/bin \
            runuser -u "$1" -- sh -ec "cd; $2"' "$chroot" "$1" "$2" "${DISPLAY:-}"
}

check_debian13() {
    fresh_chroot trixie git sudo
    in_chroot root 'echo "teacher ALL=(ALL) NOPASSWD: ALL" >/etc/sudoers.d/teacher'
    git clone -q --bare --no-hardlinks "$root" "$work/aitken-lab.git"
    as_root mv "$work/aitken-lab.git" "$chroot/srv"
    in_chroot root 'chown -R teacher /srv/aitken-lab.git'
    in_chroot teacher 'git clone -q file:///srv/aitken-lab.git; cd aitken-lab; git log -1 --oneline
        app/run --version'
    start_x 1366x768
    photograph_x debian13 in_chroot teacher "cd aitken-lab; timeout $window_seconds app/run"
    in_chroot teacher 'cd aitken-lab; unset DISPLAY; tests/run'
}

check_portable() {
    install_missing qt6-wayland
    build_program
    rm -f "$build"/aitken-lab-*.tar.gz
    (cd "$build" && cpack)
    # What any desktop has: X11, OpenGL's loaders, fonts and keyboard layouts.
    fresh_chroot bookworm libx11-6 libx11-xcb1 libglx0 libegl1 libfontconfig1 fonts-dejavu-core xkb-data
    [ -z "$(as_root find "$chroot" -name 'libQt*')" ] || fail "the chroot has Qt"
    as_root cp "$build"/aitken-lab-*.tar.gz "$chroot/srv"
    in_chroot teacher 'mkdir "año φ"; cd "año φ"; tar -xf /srv/aitken-lab-*.tar.gz --strip-components 1
        test -s share/translations/qtbase_es.qm
        bin/aitken-lab convert --example bracket ménsula.aitken
        bin/aitken-lab solve ménsula.aitken --auto --export errors=gráfica.pdf
        test -s gráfica.pdf'
    start_x 1366x768
    photograph_x portable in_chroot teacher "cd año*; timeout $window_seconds bin/aitken-lab ménsula.aitken"
    ls -lh "$build"/aitken-lab-*.tar.gz
}
