# shellcheck shell=sh disable=SC2154
# Checks with other compilers and processors.

# Passes every translation unit, the tests' too, through another compiler, as far as its warnings. CMake
# sets up a native build, whose launcher swaps the compiler. Usage: compile_all_with NAME COMPILER FLAG...
compile_all_with() {
    build=$work/$1
    shift
    provide_libraries
    mkdir -p "$build"
    cat >"$build/swap" <<END
#!/bin/sh
shift
$* -fsyntax-only "\$@" || exit
while [ "\$1" != -o ]; do shift; done
touch "\$2"
END
    chmod +x "$build/swap"
    configure -DAITKEN_WERROR=ON -DCMAKE_CXX_COMPILER_LAUNCHER="$build/swap"
    ninja -C "$build" -t targets all | sed -n 's/: CXX_COMPILER.*//p' | xargs ninja -C "$build" -j "$cores" -k 0
}

# Qt's headers are those for Linux, which choose their Windows branches by the compiler's macros.
check_mingw() {
    install_missing g++-mingw-w64-x86-64-posix
    headers=$work/mingw-headers # the libraries' own, apart from glibc's
    mkdir -p "$headers"
    for name in boost Spectra hwy fast_float uchardet zip.h zipconf.h gif_lib.h; do
        ln -sfn "/usr/include/$name" "$headers/$name"
    done
    compile_all_with mingw x86_64-w64-mingw32-g++-posix -DUNICODE -isystem "'$headers'"
    x86_64-w64-mingw32-windres -I "$root/resources/packaging/windows" "$build/aitken-lab.rc" "$build/resources.o"
}

check_libcxx() {
    install_missing clang-19 libc++-19-dev libc++abi-19-dev
    export CXX=clang++-19
    compile_all_with libcxx "$CXX" -stdlib=libc++
}

# Unpacks Debian's ARM64 packages into a folder, and leaves the system's own alone.
unpack_arm64() {
    mkdir -p "$work/arm64-apt/lists/partial" "$work/arm64-apt/archives/partial" "$sysroot.part"
    for action in update "install --download-only --no-install-recommends $*"; do
        # shellcheck disable=SC2086
        apt-get -qq -y -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State::status=/dev/null \
            -o Dir::State="$work/arm64-apt" -o Dir::Cache="$work/arm64-apt" -o Debug::NoLocking=true $action
    done
    for package in "$work"/arm64-apt/archives/*.deb; do dpkg-deb -x "$package" "$sysroot.part"; done
    find "$sysroot.part" -lname '/*' | while read -r link; do
        ln -sfn "$sysroot$(readlink "$link")" "$link"
    done
    mv "$sysroot.part" "$sysroot"
}

check_arm64() {
    install_missing g++-aarch64-linux-gnu qemu-user
    build=$work/arm64 sysroot=$work/arm64-root
    provide_libraries
    [ -d "$sysroot" ] || unpack_arm64 libc6-dev qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev \
        libgl-dev libeigen3-dev libspectra-dev libboost-dev libhwy-dev libzip-dev libgif-dev \
        libuchardet-dev libfast-float-dev
    configure -DAITKEN_WERROR=ON -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
        -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_SYSROOT="$sysroot" \
        -DCMAKE_FIND_ROOT_PATH_MODE_PROGRAM=NEVER -DCMAKE_FIND_ROOT_PATH_MODE_PACKAGE=BOTH \
        -DQT_HOST_PATH=/usr -DQT_HOST_PATH_CMAKE_DIR=/usr/lib/x86_64-linux-gnu/cmake \
        -DLRELEASE=/usr/lib/qt6/bin/lrelease
    cmake --build "$build" --target core_kernels core_threads --parallel "$cores"
    qemu-aarch64 -L "$sysroot" "$build/tests/core_kernels"
    qemu-aarch64 -L "$sysroot" "$build/tests/core_threads"
}
