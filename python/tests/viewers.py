"""viewers.py NAME: has that viewer draw something red off screen, saves NAME.ppm, and checks who drew it."""

# The viewers must be imported after pointgl.activate(), and few of them have types.
# mypy: disable-error-code="import-not-found, import-untyped"

import ctypes
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pointgl

SIDE = 200
CLOUD = np.random.default_rng(1).normal(size=(3000, 3)) / 3


def draw_pyvista() -> Any:
    import pyvista

    plotter = pyvista.Plotter(window_size=[SIDE, SIDE])
    plotter.add_points(CLOUD, color="red", render_points_as_spheres=True)
    return plotter.screenshot()


def draw_vispy() -> Any:
    from vispy import scene

    canvas = scene.SceneCanvas(size=(SIDE, SIDE))
    view = canvas.central_widget.add_view(camera="turntable")
    scene.Markers(pos=CLOUD, size=4, face_color="red", edge_width=0, parent=view.scene)
    view.camera.set_range()
    return canvas.render()


def draw_mujoco() -> Any:
    import mujoco

    world = '<worldbody><light pos="0 -3 3" dir="0 1 -1"/><geom size="1" rgba="1 0 0 1"/></worldbody>'
    model = mujoco.MjModel.from_xml_string(f"<mujoco>{world}</mujoco>")
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    with mujoco.Renderer(model, SIDE, SIDE) as renderer:
        renderer.update_scene(data)
        return renderer.render()


def draw_pyrender() -> Any:
    import pyrender

    scene = pyrender.Scene(ambient_light=[1.0, 1.0, 1.0])
    scene.add(pyrender.Mesh.from_points(CLOUD - [0, 0, 3], colors=np.tile([1.0, 0, 0], (len(CLOUD), 1))))
    scene.add(pyrender.PerspectiveCamera(yfov=0.7))
    renderer = pyrender.OffscreenRenderer(SIDE, SIDE, point_size=3)
    return renderer.render(scene)[0]


def draw_pyopengl() -> Any:
    from OpenGL import GL, osmesa

    pixels = np.zeros((SIDE, SIDE, 4), np.uint8)
    osmesa.OSMesaMakeCurrent(osmesa.OSMesaCreateContext(GL.GL_RGBA, None), pixels, GL.GL_UNSIGNED_BYTE, SIDE, SIDE)
    GL.glColor3f(1, 0, 0)
    GL.glPointSize(3)
    GL.glEnableClientState(GL.GL_VERTEX_ARRAY)
    GL.glVertexPointer(3, GL.GL_DOUBLE, 0, CLOUD)
    GL.glDrawArrays(GL.GL_POINTS, 0, len(CLOUD))
    GL.glFinish()
    return pixels


def main() -> None:
    name = sys.argv[1]
    pointgl.activate()
    image = globals()[f"draw_{name}"]()[..., :3]
    Path(f"{name}.ppm").write_bytes(f"P6 {SIDE} {SIDE} 255\n".encode() + image.tobytes())
    red = np.mean(image[..., 0] // 2 > image[..., 1])
    assert 0.05 < red < 0.8, f"{red:.0%} of the picture is red"
    mapped = {line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines()}
    drivers = [path for path in mapped if Path(path).name.startswith(("libGL.", "libGLX", "libEGL", "libOSMesa"))]
    assert {Path(path).parent for path in drivers} == {Path(pointgl.__file__).parent / "lib/pointgl"}, drivers
    assert ctypes.CDLL("libEGL.so.1").pointglCaughtPanics() == 0


if __name__ == "__main__":
    main()
