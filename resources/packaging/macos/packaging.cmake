# The bundle with Qt inside it, and a disk image of that.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(bundle aitken-lab.app)

configure_file(${here}/Info.plist.in Info.plist @ONLY)
target_sources(aitken-lab PRIVATE ${here}/aitken-lab.icns)
set_target_properties(aitken-lab PROPERTIES
    MACOSX_BUNDLE_INFO_PLIST ${PROJECT_BINARY_DIR}/Info.plist
    RESOURCE ${here}/aitken-lab.icns
    INSTALL_RPATH_USE_LINK_PATH ON) # by which macdeployqt finds the libraries

install(TARGETS aitken-lab BUNDLE DESTINATION .)
install(FILES ${here}/qt.conf DESTINATION ${bundle}/Contents/Resources)
install_qt_translations(${bundle}/Contents/Resources/translations)
# Apple's processors run nothing that is unsigned. "-" signs without a certificate.
install(CODE "execute_process(COMMAND \"$<TARGET_FILE:Qt6::macdeployqt>\"
    \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${bundle}\" -codesign=- COMMAND_ERROR_IS_FATAL ANY)")

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME "Aitken Lab")
