# Each process has a folder, whose subfolders join the libraries of the same names.
lobewise_library(lobewise_base FOLDERS base PRIVATE TBB::tbb Boost::headers Eigen3::Eigen)
lobewise_library(lobewise_model FOLDERS model */model PUBLIC lobewise_base PRIVATE Eigen3::Eigen)
lobewise_library(lobewise_signal FOLDERS signal PUBLIC lobewise_model PRIVATE PkgConfig::FFTW3)
lobewise_library(lobewise_results FOLDERS results */results PUBLIC lobewise_signal)
lobewise_library(lobewise_identification FOLDERS identification PUBLIC lobewise_results PRIVATE Eigen3::Eigen)
lobewise_library(lobewise_structure FOLDERS structure PUBLIC lobewise_results)
lobewise_library(lobewise_stability FOLDERS stability PUBLIC lobewise_results)
lobewise_library(lobewise_inference FOLDERS inference PUBLIC lobewise_stability
                 PRIVATE hwy::hwy Eigen3::Eigen Boost::headers)
lobewise_library(lobewise_physics FOLDERS physics */physics
                 PUBLIC lobewise_inference PRIVATE hwy::hwy Eigen3::Eigen Boost::headers)
lobewise_library(lobewise_learning FOLDERS learning PUBLIC lobewise_physics)
lobewise_library(lobewise_published FOLDERS published PUBLIC lobewise_learning)
lobewise_library(lobewise_planning FOLDERS planning PUBLIC lobewise_results PRIVATE Boost::headers)
lobewise_library(lobewise_service FOLDERS service */service PUBLIC lobewise_identification lobewise_structure OPTIMISE -O1
                 PRIVATE lobewise_published lobewise_planning Eigen3::Eigen)
lobewise_library(lobewise_io FOLDERS io */io PUBLIC lobewise_identification nlohmann_json::nlohmann_json OPTIMISE -O1
                 PRIVATE Qt6::Core PkgConfig::SNDFILE PkgConfig::MATIO PkgConfig::HDF5 PkgConfig::LIBAV PkgConfig::ASSIMP
                         QuaZip::QuaZip)
lobewise_library(lobewise_map_library FOLDERS library PUBLIC lobewise_io OPTIMISE -O0
                 PRIVATE lobewise_physics Qt6::Core ZLIB::ZLIB)

# Only libraries that are optimised alike can share it.
target_precompile_headers(lobewise_model PRIVATE <Eigen/Core> <algorithm> <functional> <map> <memory> <numeric> <optional> <span>
                          <stop_token> <variant>)
foreach(name signal results identification stability inference physics learning published planning)
    target_precompile_headers(lobewise_${name} REUSE_FROM lobewise_model)
endforeach()

# The kernels are compiled for AVX-512, AVX2 and any processor; on Arm, for NEON. Each further instruction set takes ten
# seconds, so SSE4 is added only on a machine that has nothing better, and for the package.
if(EXISTS /proc/cpuinfo)
    file(STRINGS /proc/cpuinfo avx2 REGEX " avx2 " LIMIT_COUNT 1)
endif()
set(targets HWY_AVX3|HWY_AVX2|HWY_NEON|HWY_EMU128|HWY_SCALAR)
if(LOBEWISE_FOR_ANY_MACHINE OR NOT avx2)
    string(APPEND targets |HWY_SSE4)
endif()
foreach(name inference physics)
    target_compile_definitions(lobewise_${name} PRIVATE "HWY_DISABLED_TARGETS=(~(${targets}))")
endforeach()
qt_add_resources(lobewise_io materials PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/materials.csv)
