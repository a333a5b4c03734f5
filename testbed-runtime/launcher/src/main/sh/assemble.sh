#!/usr/bin/env bash
# Usage: assemble.sh TARGET HOME
# Lays out the product in the new folder HOME, from the jars that Maven left in each module's folder TARGET.
set -euo pipefail

target=$1
mkdir -p "$2"/{bin,lib,bundles,dashboard,drivers}
home=$(CDPATH='' cd -- "$2" && pwd)
CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")"
source ./modules.sh
cp motebed "$home/bin/"
cd ../../../../..

shopt -s nullglob
cp "$launcher/$target"/{launcher.jar,lib/*.jar} "$home/lib/"
for module in $(modules_below ""); do
  if [[ $module == "$dashboard" ]]; then
    # With its web server, apart from the rest, because only `serve` starts them.
    cp "$module/$target"/{dashboard.jar,lib/*.jar} "$home/dashboard/"
  elif [[ $module == "$drivers" ]]; then
    cp "$module/$target"/{radios.jar,lib/*.jar} "$home/drivers/"
  elif is_bundle "$module"; then
    cp "$module/$target/${module##*/}.jar" "$home/bundles/"
    for library in "$module/$target"/lib/*.jar; do
      [[ -e $home/lib/${library##*/} ]] || cp "$library" "$home/bundles/"
    done
  fi
done
