#!/usr/bin/env bash
# Installs code-server, which holds VS Code's real extension host, into the user's cache folder.
# It is too large to be a dependency of the workspace. Needs Node 20 with its headers, a C++
# compiler, make and Python. Does nothing if it is there already.
set -euo pipefail

version=$(<"$(dirname "$0")/code-server-version")
cache=${XDG_CACHE_HOME:-$HOME/.cache}/native-oauth
target=$cache/code-server-$version
[[ -d $target ]] && exit

# The target appears only when it is whole, so an interrupted install is never taken for one.
mkdir -p "$cache"
staging=$(mktemp -d "$target.XXXXXX")
trap 'rm -rf "$staging"' EXIT

# Each of the three folders has a shrinkwrap file that pins its dependencies. No install script
# runs but those of the three addons that the server needs, which are built from source.
cd "$staging"
tar --extract --strip-components=1 --file "$(npm pack --silent "code-server@$version")"
rm ./*.tgz
for folder in . lib/vscode lib/vscode/extensions; do
  (cd "$folder" && npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
done
npm_config_nodedir=$(node -p 'path.resolve(process.execPath, "../..")')
export npm_config_nodedir npm_config_build_from_source=true
npm rebuild argon2
(cd lib/vscode && npm rebuild @vscode/spdlog native-watchdog)

# Another run may have finished first.
mv --no-target-directory "$staging" "$target" || [[ -d $target ]]
