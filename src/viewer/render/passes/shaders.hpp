#pragma once

#include <string>

#include "viewer/render/common/bindings.hpp"
#include "viewer/render/common/quality.hpp"
#include "yonder/base/embedded_file.hpp"

namespace yonder {

std::span<const EmbeddedFile> shaderFiles();

/// Which variant of a shader to compile. The shader sees each member as a constant, under its name in capitals.
struct Variant {
    bool wet = false;
    bool inspected = false;
    bool counting = false;
    bool dappled = false;
};

/// A file of shaders/ as the driver gets it: with the version, the constants shared with C++, and its includes.
/// `subpixelBits` is the precision to which the driver rounds the corners of a triangle.
std::string shaderSource(std::string_view name, Quality quality, gl::Abilities abilities, Variant variant = {},
                         int subpixelBits = 8);

}  // namespace yonder
