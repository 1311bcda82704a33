# cmake -B build -DCMAKE_PREFIX_PATH=<where p2c is installed> && cmake --build build
cmake_minimum_required(VERSION 3.20)
project(loans LANGUAGES C)

find_package(p2c 0.1 REQUIRED)

add_executable(loans main.c)
p2c_target_sources(loans interest.pas HEADERS)
