#pragma once

#include <vector>

#include "viewer/gl/objects.hpp"

namespace yonder::gl {

/// Updates textures that earlier frames may still be reading, without waiting for those frames. The bytes go into a
/// pixel buffer that gets new storage each time, and the GPU copies from it once it has finished with them.
class Uploader {
public:
    /// A rectangle of a texture, and the format of the texels that replace it.
    struct Patch {
        GLuint texture;  ///< It must be a 2D texture.
        int x, y, width, height;
        GLenum format, type;
    };

    /// Queues an update. Each row of `texels` must be a multiple of 4 bytes long.
    void add(const Patch& patch, std::span<const std::byte> texels);

    /// Sends the queued updates to the driver. This changes which texture is bound to the active unit.
    void flush();

private:
    Buffer buffer_;
    std::vector<std::byte> bytes_;
    std::vector<std::pair<Patch, std::size_t>> patches_;  ///< Each patch, and its offset in `bytes_`.
};

/// OpenGL takes an offset into the bound buffer as a pointer.
inline const void* bufferOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace yonder::gl
