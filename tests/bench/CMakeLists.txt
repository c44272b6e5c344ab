option(AITKEN_BENCH "Build the benchmark of the solvers, which needs PETSc and hypre" OFF)

# The targets are always defined, so that clang-tidy finds their files in the compilation database.
add_library(bench_support STATIC EXCLUDE_FROM_ALL measurement.cpp sections.cpp)
target_link_libraries(bench_support PUBLIC aitken_core)
target_compile_definitions(bench_support PRIVATE AITKEN_PROGRAM="${PROJECT_BINARY_DIR}/aitken-lab")

add_executable(core-bench EXCLUDE_FROM_ALL core_bench.cpp growth.cpp steady_state.cpp time_to_solve.cpp)
target_link_libraries(core-bench PRIVATE bench_support)

add_executable(window-bench EXCLUDE_FROM_ALL window_bench.cpp)
target_link_libraries(window-bench PRIVATE bench_support aitken_ui Qt6::Test)

add_executable(rival-bench EXCLUDE_FROM_ALL rival_bench.cpp rivals.cpp sparse_patterns.cpp sweeps.cpp)
target_link_libraries(rival-bench PRIVATE bench_support)

add_executable(pfmg-rival EXCLUDE_FROM_ALL pfmg_rival.cpp)
target_link_libraries(pfmg-rival PRIVATE bench_support)

set(here ${CMAKE_CURRENT_SOURCE_DIR})
bundle_by_folder(bench_support ${here}/measurement.cpp ${here}/sections.cpp)
bundle_by_folder(core-bench
    ${here}/core_bench.cpp ${here}/growth.cpp ${here}/steady_state.cpp ${here}/time_to_solve.cpp)
bundle_by_folder(rival-bench
    ${here}/rival_bench.cpp ${here}/sparse_patterns.cpp ${here}/sweeps.cpp)

if(AITKEN_BENCH)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(RIVALS REQUIRED IMPORTED_TARGET PETSc mpi-c)
    find_path(HYPRE_INCLUDE_DIR HYPRE.h PATH_SUFFIXES hypre REQUIRED)
    find_library(HYPRE_LIBRARY HYPRE REQUIRED)
    target_include_directories(pfmg-rival SYSTEM PRIVATE ${HYPRE_INCLUDE_DIR})
    target_link_libraries(pfmg-rival PRIVATE ${HYPRE_LIBRARY})
    foreach(rival rival-bench pfmg-rival)
        target_compile_definitions(${rival} PRIVATE AITKEN_BENCH OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
        target_link_libraries(${rival} PRIVATE PkgConfig::RIVALS)
    endforeach()
    set_target_properties(core-bench window-bench rival-bench pfmg-rival PROPERTIES EXCLUDE_FROM_ALL OFF)
endif()
