#!/usr/bin/env bash
# Gradescope runs this once, as root, to build its image. Install here whatever
# the students' Makefiles need.
set -euo pipefail
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends build-essential flex
chmod +x "$(dirname "$0")/tokdump"
