# The subcommands are a library, so that tests can call them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|allocation)\\.cpp$")
add_library(aitken_commands STATIC ${sources})
bundle_by_folder(aitken_commands ${sources})
target_compile_definitions(aitken_commands PUBLIC AITKEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(aitken_commands PUBLIC aitken_ui)

# It replaces operator new, which is a program's choice and not a library's.
add_library(aitken_allocation OBJECT allocation.cpp)
target_link_libraries(aitken_allocation PRIVATE aitken_options)

add_executable(aitken-lab main.cpp)
target_link_libraries(aitken-lab PRIVATE aitken_commands aitken_allocation)
set_target_properties(aitken-lab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
