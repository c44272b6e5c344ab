find_package(Eigen3 REQUIRED NO_MODULE) # asking for 3.4 would turn Eigen 5 away
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "Eigen 3.4 or newer is needed, and this is ${Eigen3_VERSION}.")
endif()
find_package(hwy 1.0 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/multiprecision/cpp_bin_float.hpp REQUIRED)
find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)
find_path(SPECTRA_INCLUDE_DIR Spectra/GenEigsSolver.h REQUIRED)

# What needs no kind of problem. It links no Qt, and its third-party headers stay private.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
    base/*.cpp problem/*.cpp study/*.cpp kernels/*.cpp methods/*.cpp analysis/*.cpp extrapolation/*.cpp)
add_library(aitken_numerics STATIC ${sources})
# Highway includes each kernel's file again for every instruction set, so those stay apart.
list(FILTER sources EXCLUDE REGEX "/core/kernels/")
# As one unit, the formulas use up GCC's allowance for inlining, and their reader is half as fast.
list(FILTER sources EXCLUDE REGEX "/core/problem/formula/")
bundle_by_folder(aitken_numerics ${sources})
target_include_directories(aitken_numerics SYSTEM PRIVATE
    ${BOOST_INCLUDE_DIR} ${FAST_FLOAT_INCLUDE_DIR} ${SPECTRA_INCLUDE_DIR})
target_link_libraries(aitken_numerics
    PUBLIC aitken_options PRIVATE Eigen3::Eigen hwy::hwy Threads::Threads)
# The kernels need registers whose size is known when compiling. They gain nothing from SSE4 over SSSE3, and
# lose with AVX-512, where nearly every load of a stencil straddles two cache lines. Each Highway adds kinds of
# AVX-512, so they go by their bits, which are all those below the bit of AVX2.
target_compile_definitions(aitken_numerics PRIVATE
    "HWY_DISABLED_TARGETS=(HWY_SSE4|(HWY_AVX2-1)|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC would load a stripe's weights several at once, just after they were stored one by one, and that stalls.
    file(GLOB kernels CONFIGURE_DEPENDS kernels/*.cpp)
    set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS -fno-tree-slp-vectorize)
endif()

# The run, the kinds, the readers and the writers, which link Qt Core and no other part of Qt.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS run/*.cpp classroom/*.cpp scene/*.cpp kinds/*.cpp io/*.cpp)
add_library(aitken_core STATIC ${sources})
bundle_by_folder(aitken_core ${sources})
# Debian's CMake package for libzip asks for its command-line tools, so the library is looked up directly.
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
target_include_directories(aitken_core SYSTEM PUBLIC ${ZIP_INCLUDE_DIR})
target_link_libraries(aitken_core PUBLIC aitken_numerics Qt6::Core ${ZIP_LIBRARY})
find_path(UCHARDET_INCLUDE_DIR uchardet/uchardet.h REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
target_include_directories(aitken_core SYSTEM PRIVATE ${UCHARDET_INCLUDE_DIR})
target_link_libraries(aitken_core PRIVATE ${UCHARDET_LIBRARY})

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(aitken_core examples BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${examples})
