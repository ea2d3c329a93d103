lobewise_library(lobewise_base base PRIVATE TBB::tbb Boost::headers)
lobewise_library(lobewise_model model PUBLIC lobewise_base PRIVATE Eigen3::Eigen)
lobewise_library(lobewise_algebra algebra PUBLIC Eigen3::Eigen)
lobewise_library(lobewise_signal signal PUBLIC lobewise_model PRIVATE lobewise_algebra PkgConfig::FFTW3)
lobewise_library(lobewise_structure structure PUBLIC lobewise_signal PRIVATE lobewise_algebra)
lobewise_library(lobewise_stability stability PUBLIC lobewise_model lobewise_signal PRIVATE hwy::hwy lobewise_algebra)
lobewise_library(lobewise_inference inference PUBLIC lobewise_stability PRIVATE Eigen3::Eigen Boost::headers)
lobewise_library(lobewise_planning planning PUBLIC lobewise_model)
lobewise_library(lobewise_model_free model_free PUBLIC lobewise_model)
lobewise_library(lobewise_service service PUBLIC lobewise_inference lobewise_planning lobewise_structure
                 PRIVATE lobewise_model_free lobewise_algebra)
lobewise_library(lobewise_io io PUBLIC lobewise_model lobewise_signal nlohmann_json::nlohmann_json
                 PRIVATE Qt6::Core PkgConfig::SNDFILE PkgConfig::MATIO PkgConfig::LIBAV QuaZip::QuaZip)
lobewise_library(lobewise_map_library library PUBLIC lobewise_service lobewise_io PRIVATE Qt6::Core Boost::headers)

# The kernels keep vectors in arrays, which instruction sets with vectors of unknown length do not allow.
target_compile_definitions(lobewise_stability PRIVATE "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
qt_add_resources(lobewise_io materials PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/materials.csv)
