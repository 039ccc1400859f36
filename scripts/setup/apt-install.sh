#!/bin/sh
# Installs Debian packages for their programs alone: no service starts, now or at the next boot.
set -eu
export DEBIAN_FRONTEND=noninteractive

# Packages ask this file whether they may start a service, and 101 is "no". An administrator's own file stays.
policy=/usr/sbin/policy-rc.d
if [ ! -e $policy ]; then
  trap 'rm -f $policy' EXIT
  trap 'exit 1' HUP INT TERM
  printf '#!/bin/sh\nexit 101\n' >$policy
  chmod +x $policy
fi

services_before=$(ls /etc/init.d 2>/dev/null || true)

install() {
  apt-get install -qq --no-install-recommends -o DPkg::Lock::Timeout=300 -o Dpkg::Use-Pty=0 "$@" >/dev/null
}
# The package lists may be absent or old. An unrelated source that is out of reach must not stop the install.
if ! install "$@" 2>/dev/null; then
  apt-get update -qq || true
  install "$@"
fi

for service in $(ls /etc/init.d 2>/dev/null); do
  echo "$services_before" | grep -qxF "$service" || update-rc.d "$service" disable
done
