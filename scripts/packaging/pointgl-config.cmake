# find_package(pointgl) gives the target pointgl::pointgl, which has OpenGL, GLX, EGL and OSMesa.
if(NOT TARGET pointgl::pointgl)
  get_filename_component(_pointgl_prefix "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
  get_filename_component(_pointgl_prefix "${_pointgl_prefix}/../../.." ABSOLUTE)
  add_library(pointgl::pointgl SHARED IMPORTED)
  # The RPATH is spelled out so that it outlives "cmake --install", which strips CMake's own.
  set_target_properties(pointgl::pointgl PROPERTIES
    IMPORTED_LOCATION "${_pointgl_prefix}/lib/pointgl/libGL.so.1"
    IMPORTED_SONAME libGL.so.1
    INTERFACE_INCLUDE_DIRECTORIES "${_pointgl_prefix}/include/pointgl"
    INTERFACE_LINK_OPTIONS "LINKER:--disable-new-dtags,-rpath,${_pointgl_prefix}/lib/pointgl")
  unset(_pointgl_prefix)
endif()
