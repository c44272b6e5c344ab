find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/multiprecision/cpp_bin_float.hpp REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/GenEigsSolver.h REQUIRED)
find_path(MUPARSER_INCLUDE_DIR muParser.h REQUIRED)
find_library(MUPARSER_LIBRARY muparser REQUIRED)

# The mathematics. It links no Qt, and its third-party headers stay private.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
    base/*.cpp problem/*.cpp methods/*.cpp extrapolation/*.cpp analysis/*.cpp run/*.cpp)
add_library(aitken_core STATIC ${sources})
target_include_directories(aitken_core SYSTEM PRIVATE
    ${BOOST_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR} ${MUPARSER_INCLUDE_DIR})
target_link_libraries(aitken_core PUBLIC aitken_options PRIVATE Eigen3::Eigen Threads::Threads ${MUPARSER_LIBRARY})

add_subdirectory(io)
