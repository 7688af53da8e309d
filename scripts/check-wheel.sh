#!/bin/sh
# check-wheel.sh PACKAGE [VIEWER...]: installs a wheel, or git+file://FOLDER, into a new environment outside the checkout
# and draws with each viewer, with no display. By default the viewers are pyopengl, vispy, pyvista, mujoco and pyrender.
set -eu
tests=$(cd "$(dirname "$0")/../python/tests" && pwd)
package=$([ -e "$1" ] && realpath "$1" || echo "$1")
shift
export VIEWERS="${*:-pyopengl vispy pyvista mujoco pyrender}"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset DISPLAY WAYLAND_DISPLAY LD_LIBRARY_PATH LD_PRELOAD MUJOCO_GL PYOPENGL_PLATFORM PYVISTA_OFF_SCREEN

"${PYTHON:-python3}" -m venv environment
install='environment/bin/pip install --quiet --disable-pip-version-check --no-compile'
$install "$package" numpy $VIEWERS
# pyrender pins a PyOpenGL that is too old for its own OSMesa back end.
$install --no-warn-conflicts --upgrade pyopengl
environment/bin/python "$tests/test_package.py"
