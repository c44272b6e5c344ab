# The bundle with Qt inside it, and a disk image of that.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(bundle aitken-lab.app)

# conda-forge's Qt ignores a qt.conf in Resources, so it is embedded. It names folders that only macdeployqt
# fills, and would hide Qt's plugins from the bundle that app/run starts, so a twin is linked for installing.
add_executable(aitken-lab-deployed MACOSX_BUNDLE ${PROJECT_SOURCE_DIR}/app/main.cpp)
target_link_libraries(aitken-lab-deployed PRIVATE aitken_commands)
qt_add_resources(aitken-lab-deployed qt_conf BASE ${here} PREFIX /qt/etc FILES ${here}/qt.conf)
set_target_properties(aitken-lab-deployed PROPERTIES
    OUTPUT_NAME aitken-lab RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/deployed
    INSTALL_RPATH_USE_LINK_PATH ON) # by which macdeployqt finds the libraries

configure_file(${here}/Info.plist.in Info.plist @ONLY)
foreach(program aitken-lab aitken-lab-deployed)
    target_sources(${program} PRIVATE ${here}/aitken-lab.icns)
    set_target_properties(${program} PROPERTIES
        MACOSX_BUNDLE_INFO_PLIST ${PROJECT_BINARY_DIR}/Info.plist RESOURCE ${here}/aitken-lab.icns)
endforeach()

install(TARGETS aitken-lab-deployed BUNDLE DESTINATION .)
install_qt_translations(${bundle}/Contents/Resources/translations)
# Apple's processors run nothing that is unsigned. "-" signs without a certificate.
install(CODE "execute_process(COMMAND \"$<TARGET_FILE:Qt6::macdeployqt>\"
    \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${bundle}\" -codesign=- COMMAND_ERROR_IS_FATAL ANY)")

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME "Aitken Lab")
