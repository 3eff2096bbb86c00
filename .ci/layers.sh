#!/usr/bin/env bash
# Fails if a folder includes a header from a layer that comes after it.
set -euo pipefail
cd "$(dirname "$0")/.."

layers=(core/base core/net core/model core/imaging core/workspace core/sources core/convert core/iiif
    core/publish core/server ui app tests)
status=0
for ((lower = 0; lower < ${#layers[@]}; lower++)); do
    for upper in "${layers[@]:lower+1}"; do
        if grep -rsn "#include \"$upper/" "${layers[lower]}"; then
            echo "${layers[lower]} must not depend on $upper" >&2
            status=1
        fi
    done
done
exit "$status"
