#pragma once

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace lobewise {

/// While it lives, this thread takes numbers too small for full precision as zero. Vibration that has died away
/// yields them all the time, and some x86 processors take a hundred times longer over each.
class FlushDenormals {
public:
#ifdef __SSE__
    FlushDenormals() { _mm_setcsr(m_before | flushToZero | denormalsAreZero); }
    ~FlushDenormals() { _mm_setcsr(m_before); }
    FlushDenormals(const FlushDenormals&) = delete;
    FlushDenormals& operator=(const FlushDenormals&) = delete;

private:
    static constexpr unsigned flushToZero = 0x8000;
    static constexpr unsigned denormalsAreZero = 0x40;
    unsigned m_before = _mm_getcsr();
#endif
};

}  // namespace lobewise
