#!/usr/bin/env bash
# generate.sh [--check] ZETAFLOW: writes the parts of the manual that come from the program, or
# with --check fails if they are stale.
set -euo pipefail
docs=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
zetaflow=${*: -1}
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
unset ZETAFLOW_PLUGIN_PATH

"$zetaflow" schema >"$fresh/network.schema.json"
mkdir "$fresh/components"
"$zetaflow" components --format markdown >"$fresh/components/README.md"
"$zetaflow" components --format csv | tail -n +2 | cut -d , -f 1 | while read -r id; do
  "$zetaflow" components "$id" --format markdown >"$fresh/components/$id.md"
done

for made in "$fresh"/*; do
  if [[ $1 != --check ]]; then
    rm -rf "${docs:?}/${made##*/}"
    cp -r "$made" "$docs"
  elif ! diff -ru "$docs/${made##*/}" "$made"; then
    echo "docs/${made##*/} is stale: run ./dev docs" >&2
    exit 1
  fi
done
