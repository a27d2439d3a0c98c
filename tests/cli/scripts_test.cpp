#include <fstream>

#include "support/expectations.hpp"
#include "support/process.hpp"

namespace yonder {
namespace {

/// Has scripts/setup.sh install a package, through an apt-get that first fails `failures` times for each verb.
Outcome installThroughFailingApt(const std::string& error, int failures, const Folder& folder) {
    std::ofstream(folder / "sudo") << "#!/bin/sh\nexec \"$@\"\n";
    std::ofstream(folder / "apt-get") << "#!/bin/sh\ncd " << folder.path() << "\necho >>$1.tries\n"
                                      << "[ $(wc -l <$1.tries) -gt " << failures << " ] && exec touch $1.done\n"
                                      << "echo 'E: " << error << "' >&2\nexit 100\n";
    return shell(
        "chmod +x sudo apt-get; PATH=$PWD:$PATH bash -ec '. \"$1\"; need no-such-package' - '" YONDER_SOURCE_DIR
        "/scripts/setup.sh'",
        folder.path());
}

TEST(Scripts, WaitForAnotherAptToLetGo) {
    const Folder folder;
    const Outcome outcome = installThroughFailingApt("Could not get lock /var/lib/apt/lists/lock", 1, folder);
    EXPECT_EQ(outcome.code, 0) << outcome.err;
    EXPECT_THAT(folder.names(), testing::IsSupersetOf({"update.done", "install.done"}));
}

TEST(Scripts, StopAtAnyOtherFailureOfApt) {
    const Outcome outcome = installThroughFailingApt("Unable to locate package", 1, Folder());
    EXPECT_EQ(outcome.code, 1);
    EXPECT_THAT(outcome.err, HasSubstr("Unable to locate package"));
}

}  // namespace
}  // namespace yonder
