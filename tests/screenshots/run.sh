#!/usr/bin/env bash
# Makes the manual's screenshots afresh.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "$0")/../../installer/common.sh"

install_packages build test
install_browser_tools
build_targets take_screenshots
exec "$root/build/bin/take_screenshots" "$root/docs/screenshots"
