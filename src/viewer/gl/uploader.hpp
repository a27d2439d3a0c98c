#pragma once

#include <vector>

#include "viewer/gl/objects.hpp"

namespace yonder::gl {

/// Changes textures that earlier frames may still be reading, without waiting for those. The bytes go into a buffer
/// that is new each time, and the GPU copies from that when its turn comes.
class Uploader {
public:
    struct Patch {
        GLuint texture;  ///< A 2D one.
        int x, y, width, height;
        GLenum format, type;
    };

    /// Each row must be a multiple of 4 bytes.
    void add(const Patch& patch, std::span<const std::byte> texels);

    /// Sends all that was added. It leaves another texture bound to the active unit.
    void flush();

private:
    Buffer buffer_;
    std::vector<std::byte> bytes_;
    std::vector<std::pair<Patch, std::size_t>> patches_;  ///< Each with where its bytes start.
};

/// OpenGL takes an offset into the bound buffer as a pointer.
inline const void* bufferOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace yonder::gl
