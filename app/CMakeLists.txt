set(engine lobewise_service lobewise_io lobewise_map_library)

lobewise_library(lobewise_cli FOLDERS cli OPTIMISE -O0 PUBLIC lobewise_widgets ${engine} PRIVATE CLI11::CLI11)
lobewise_program(lobewise-cli cli/main.cpp lobewise_cli)

lobewise_library(lobewise_window FOLDERS window OPTIMISE -O0 PUBLIC lobewise_widgets ${engine} Qt6::Multimedia)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.lobewise ${PROJECT_SOURCE_DIR}/resources/*.svg)
qt_add_resources(lobewise_window resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(lobewise_window manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
lobewise_program(lobewise window/main.cpp lobewise_window)

foreach(target lobewise_cli lobewise-cli lobewise_window lobewise)
    lobewise_optimise(${target} -O0)
    target_precompile_headers(${target} REUSE_FROM lobewise_widgets)
endforeach()
