# Installs what is missing, builds everything and runs all the tests.
# Arguments go to CMake: tests/run.ps1 -DAITKEN_WERROR=ON
. (Join-Path $PSScriptRoot ../app/setup.ps1)

Install-Libraries
Initialize-Build (@('-DBUILD_TESTING=ON') + $args)
Invoke-Tool 'cmake', '--build', $build, '--parallel', $cores
Invoke-Tool 'ctest', '--test-dir', $build, '--parallel', $cores, '--output-on-failure'
