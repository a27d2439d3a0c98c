#include "viewer/gl/uploader.hpp"

namespace yonder::gl {

void Uploader::add(const Patch& patch, std::span<const std::byte> texels) {
    constexpr std::size_t kMostWaiting = 4 << 20;
    constexpr std::size_t kLargestTexel = 16;  // Some drivers copy on the CPU unless a patch starts at a whole texel.
    bytes_.resize((bytes_.size() + kLargestTexel - 1) / kLargestTexel * kLargestTexel);
    patches_.emplace_back(patch, bytes_.size());
    bytes_.insert(bytes_.end(), texels.begin(), texels.end());
    if (bytes_.size() > kMostWaiting) flush();
}

void Uploader::flush() {
    if (patches_.empty()) return;
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer_.id());
    glBufferData(GL_PIXEL_UNPACK_BUFFER, static_cast<GLsizeiptr>(bytes_.size()), bytes_.data(), GL_STREAM_DRAW);
    for (const auto& [patch, start] : patches_) {
        glBindTexture(GL_TEXTURE_2D, patch.texture);
        glTexSubImage2D(GL_TEXTURE_2D, 0, patch.x, patch.y, patch.width, patch.height, patch.format, patch.type,
                        bufferOffset(start));
    }
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    patches_.clear();
    bytes_.clear();
}

}  // namespace yonder::gl
