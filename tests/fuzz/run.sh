#!/usr/bin/env bash
# Runs every libFuzzer target here under ASan and UBSan: run.sh [SECONDS]
# The corpora, and any input that fails, stay in build/fuzz.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "$0")/../../installer/common.sh"

seconds=${1:-120}
install_packages build fuzz
read -ra qt < <(pkg-config --cflags --libs Qt6Core)
mkdir -p "$root/build/fuzz"
cd "$root/build/fuzz"

fuzz() {
    local name=$1
    shift
    clang++ -std=c++20 -O1 -g -fPIC -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
        -I "$root" "$root/tests/fuzz/$name.cpp" "${@/#/$root/core/}" "${qt[@]}" -o "$name"
    mkdir -p "$name-corpus"
    "./$name" "$name-corpus" -max_total_time="$seconds" -max_len=200 -timeout=5 \
        -dict="$root/tests/fuzz/words.dict"
}

fuzz format_string model/FormatString.cpp model/FormatSpec.cpp
fuzz image_request iiif/ImageRequest.cpp
