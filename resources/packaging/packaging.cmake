# What `cmake --install` and `cpack -G DEB` deliver. Examples, lessons and the manual are inside the program.
include(GNUInstallDirs)
set(packaging ${CMAKE_CURRENT_LIST_DIR})

install(TARGETS aitken-lab)
if(UNIX AND NOT APPLE)
    set(share ${CMAKE_INSTALL_DATADIR})
    install(FILES ${packaging}/aitken-lab.desktop DESTINATION ${share}/applications)
    install(FILES ${packaging}/aitken-lab.xml DESTINATION ${share}/mime/packages)
    install(FILES ${packaging}/org.aitkenlab.AitkenLab.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES ${packaging}/../icons/aitken-lab.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    install(FILES ${packaging}/aitken-lab.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(CPACK_PACKAGE_NAME aitken-lab)
set(CPACK_PACKAGE_CONTACT "The Aitken Lab maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Edit a matrix or draw a heated plate, step Jacobi, Gauss-Seidel or SOR, and watch
higher-order Aitken extrapolation speed up the run or rescue a diverging one.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while running, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
include(CPack)
