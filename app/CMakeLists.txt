# The subcommands are a library, so that tests can call them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(aitken_commands STATIC ${sources})
list(FILTER sources EXCLUDE REGEX "/terminal\\.cpp$") # whose windows.h would rename things in the others
bundle_by_folder(aitken_commands ${sources})
target_compile_definitions(aitken_commands PUBLIC AITKEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(aitken_commands PUBLIC aitken_ui)

function(add_program name)
    add_executable(${name} ${ARGN} main.cpp)
    target_link_libraries(${name} PRIVATE aitken_commands)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

add_program(aitken-lab WIN32 MACOSX_BUNDLE)
if(WIN32)
    # A shell neither waits for a windowed program nor shows what it prints. So there is a twin for the
    # console, aitken-lab.com, which shells prefer to the .exe.
    add_program(aitken-lab-console)
    set_target_properties(aitken-lab-console PROPERTIES RUNTIME_OUTPUT_NAME aitken-lab SUFFIX .com
        PDB_NAME aitken-lab-console)
    add_dependencies(aitken-lab aitken-lab-console)
endif()
