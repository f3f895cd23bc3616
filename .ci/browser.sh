# Sourced after lib.sh by checks that use Node or Chromium. Installs both, and the packages in .ci/package.json.
need_packages chromium iproute2
command -v npm >/dev/null || need_packages nodejs npm
npm --prefix "$root/.ci" ls >/dev/null 2>&1 ||
  npm --prefix "$root/.ci" install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error

offline_node() {
  offline node "$@"
}
