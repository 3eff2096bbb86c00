# shellcheck shell=bash
# Shared by the scripts that install and build. Prints to standard error only, so that the
# output of `installer/run.sh list --json` stays clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# The installed packages, and the names that they provide: some builds of nodejs bring npm.
installed_packages() {
    dpkg-query -W -f '${db:Status-Status},${Package},${Provides}\n' |
        sed -n 's/ ([^)]*)//g; s/^installed,//p' | tr -s ', ' '\n'
}

# Installs what is missing of the named groups in packages.txt.
install_packages() {
    local missing as_root=()
    mapfile -t missing < <(awk -v groups=" $* " \
        'NF && index(groups, " " $1 " ") { for (i = 2; i <= NF; i++) print $i }' \
        "$root/installer/packages.txt" | grep -vxFf <(installed_packages))
    ((${#missing[@]} > 0)) || return 0

    echo "Installing: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}" >&2
}

# Installs the npm packages that drive Chromium and lint the site's code.
install_browser_tools() {
    [[ $root/tests/browser/node_modules -nt $root/tests/browser/package-lock.json ]] ||
        npm ci --prefix "$root/tests/browser" --ignore-scripts --no-audit --no-fund >&2
}

# Builds the named targets in release mode into build/.
build_targets() {
    [[ -f $root/build/build.ninja ]] ||
        cmake -S "$root" -B "$root/build" -G Ninja -DCMAKE_BUILD_TYPE=Release >&2
    cmake --build "$root/build" --parallel "$(nproc)" --target "$@" >&2
}
