"""Times mujoco.Renderer, and leaves what replay.c does: report.json and screen.ppm. Also depth.npy and segments.npy."""

import ctypes
import json
import os
import time
from pathlib import Path

import mujoco  # type: ignore[import-not-found]
import numpy as np  # type: ignore[import-not-found]

WIDTH, HEIGHT = 640, 480
GL_RENDERER = 0x1F01


def renderer_name() -> str:
    get_string = ctypes.CDLL("libOSMesa.so.8").glGetString
    get_string.restype = ctypes.c_char_p
    return str(get_string(GL_RENDERER).decode())


def main() -> None:
    frames, warm_up, step_ms = (int(os.environ[f"REPLAY_{name}"]) for name in ("FRAMES", "WARM_UP", "STEP_MS"))
    model = mujoco.MjModel.from_xml_path(str(Path(__file__).with_name("mujoco_scene.xml")))
    data = mujoco.MjData(model)
    with mujoco.Renderer(model, HEIGHT, WIDTH) as renderer:
        for frame in range(frames):
            if frame == warm_up:
                wall, processor = time.perf_counter(), time.process_time()
            mujoco.mj_step(model, data, round(step_ms / 1000 / model.opt.timestep))
            renderer.update_scene(data, "view")
            colour = renderer.render()
        scale = 1000 / (frames - warm_up)
        report = {
            "ms": (time.perf_counter() - wall) * scale,
            "cpu_ms": (time.process_time() - processor) * scale,
            "renderer": renderer_name(),
        }
        Path("report.json").write_text(json.dumps(report))
        Path("screen.ppm").write_bytes(f"P6 {WIDTH} {HEIGHT} 255\n".encode() + colour.tobytes())
        renderer.enable_depth_rendering()
        np.save("depth.npy", renderer.render())
        renderer.enable_segmentation_rendering()
        np.save("segments.npy", renderer.render())


if __name__ == "__main__":
    main()
