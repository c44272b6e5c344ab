# A library, so that tests can drive the real widgets. Qt Charts is private to charts/series_painter.cpp.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(aitken_ui STATIC ${sources})
bundle_by_folder(aitken_ui ${sources})
set_target_properties(aitken_ui PROPERTIES AUTOMOC ON)
find_package(GIF 5.1 REQUIRED)
target_link_libraries(aitken_ui PUBLIC aitken_io Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg GIF::GIF)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE files CONFIGURE_DEPENDS
    ${resources}/icons/* ${resources}/docs/* ${resources}/lessons/* ${resources}/web/page.*)
list(FILTER files EXCLUDE REGEX "\\.gif$") # which only the README shows
qt_add_resources(aitken_ui interface BASE ${resources} PREFIX / FILES ${files})
