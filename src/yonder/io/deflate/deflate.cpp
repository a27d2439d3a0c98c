#include "yonder/io/deflate/deflate.hpp"

#include <zlib.h>

#include <array>
#include <stdexcept>

namespace yonder {

Deflater::Deflater(Form form) : form_(form), stream_(std::make_unique<z_stream>()) {
    constexpr int kLevel = 3, kWindowBits = 15, kMemoryLevel = 8;
    if (deflateInit2(stream_.get(), kLevel, Z_DEFLATED, form == Form::Zlib ? kWindowBits : -kWindowBits, kMemoryLevel,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
}

Deflater::~Deflater() {
    deflateEnd(stream_.get());
}

std::string Deflater::operator()(std::string_view bytes) {
    constexpr std::size_t kFlushMarker = 16;
    deflateReset(stream_.get());
    std::string packed(deflateBound(stream_.get(), static_cast<uLong>(bytes.size())) + kFlushMarker, '\0');
    stream_->next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
    stream_->avail_in = static_cast<uInt>(bytes.size());
    stream_->next_out = reinterpret_cast<Bytef*>(packed.data());
    stream_->avail_out = static_cast<uInt>(packed.size());
    if (deflate(stream_.get(), form_ == Form::Zlib ? Z_FINISH : Z_SYNC_FLUSH) < 0 || stream_->avail_out == 0)
        throw std::logic_error("deflate outgrew its bound");
    return packed.substr(0, packed.size() - stream_->avail_out);
}

GzipPiece::GzipPiece(Deflater& deflater, std::string_view plain)
    : bytes(deflater(plain)),
      checksum(static_cast<std::uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(plain.data()), plain.size()))),
      plainSize(static_cast<std::uint32_t>(plain.size())) {}

GzipWriter::GzipWriter(OutputFile& file) : file_(file) {
    constexpr std::array<std::uint8_t, 10> kHeader{0x1F, 0x8B, Z_DEFLATED, 0, 0, 0, 0, 0, 0, 0xFF};  // No name or date.
    file_.writeValues<std::uint8_t>(kHeader);
}

void GzipWriter::write(const GzipPiece& piece) {
    file_.write(piece.bytes);
    checksum_ =
        static_cast<std::uint32_t>(crc32_combine(checksum_, piece.checksum, static_cast<z_off_t>(piece.plainSize)));
    plainSize_ += piece.plainSize;
}

void GzipWriter::finish() {
    constexpr std::array<std::uint8_t, 2> kEmptyLastBlock{3, 0};
    file_.writeValues<std::uint8_t>(kEmptyLastBlock);
    file_.writeValues<std::uint32_t>(std::array{checksum_, plainSize_});
}

}  // namespace yonder
