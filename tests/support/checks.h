#pragma once

#include <QTest>
#include <cmath>
#include <functional>

#include "engine/base/input_error.h"

namespace lobewise::testing {

/// The text of the InputError that `work` throws, or "no error".
inline QString errorOf(const std::function<void()>& work) {
    try {
        work();
        return "no error";
    } catch (const InputError& error) {
        return error.what();
    }
}

inline bool near(double actual, double expected, double tolerance) {
    return actual == expected || (std::isfinite(expected) && std::abs(actual - expected) <= tolerance);
}

}  // namespace lobewise::testing

#define VERIFY_NEAR(actual, expected, tolerance)                   \
    QVERIFY2(lobewise::testing::near(actual, expected, tolerance), \
             qPrintable(QString("%1 is not within %2 of %3").arg(actual).arg(tolerance).arg(expected)))

/// Within a share of the expected value.
#define VERIFY_CLOSE(actual, expected, share) VERIFY_NEAR(actual, expected, std::abs(expected) * (share))

#define VERIFY_HOLDS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))
