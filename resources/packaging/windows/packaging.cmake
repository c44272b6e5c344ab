# The two programs with their libraries in one folder: as an installer, and as a zip that needs no rights.
set(here ${CMAKE_CURRENT_LIST_DIR})

enable_language(RC)
foreach(program aitken-lab aitken-lab-console)
    target_sources(${program} PRIVATE ${PROJECT_BINARY_DIR}/aitken-lab.rc)
    target_include_directories(${program} PRIVATE ${here})
    if(MSVC) # the resources have a manifest already
        target_link_options(${program} PRIVATE /MANIFEST:NO)
    endif()
endforeach()

install(TARGETS aitken-lab aitken-lab-console DESTINATION .)
install(FILES ${here}/qt.conf DESTINATION .)
install_qt_translations(translations)
set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
include(InstallRequiredSystemLibraries)

# windeployqt brings Qt and its plugins. What those and the program need besides is looked up on the PATH.
install(CODE [[
    set(folder "${CMAKE_INSTALL_PREFIX}")
    execute_process(COMMAND "$<TARGET_FILE:Qt6::windeployqt>" --no-translations --no-compiler-runtime
        --no-opengl-sw --no-system-d3d-compiler "${folder}/aitken-lab.exe" COMMAND_ERROR_IS_FATAL ANY)
    file(GLOB plugins "${folder}/*/*.dll")
    file(TO_CMAKE_PATH "$ENV{PATH}" path)
    file(GET_RUNTIME_DEPENDENCIES EXECUTABLES "${folder}/aitken-lab.exe" MODULES ${plugins}
        DIRECTORIES "${folder}" ${path}
        PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32"
        RESOLVED_DEPENDENCIES_VAR libraries CONFLICTING_DEPENDENCIES_PREFIX twice)
    foreach(name ${twice_FILENAMES})
        list(GET twice_${name} 0 first)
        list(APPEND libraries "${first}")
    endforeach()
    file(INSTALL ${libraries} DESTINATION "${folder}")
]])

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY "Aitken Lab")
set(CPACK_PACKAGE_EXECUTABLES aitken-lab "Aitken Lab")
set(CPACK_NSIS_PACKAGE_NAME "Aitken Lab")
set(CPACK_NSIS_DISPLAY_NAME "Aitken Lab")
set(CPACK_NSIS_EXECUTABLES_DIRECTORY .)
set(CPACK_NSIS_MUI_ICON ${here}/aitken-lab.ico)
set(CPACK_NSIS_MUI_UNIICON ${here}/aitken-lab.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME aitken-lab.exe)
set(CPACK_NSIS_IGNORE_LICENSE_PAGE ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
file(READ ${here}/associate.nsh CPACK_NSIS_EXTRA_INSTALL_COMMANDS)
file(READ ${here}/dissociate.nsh CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS)
