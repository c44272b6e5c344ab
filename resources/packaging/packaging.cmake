# What `cmake --install` and `cpack` deliver. Examples, lessons and the manual are inside the program.
set(CPACK_PACKAGE_NAME aitken-lab)
set(CPACK_PACKAGE_VENDOR "The Aitken Lab maintainers")
set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR})
set(CPACK_PACKAGE_DESCRIPTION
    "Edit a matrix or draw a heated plate, step Jacobi, Gauss-Seidel or SOR, and watch
higher-order Aitken extrapolation speed up the run or rescue a diverging one.")
set(CPACK_PACKAGE_FILE_NAME aitken-lab-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_VERBATIM_VARIABLES ON)

# Usage: ask_qt(VARIABLE QT_INSTALL_PLUGINS)
function(ask_qt variable property)
    get_target_property(qmake Qt6::qmake LOCATION)
    execute_process(COMMAND ${qmake} -query ${property}
        OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    set(${variable} ${answer} PARENT_SCOPE)
endfunction()

# The words of Qt's own buttons and dialogs, in all its languages.
function(install_qt_translations destination)
    ask_qt(translations QT_INSTALL_TRANSLATIONS)
    install(DIRECTORY ${translations}/ DESTINATION ${destination} FILES_MATCHING PATTERN "qtbase_*.qm")
endfunction()

# It is made on every system, so that `tests/platforms mingw` can compile it.
configure_file(${CMAKE_CURRENT_LIST_DIR}/windows/aitken-lab.rc.in aitken-lab.rc @ONLY)

if(WIN32)
    include(${CMAKE_CURRENT_LIST_DIR}/windows/packaging.cmake)
elseif(APPLE)
    include(${CMAKE_CURRENT_LIST_DIR}/macos/packaging.cmake)
elseif(AITKEN_PORTABLE)
    include(${CMAKE_CURRENT_LIST_DIR}/linux/portable.cmake)
else()
    include(${CMAKE_CURRENT_LIST_DIR}/linux/packaging.cmake)
endif()
include(CPack)
