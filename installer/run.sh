#!/usr/bin/env bash
# Installs missing packages, builds Recto and runs it with the given arguments.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "$0")/common.sh"

install_packages build
build_targets recto
exec "$root/build/bin/recto" "$@"
