# The subcommands are a library, so that tests can call them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(aitken_commands STATIC ${sources})
bundle_by_folder(aitken_commands ${sources})
target_compile_definitions(aitken_commands PUBLIC AITKEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(aitken_commands PUBLIC aitken_ui)

add_executable(aitken-lab main.cpp)
target_link_libraries(aitken-lab PRIVATE aitken_commands)
set_target_properties(aitken-lab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
