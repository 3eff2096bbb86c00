#!/usr/bin/env bash
# Runs Recto beside its peers:
# run.sh IMAGE_FOLDER [PART...]. docs/performance.md names the parts.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "$0")/../../installer/common.sh"

install_packages build test benchmark
build_targets recto window_benchmark
exec /usr/bin/python3 -B "$root/tests/benchmarks" "$root/build/bin" "$@"
