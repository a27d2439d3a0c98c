#pragma once

#include <string>

#include "viewer/render/common/bindings.hpp"
#include "viewer/render/common/quality.hpp"
#include "yonder/base/embedded_file.hpp"

namespace yonder {

std::span<const EmbeddedFile> shaderFiles();

/// Which of the forms of one shader to compile. Each member is a constant in it, under its name in capitals.
struct Variant {
    bool wet = false;
    bool inspected = false;
    bool counting = false;
    bool dappled = false;
};

/// A file of shaders/ as the driver gets it: with the version, the constants shared with C++, and its includes.
/// `subpixelBits` are those to which the driver rounds the corners of a triangle.
std::string shaderSource(std::string_view name, Quality quality, gl::Abilities abilities, Variant variant = {},
                         int subpixelBits = 8);

}  // namespace yonder
