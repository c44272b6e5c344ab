#!/bin/sh
# Fuzzes the readers one after another, under AddressSanitizer and UndefinedBehaviorSanitizer.
# Usage: tests/fuzz/run.sh [SECONDS [READER...]]      The readers are named as the files in seeds/.
# It installs what is missing. An input that fails is left in build/fuzz.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/app/setup.sh"

here=$root/tests/fuzz
build=$build/fuzz
seconds=${1:-30}
[ $# -gt 0 ] && shift

# shellcheck disable=SC2086
install_missing $program_packages clang-22 libclang-rt-22-dev # Clang 14 cannot compile the ranges of libstdc++ 12
cmake -S "$here" -B "$build" -DCMAKE_CXX_COMPILER=clang++-22
cmake --build "$build" --parallel "$cores"

for reader in ${*:-$(ls "$here/seeds")}; do
    corpus=$build/corpus/$reader
    mkdir -p "$corpus"
    # The reader that tells formats apart starts from all of them.
    if [ "$reader" = any ]; then cp "$here"/seeds/* "$here"/kinds/* "$corpus"; else cp "$here/seeds/$reader" "$corpus"; fi
    [ "$reader" = document ] && cp "$here"/../io/fixtures/*.aitken "$corpus"
    case $reader in any | code | printout) cp "$here"/languages/* "$corpus" ;; esac
    echo "Fuzzing $reader"
    "$build/fuzz-$reader" "$corpus" -dict="$here/words.dict" -artifact_prefix="$build/$reader-" \
        -max_total_time="$seconds" -max_len=2048 -timeout=10 -verbosity=0 -print_funcs=0 -print_final_stats=1
done
