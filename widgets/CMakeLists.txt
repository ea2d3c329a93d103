# Widgets take values and give signals: they can neither read nor write a file, nor start a solver.
lobewise_library(lobewise_widgets FOLDERS ${CMAKE_CURRENT_SOURCE_DIR} OPTIMISE -O0
                 PUBLIC lobewise_results QCustomPlotQt6::QCustomPlotQt6 Qt6::Widgets Qt6::Svg)
target_precompile_headers(lobewise_widgets PRIVATE plotting.h)
include(${PROJECT_SOURCE_DIR}/translations/compile.cmake)
