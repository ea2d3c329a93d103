#pragma once

#include <complex>
#include <span>
#include <vector>

namespace lobewise {

/// The discrete Fourier transform of real signals of one length, without scaling. Any thread may use it.
class Fourier {
public:
    using Lines = std::vector<std::complex<double>>;

    explicit Fourier(std::size_t length);
    Fourier(const Fourier&) = delete;
    Fourier& operator=(const Fourier&) = delete;
    ~Fourier();

    /// Pads the samples with zeros. The lines run from 0 to half the sample rate.
    [[nodiscard]] Lines forward(std::vector<double> samples) const;
    /// The real signal of 2 (n - 1) samples that has these n lines.
    [[nodiscard]] static std::vector<double> backward(Lines lines);

private:
    std::size_t m_length;
    void* m_plan;
};

}  // namespace lobewise
