# Readers and writers: the only part of core that links Qt, and only Qt Core.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(aitken_io STATIC ${sources})
bundle_by_folder(aitken_io ${sources})
# Debian's CMake package for libzip asks for its command-line tools, so the library is looked up directly.
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
target_include_directories(aitken_io SYSTEM PUBLIC ${ZIP_INCLUDE_DIR})
target_link_libraries(aitken_io PUBLIC aitken_core Qt6::Core ${ZIP_LIBRARY})
find_path(UCHARDET_INCLUDE_DIR uchardet/uchardet.h REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
target_include_directories(aitken_io SYSTEM PRIVATE ${UCHARDET_INCLUDE_DIR})
target_link_libraries(aitken_io PRIVATE ${UCHARDET_LIBRARY})

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(aitken_io examples BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${examples})
