# An installation on the system's own libraries, and a Debian package of it.
include(GNUInstallDirs)
set(here ${CMAKE_CURRENT_LIST_DIR})
set(share ${CMAKE_INSTALL_DATADIR})

install(TARGETS aitken-lab)
install(FILES ${here}/aitken-lab.desktop DESTINATION ${share}/applications)
install(FILES ${here}/aitken-lab.xml DESTINATION ${share}/mime/packages)
install(FILES ${here}/org.aitkenlab.AitkenLab.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/aitken-lab.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${here}/aitken-lab.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while running, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-wayland)
