#!/usr/bin/env bash
# Installs missing packages, builds everything and runs the tests. Arguments go to ctest.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "$0")/../installer/common.sh"

install_packages build test
install_browser_tools
build_targets all
ctest --test-dir "$root/build" --parallel "$(nproc)" --output-on-failure --no-tests=error "$@"
