#!/bin/sh
# Fuzzes the readers one after another, under AddressSanitizer and UndefinedBehaviorSanitizer.
# Usage: tests/fuzz/run.sh [SECONDS [READER...]]      The readers are named as the files in seeds/.
# On Debian it needs clang and libclang-rt-14-dev. An input that fails is left in build/fuzz.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
build=$here/../../build/fuzz
seconds=${1:-30}
[ $# -gt 0 ] && shift

cmake -S "$here" -B "$build" -DCMAKE_CXX_COMPILER=clang++
cmake --build "$build"

for reader in ${*:-$(ls "$here/seeds")}; do
    corpus=$build/corpus/$reader
    mkdir -p "$corpus"
    # The reader that tells formats apart starts from all of them.
    if [ "$reader" = any ]; then cp "$here"/seeds/* "$corpus"; else cp "$here/seeds/$reader" "$corpus"; fi
    [ "$reader" = document ] && cp "$here"/../io/fixtures/*.aitken "$corpus"
    echo "Fuzzing $reader"
    "$build/fuzz-$reader" "$corpus" -dict="$here/words.dict" -artifact_prefix="$build/$reader-" \
        -max_total_time="$seconds" -max_len=2048 -timeout=10 -verbosity=0 -print_funcs=0 -print_final_stats=1
done
