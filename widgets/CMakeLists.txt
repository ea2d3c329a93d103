set(CMAKE_AUTOMOC ON)
lobewise_library(lobewise_widgets . PUBLIC lobewise_map_library QCustomPlotQt6::QCustomPlotQt6 Qt6::Widgets Qt6::Svg)
target_precompile_headers(lobewise_widgets PRIVATE <qcustomplot.h> <QtWidgets>)
include(${PROJECT_SOURCE_DIR}/translations/compile.cmake)
