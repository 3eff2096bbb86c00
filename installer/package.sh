#!/usr/bin/env bash
# Builds build/recto_VERSION_ARCH.deb.
set -euo pipefail
# shellcheck source=installer/common.sh
source "$(dirname "$0")/common.sh"

install_packages build package
build_targets recto
cd "$root/build"
umask 022
cpack -G DEB
