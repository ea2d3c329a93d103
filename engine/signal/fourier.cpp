#include "engine/signal/fourier.h"

#include <fftw3.h>

#include <mutex>

namespace lobewise {
namespace {

// Only running a plan is thread-safe. Estimated, unaligned plans give the same digits in every run.
std::mutex planner;
constexpr unsigned planFlags = FFTW_ESTIMATE | FFTW_UNALIGNED;

fftw_complex* forFftw(Fourier::Lines& lines) {
    return reinterpret_cast<fftw_complex*>(lines.data());
}

}  // namespace

Fourier::Fourier(std::size_t length) : m_length(length) {
    std::vector<double> samples(length);
    Lines lines(length / 2 + 1);
    const std::scoped_lock lock(planner);
    m_plan = fftw_plan_dft_r2c_1d(static_cast<int>(length), samples.data(), forFftw(lines), planFlags);
}

Fourier::~Fourier() {
    const std::scoped_lock lock(planner);
    fftw_destroy_plan(static_cast<fftw_plan>(m_plan));
}

Fourier::Lines Fourier::forward(std::vector<double> samples) const {
    samples.resize(m_length);
    Lines lines(m_length / 2 + 1);
    fftw_execute_dft_r2c(static_cast<fftw_plan>(m_plan), samples.data(), forFftw(lines));
    return lines;
}

std::vector<double> Fourier::backward(Lines lines) {
    std::vector<double> samples(2 * (lines.size() - 1));
    const std::scoped_lock lock(planner);
    fftw_plan plan = fftw_plan_dft_c2r_1d(static_cast<int>(samples.size()), forFftw(lines), samples.data(), planFlags);
    fftw_execute(plan);
    fftw_destroy_plan(plan);
    return samples;
}

}  // namespace lobewise
