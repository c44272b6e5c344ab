# An archive that holds Qt and the other libraries, and runs from wherever it is unpacked.
ask_qt(plugin_folder QT_INSTALL_PLUGINS)
file(GLOB plugins RELATIVE ${plugin_folder}
    ${plugin_folder}/platforms/libqxcb.so
    ${plugin_folder}/platforms/libqoffscreen.so
    ${plugin_folder}/platforms/libqwayland*.so
    ${plugin_folder}/platforminputcontexts/libcompose*.so # dead keys, for accents
    ${plugin_folder}/iconengines/libqsvgicon.so
    ${plugin_folder}/imageformats/libqsvg.so
    ${plugin_folder}/wayland-decoration-client/*.so
    ${plugin_folder}/wayland-graphics-integration-client/libqt-plugin-wayland-egl.so
    ${plugin_folder}/wayland-shell-integration/libxdg-shell.so)
foreach(plugin ${plugins})
    cmake_path(GET plugin PARENT_PATH kind)
    install(FILES ${plugin_folder}/${plugin} DESTINATION lib/qt6/plugins/${kind})
endforeach()
list(TRANSFORM plugins PREPEND ${plugin_folder}/)

# The old kind of search path, unlike RUNPATH, also serves the libraries and the plugins.
target_link_options(aitken-lab PRIVATE LINKER:--disable-new-dtags)
set_target_properties(aitken-lab PROPERTIES INSTALL_RPATH $ORIGIN/../lib)
install(TARGETS aitken-lab DESTINATION bin)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/qt.conf DESTINATION bin)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/aitken-lab.svg DESTINATION share)
install_qt_translations(share/translations)

# Every desktop has these, and they must match its drivers, its fonts or its loader.
set(left_to_the_system
    "^ld-linux" "^lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc[+][+]|z|expat)[.]so"
    "^lib(GLX|EGL|GLdispatch|X11|X11-xcb|xcb|wayland-client|fontconfig|freetype)[.]so")
install(CODE "set(plugins \"${plugins}\")\nset(left_to_the_system \"${left_to_the_system}\")")
install(CODE [[
    file(GET_RUNTIME_DEPENDENCIES EXECUTABLES $<TARGET_FILE:aitken-lab> MODULES ${plugins}
        PRE_EXCLUDE_REGEXES ${left_to_the_system} RESOLVED_DEPENDENCIES_VAR libraries)
    file(INSTALL ${libraries} DESTINATION ${CMAKE_INSTALL_PREFIX}/lib FOLLOW_SYMLINK_CHAIN)
]])

set(CPACK_GENERATOR TGZ)
set(CPACK_STRIP_FILES ON)
