//! GLX, EGL and OSMesa.
