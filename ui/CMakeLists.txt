# A library, so that tests can drive the real widgets. Qt Charts is private to charts/series_painter.cpp.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(aitken_ui STATIC ${sources})
bundle_by_folder(aitken_ui ${sources})
set_target_properties(aitken_ui PROPERTIES AUTOMOC ON)
find_package(GIF 5.1 REQUIRED)
target_link_libraries(aitken_ui PUBLIC aitken_core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg GIF::GIF)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE files CONFIGURE_DEPENDS
    ${resources}/icons/* ${resources}/docs/* ${resources}/lessons/* ${resources}/web/*.js ${resources}/web/*.css)
list(FILTER files EXCLUDE REGEX "\\.gif$") # which only the README shows
qt_add_resources(aitken_ui interface BASE ${resources} PREFIX / FILES ${files})

# Qt's own CMake package for this tool would bring in all of Qt's others.
find_program(LRELEASE NAMES lrelease lrelease6 lrelease-qt6 NAMES_PER_DIR REQUIRED
    HINTS ${QT_HOST_PATH}/bin ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
file(GLOB translations CONFIGURE_DEPENDS ${resources}/translations/*.ts)
foreach(translation ${translations})
    cmake_path(GET translation STEM name)
    set(file ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${file} DEPENDS ${translation} VERBATIM
        COMMAND ${LRELEASE} -silent -nounfinished ${translation} -qm ${file})
    qt_add_resources(aitken_ui ${name} BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations FILES ${file})
endforeach()
