# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.13)
project(pointgl_examples C)

find_package(pointgl 0.1 REQUIRED)

add_executable(headless headless.c)
target_link_libraries(headless pointgl::pointgl)

add_executable(galaxy galaxy.c)
target_link_libraries(galaxy pointgl::pointgl m)
