find_package(Qt6 REQUIRED COMPONENTS Test)
set(TEST_SECONDS 600 CACHE STRING "How long one test program may take")

# Each FOLDER/NAME_test.cpp is one Qt Test program, known to CTest as FOLDER_NAME.
function(add_tests_in folder)
    file(GLOB files CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(file ${files})
        get_filename_component(stem ${file} NAME_WE)
        string(REGEX REPLACE "_test$" "" name ${folder}_${stem})
        add_executable(${name} ${file})
        set_target_properties(${name} PROPERTIES AUTOMOC ON)
        target_compile_definitions(${name} PRIVATE TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
        target_link_libraries(${name} PRIVATE Qt6::Test ${ARGN})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT ${TEST_SECONDS})
        if(WIN32) # where the offscreen platform does not look for the system's fonts
            file(TO_CMAKE_PATH "$ENV{SystemRoot}/Fonts" fonts)
            set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT QT_QPA_FONTDIR=${fonts})
        endif()
    endforeach()
endfunction()

add_tests_in(core aitken_core)
find_package(hwy REQUIRED NO_MODULE)
# Without the readers, since `tests/platforms arm64` builds all that these tests link.
set_property(TARGET core_kernels core_threads PROPERTY LINK_LIBRARIES Qt6::Test aitken_numerics hwy::hwy)
add_tests_in(io aitken_core)
add_tests_in(ui aitken_ui)
add_tests_in(app aitken_commands)

add_subdirectory(bench)

# The fuzzers are a project of their own. This puts their file where clang-tidy looks.
add_library(fuzzer_source OBJECT EXCLUDE_FROM_ALL fuzz/reader_fuzzer.cpp)
target_link_libraries(fuzzer_source PRIVATE aitken_core)
