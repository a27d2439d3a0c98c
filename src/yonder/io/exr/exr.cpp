#include "yonder/io/exr/exr.hpp"

#include <fmt/format.h>
#include <openexr.h>

#include <exception>
#include <vector>

#include "yonder/error.hpp"

namespace yonder {

struct ExrWriter::Encoder {
    static constexpr int kRowsInAChunk = 16;  // The format fixes this for ZIP compression.

    Encoder(OutputFile& output, int columns, int rows) : file(output), width(columns), height(rows) {}
    ~Encoder() {
        if (context != nullptr) exr_finish(&context);
    }
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;

    void check(exr_result_t result) const {
        if (failure) std::rethrow_exception(failure);
        if (result != EXR_ERR_SUCCESS)
            throw EnvironmentError(fmt::format("the EXR encoder failed: {}", exr_get_default_error_message(result)));
    }

    static std::int64_t write(exr_const_context_t, void* user, const void* bytes, std::uint64_t size,
                              std::uint64_t offset, exr_stream_error_func_ptr_t) {
        auto* self = static_cast<Encoder*>(user);
        try {
            self->file.seek(offset);
            self->file.write({static_cast<const char*>(bytes), static_cast<std::size_t>(size)});
            return static_cast<std::int64_t>(size);
        } catch (...) {
            self->failure = std::current_exception();
            return -1;
        }
    }

    void writeChunk() {
        exr_chunk_info_t chunk{};
        check(exr_write_scanline_chunk_info(context, part, rowsWritten, &chunk));
        exr_encode_pipeline_t pipeline{};
        exr_result_t result = exr_encoding_initialize(context, part, &chunk, &pipeline);
        if (result == EXR_ERR_SUCCESS) {
            pipeline.channels[0].encode_from_ptr = reinterpret_cast<const std::uint8_t*>(waiting.data());
            pipeline.channels[0].user_pixel_stride = sizeof(float);
            pipeline.channels[0].user_line_stride = width * static_cast<int>(sizeof(float));
            result = exr_encoding_choose_default_routines(context, part, &pipeline);
        }
        if (result == EXR_ERR_SUCCESS) result = exr_encoding_run(context, part, &pipeline);
        exr_encoding_destroy(context, &pipeline);
        check(result);
        rowsWritten += chunk.height;
        waiting.clear();
    }

    OutputFile& file;
    int width, height;
    exr_context_t context = nullptr;
    int part = 0, rowsWritten = 0;
    std::vector<float> waiting;
    std::exception_ptr failure;
};

ExrWriter::ExrWriter(OutputFile& file, int width, int height)
    : encoder_(std::make_unique<Encoder>(file, width, height)) {
    file.allowSeeking();  // The table of chunks comes first, and is filled in last.
    Encoder& encoder = *encoder_;
    exr_context_initializer_t hooks{};
    hooks.size = sizeof hooks;
    hooks.user_data = &encoder;
    hooks.write_fn = Encoder::write;
    hooks.error_handler_fn = [](exr_const_context_t, exr_result_t, const char*) {};
    hooks.zip_level = 1;  // Deflate runs on one thread, and has to keep up with generation on all of them.
    encoder.check(exr_start_write(&encoder.context, "heights", EXR_WRITE_FILE_DIRECTLY, &hooks));
    encoder.check(exr_add_part(encoder.context, nullptr, EXR_STORAGE_SCANLINE, &encoder.part));
    encoder.check(
        exr_initialize_required_attr_simple(encoder.context, encoder.part, width, height, EXR_COMPRESSION_ZIP));
    encoder.check(exr_add_channel(encoder.context, encoder.part, "Y", EXR_PIXEL_FLOAT, EXR_PERCEPTUALLY_LINEAR, 1, 1));
    encoder.check(exr_write_header(encoder.context));
}

ExrWriter::~ExrWriter() = default;

void ExrWriter::writeRow(std::span<const float> row) {
    Encoder& encoder = *encoder_;
    encoder.waiting.insert(encoder.waiting.end(), row.begin(), row.end());
    const auto rows = static_cast<int>(encoder.waiting.size() / row.size());
    if (rows == Encoder::kRowsInAChunk || encoder.rowsWritten + rows == encoder.height) encoder.writeChunk();
}

void ExrWriter::finish() {
    encoder_->check(exr_finish(&encoder_->context));
}

}  // namespace yonder
