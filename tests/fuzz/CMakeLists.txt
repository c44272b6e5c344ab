# A project of its own, because everything in it needs Clang and the sanitizers. See run.sh.
cmake_minimum_required(VERSION 3.22)
project(AitkenLabFuzzers LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
    -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_link_options(-fsanitize=fuzzer,address,undefined)

# Only what the readers and writers use: the solvers would take minutes to compile.
get_filename_component(root ../.. ABSOLUTE)
file(GLOB sources CONFIGURE_DEPENDS ${root}/core/io/reading/*.cpp ${root}/core/io/document/*.cpp)
foreach(name base/message base/number_text problem/plate/node_table problem/plate/plate problem/problem
        problem/matrix/sparse_matrix study/settings io/examples io/latex_text io/lesson io/pasted_block io/reader
        io/system_writer io/table_writer io/written_work)
    list(APPEND sources ${root}/core/${name}.cpp)
endforeach()
add_library(instrumented OBJECT ${sources} reader_fuzzer.cpp)
# A lesson can begin with an example.
file(GLOB examples CONFIGURE_DEPENDS ${root}/resources/examples/*)
qt_add_resources(instrumented examples BASE ${root}/resources PREFIX / FILES ${examples})
target_include_directories(instrumented PRIVATE ${root})
target_link_libraries(instrumented PUBLIC Qt6::Core)

# Lessons need only the names of the norms and layers from these. The linker drops the rest.
add_library(names STATIC ${root}/core/run/run.cpp ${root}/core/analysis/field.cpp)
target_include_directories(names PRIVATE ${root})
target_compile_options(names PRIVATE -fno-sanitize=all -ffunction-sections -fdata-sections)
target_link_options(names INTERFACE LINKER:--gc-sections)

# One program for each seed. Its name tells it which reader to call.
file(GLOB readers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds seeds/*)
foreach(reader ${readers})
    add_executable(fuzz-${reader})
    target_link_libraries(fuzz-${reader} PRIVATE instrumented names)
endforeach()
