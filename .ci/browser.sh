# Sourced after lib.sh by checks that use Node or Chromium. Installs both, and the packages in .ci/package.json.
need_packages chromium iproute2
command -v npm >/dev/null || need_packages nodejs npm
npm --prefix "$root/.ci" ls >/dev/null 2>&1 ||
  npm --prefix "$root/.ci" install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error

# Runs a Node script in a network namespace that has only the loopback interface.
offline_node() {
  local flags=-n
  [ "$(id -u)" = 0 ] || flags=-rn
  unshare "$flags" sh -c 'ip link set lo up && exec node "$@"' _ "$@"
}
