#!/usr/bin/env bash
# compare_public_models.sh ZETAFLOW FOLDER
# Checks each NAME.inp of the folder against EPANET's NAME.json.gz with the folder's own `compare`,
# as it is and after `convert`. Exits 77, which CTest reports as skipped, without the folder.
set -euo pipefail
zetaflow=$1
folder=$2

if [[ ! -f $folder/compare ]]; then
  echo "skipped: there is no $folder"
  exit 77
fi
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

failures=0
for model in "$folder"/*.inp; do
  name=$(basename "$model" .inp)
  "$zetaflow" convert "$model" "$scratch/$name.yaml" 2>"$scratch/notes" || cat "$scratch/notes"
  for network in "$model" "$scratch/$name.yaml"; do
    printf '%s: ' "$(basename "$network")"
    python3 "$folder/compare" "$zetaflow" "$network" "$folder/$name.json.gz" ||
      failures=$((failures + 1))
  done
done
echo "$failures failed"
((failures == 0))
