#!/usr/bin/env bash
# Gradescope runs this once, as root, to build its image. Install here whatever
# the students' Makefiles need.
set -euo pipefail
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends build-essential flex libfl-dev
chmod +x "$(dirname "$0")/tokdump"
# Submissions are built and run as this user.
id student >/dev/null 2>&1 || useradd --create-home student
if [ -f "$(dirname "$0")/solution/Makefile" ]; then make -C "$(dirname "$0")/solution"; fi
