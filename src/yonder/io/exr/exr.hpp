#pragma once

#include <memory>
#include <span>

#include "yonder/base/output_file.hpp"

namespace yonder {

/// Writes an OpenEXR picture of 32-bit floats, a row at a time. Failures throw EnvironmentError.
class ExrWriter {
public:
    ExrWriter(OutputFile& file, int width, int height);
    ~ExrWriter();
    ExrWriter(const ExrWriter&) = delete;
    ExrWriter& operator=(const ExrWriter&) = delete;

    void writeRow(std::span<const float> row);
    void finish();

private:
    struct Encoder;
    std::unique_ptr<Encoder> encoder_;
};

}  // namespace yonder
