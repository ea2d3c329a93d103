#pragma once

#include "engine/model/names.h"

namespace lobewise {

/// Usual sizes: one column of a journal, two, and a slide.
enum class FigureSize { Column, Page, Slide };

template <>
struct Names<FigureSize> {
    static constexpr std::array words{"column", "page", "slide"};
};

}  // namespace lobewise
