#pragma once

#include <string>

namespace lobewise {

/// MAT 7.3 is HDF5, in which a variable can name any other file as its storage. Throws an InputError if one does.
/// A file of another kind passes.
void requireSelfContained(const std::string& path);

}  // namespace lobewise
