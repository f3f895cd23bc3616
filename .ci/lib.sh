# Sourced by each check. Leaves the shell in the project's root, with an empty scratch folder in $work.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Installs those of the named Debian packages that are missing.
need_packages() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Runs a command in a network namespace that has only the loopback interface. It needs iproute2.
offline() {
  local flags=-n
  [ "$(id -u)" = 0 ] || flags=-rn
  unshare "$flags" sh -c 'ip link set lo up && exec "$@"' _ "$@"
}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}
