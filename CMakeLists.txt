cmake_minimum_required(VERSION 3.25)
project(Lobewise VERSION 0.3.0 LANGUAGES C CXX)

option(LOBEWISE_WARNINGS_AS_ERRORS "Fail the build on any compiler warning" OFF)
option(LOBEWISE_FUZZ "Link the fuzzer, which needs clang" OFF)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
# Assertions stay on: a crash is better than a wrong "stable". No -march: Highway picks instructions at run time.
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${LOBEWISE_WARNINGS_AS_ERRORS})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport Svg Multimedia Test)
find_package(QCustomPlotQt6 CONFIG REQUIRED)
find_package(Eigen3 3.4 CONFIG REQUIRED)
find_package(hwy 1.0 CONFIG REQUIRED)
find_package(TBB 2021 CONFIG REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(nlohmann_json 3.11 CONFIG REQUIRED)
find_package(CLI11 2.1 CONFIG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW3 REQUIRED IMPORTED_TARGET fftw3)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile)
pkg_check_modules(MATIO REQUIRED IMPORTED_TARGET matio)
pkg_check_modules(LIBAV REQUIRED IMPORTED_TARGET libavformat libavcodec libavutil libswresample)
find_package(QuaZip-Qt6 CONFIG REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic $<$<CXX_COMPILER_ID:GNU>:-Wshadow=local> -Wno-missing-field-initializers -fno-math-errno)
# Qt's `emit` macro breaks oneTBB's headers.
add_compile_definitions(QT_NO_EMIT LOBEWISE_VERSION="${PROJECT_VERSION}")
# The moc of Qt 6.4 cannot parse <concepts>, so it is told that it has seen that header.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
include_directories(${PROJECT_SOURCE_DIR})

# One static library for each folder, from all of its sources. A library sees only those that it is linked to.
function(lobewise_library name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(${name} STATIC ${sources})
    target_link_libraries(${name} ${ARGN})
    # The files of a folder compile as one, so that Qt's headers are read once. Their private names must differ.
    # Highway's kernels include themselves once for each instruction set, and stay apart.
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    list(FILTER sources EXCLUDE REGEX "_kernel\\.cpp$")
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH parent)
        cmake_path(GET parent FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

add_subdirectory(engine)
# All heavy work is the engine's. The rest compiles sooner with less optimising.
string(REPLACE -O2 -O1 CMAKE_CXX_FLAGS_RELEASE ${CMAKE_CXX_FLAGS_RELEASE})
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(resources)

enable_testing()
add_subdirectory(tests)
