#!/usr/bin/env bash
# Brings the catalogues up to date with the sources, to be finished in Qt Linguist.
# With --check it changes nothing, and fails if a string is missing from one.
set -euo pipefail
cd "$(dirname "$0")/.."

lupdate=$(qmake6 -query QT_HOST_BINS)/lupdate
folder=translations
if [[ ${1-} == --check ]]; then
    folder=$(mktemp -d)
    trap 'rm -r "$folder"' EXIT
    cp translations/*.ts "$folder"
fi

# A warning means that lupdate may have filed a string under a context that is never asked for.
warnings=$("$lupdate" -silent -I . -locations none -no-obsolete app core ui -ts "$folder"/*.ts 2>&1)
unfinished=$(grep -B1 'type="unfinished"' "$folder"/*.ts | grep '<source>\|unfinished' || true)
[[ -z $warnings$unfinished ]] || printf '%s\n' "$warnings" "$unfinished" >&2
[[ ${1-} != --check || -z $warnings$unfinished ]]
