#include "yonder/base/output_file.hpp"

#include <fstream>

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

TEST(OutputFile, ReplacesAFileOfAnyNameOnlyWhenItIsWhole) {
    const Folder folder;
    const std::string name = "\xC3\xAEle \xE5\xB1\xB1 \xF0\x9F\x8C\x8B.bin";
    const std::filesystem::path path = folder.path() / pathFromText(name);
    writeFile(path, "old\n");
    OutputFile file(path);
    file.write("new\n\x1A");
    file.flush();
    EXPECT_EQ(readFile(path), "old\n");
    file.commit();
    EXPECT_EQ(readFile(path), "new\n\x1A");
    EXPECT_THAT(folder.names(), testing::ElementsAre(name));
}

TEST(OutputFile, ReachesPastFourGibibytes) {
    constexpr std::uint64_t kOffset = (std::uint64_t{1} << 32) + 5;
    const Folder folder;
    OutputFile file(folder.path() / "large");
    file.allowSeeking();
    file.seek(kOffset);
    file.write("end");
    file.seek(0);
    file.write("start");
    file.commit();
    std::ifstream written(folder.path() / "large", std::ios::binary);
    std::string end;
    written.seekg(kOffset) >> end;
    EXPECT_EQ(end, "end");
}

TEST(OutputFile, LeavesAProtectedFileAndAFolderAlone) {
    const Folder folder;
    writeFile(folder.path() / "kept", "old");
    using enum std::filesystem::perms;
    std::filesystem::permissions(folder.path() / "kept", owner_read);
    EXPECT_THAT(refusal<EnvironmentError>([&] { writeFile(folder.path() / "kept", "new"); }),
                HasSubstr("Permission denied"));
    EXPECT_THAT(refusal<EnvironmentError>([&] { writeFile(folder.path(), "new"); }), HasSubstr("directory"));
    EXPECT_EQ(readFile(folder.path() / "kept"), "old");
    std::filesystem::permissions(folder.path() / "kept", owner_all);
}

}  // namespace
}  // namespace yonder
