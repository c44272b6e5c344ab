# A project of its own, because everything in it needs Clang and the sanitizers. See run.sh.
cmake_minimum_required(VERSION 3.22)
project(AitkenLabFuzzers LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
    -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)

set(CMAKE_BUILD_TYPE Fuzz)
set(BUILD_TESTING OFF CACHE BOOL "")
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
add_subdirectory(../.. product EXCLUDE_FROM_ALL)

add_library(fuzzer OBJECT reader_fuzzer.cpp)
target_link_libraries(fuzzer PUBLIC aitken_core)

# One program for each seed. Its name tells it which reader to call.
file(GLOB readers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds seeds/*)
foreach(reader ${readers})
    add_executable(fuzz-${reader})
    target_link_libraries(fuzz-${reader} PRIVATE fuzzer)
endforeach()
