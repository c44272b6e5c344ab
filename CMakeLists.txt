cmake_minimum_required(VERSION 3.22)
set(CMAKE_OSX_DEPLOYMENT_TARGET 13.3 CACHE STRING "The first macOS whose std::to_chars writes doubles")
project(AitkenLab VERSION 0.3.0 DESCRIPTION "A visualiser for iterative linear solvers" LANGUAGES CXX)

option(BUILD_TESTING "Build the tests" ON)
option(AITKEN_WERROR "Treat compiler warnings as errors" OFF)
option(AITKEN_BUNDLE "Compile the files of each folder as one" ON)
option(AITKEN_PORTABLE "On Linux, install and package Qt and the other libraries with the program" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg)

# What every target of ours is compiled with. Includes are written from the project's root.
add_library(aitken_options INTERFACE)
target_include_directories(aitken_options INTERFACE ${PROJECT_SOURCE_DIR})
if(WIN32)
    target_compile_definitions(aitken_options INTERFACE NOMINMAX _CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS)
endif()
if(MINGW)
    target_compile_options(aitken_options INTERFACE -Wa,-mbig-obj)
endif()
if(MSVC)
    target_compile_options(aitken_options INTERFACE /W3 /utf-8 /bigobj $<$<BOOL:${AITKEN_WERROR}>:/WX>)
else()
    target_compile_options(aitken_options INTERFACE
        -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual -Wold-style-cast
        -Wno-missing-field-initializers $<$<BOOL:${AITKEN_WERROR}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # Two false alarms of GCC 12: on "text" + std::string (bug 105329), and inside Eigen's allocator.
    target_compile_options(aitken_options INTERFACE -Wno-restrict -Wno-use-after-free)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # Later ones raise a false alarm when a variant that holds strings is copied.
    target_compile_options(aitken_options INTERFACE -Wno-maybe-uninitialized)
endif()

# Reading the headers of Qt and Eigen takes far longer than reading our code, for the compiler and clang-tidy
# alike, so each folder is one translation unit. Its files must therefore not share a file-local name.
function(bundle_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${AITKEN_BUNDLE} UNITY_BUILD_MODE GROUP)
    foreach(file ${ARGN})
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${folder} name)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${name})
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
include(resources/packaging/packaging.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
