// The input is a picture in any format that is known by its first bytes. Anything else is read as raw heights.

#include <fstream>

#include "fuzz_target.hpp"
#include "png_checksums.hpp"
#include "support/folder.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/import.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    using namespace yonder;
    static const Folder folder;
    std::string bytes(data, data + size);
    if (bytes.starts_with("\x89PNG")) repairChecksums(bytes);
    std::ofstream(folder / "land", std::ios::binary) << bytes;
    const char* name = isPlainPicture(folder / "land") ? "land" : size % 8 == 0 ? "land.r16" : "N46E007.hgt";
    std::filesystem::rename(folder / "land", folder / name);
    const PictureFile file = openPicture(folder / name);
    if (file.picture.samples.size() > 100'000) return 0;  // Larger ones would only slow the search.
    PictureOptions options;
    if (size % 3 == 0) options.kind = static_cast<PictureKind>(size / 3 % kPictureKindNames.size());
    ImportedPicture imported = importPicture(file, options);
    if (imported.placed.size.x == 0) imported.placed.size = {8000, 8000};
    WorldSettings world;
    layPicture(world, imported);
    return 0;
} catch (const yonder::InputError&) {
    return 0;
}
