#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "yonder/base/output_file.hpp"

struct z_stream_s;

namespace yonder {

/// Compresses one text after another. Each thread needs its own.
class Deflater {
public:
    /// What it makes: a whole zlib stream, or a piece of a raw deflate stream that other pieces may follow.
    enum class Form { Zlib, Piece };

    explicit Deflater(Form form);
    ~Deflater();
    Deflater(const Deflater&) = delete;
    Deflater& operator=(const Deflater&) = delete;

    [[nodiscard]] std::string operator()(std::string_view bytes);

private:
    Form form_;
    std::unique_ptr<z_stream_s> stream_;
};

/// A part of a gzip file. Parts are compressed independently, so they can be made on any thread and in any order.
struct GzipPiece {
    /// `deflater` must have the form Piece.
    GzipPiece(Deflater& deflater, std::string_view plain);

    std::string bytes;
    std::uint32_t checksum, plainSize;
};

class GzipWriter {
public:
    explicit GzipWriter(OutputFile& file);

    void write(const GzipPiece& piece);
    void finish();

private:
    OutputFile& file_;
    std::uint32_t checksum_ = 0, plainSize_ = 0;
};

}  // namespace yonder
