#pragma once

#include <map>
#include <string>
#include <vector>

namespace yonder {

/// A user's comments on one line of a world file. Each starts with its '#', in whatever code page it was written.
struct Remarks {
    std::vector<std::string> above, below;
    std::string beside;

    bool operator==(const Remarks&) const = default;
};

/// By what they are about: a key such as "sea.level", a table such as "sea", or "" for the file as a whole.
using Comments = std::map<std::string, Remarks, std::less<>>;

/// A line of a file as it was read.
struct SourceLine {
    bool hasCode = false;
    std::string comment;
};

/// Where a key and its value, or a table's heading, stood. Lines count from 0.
struct Anchor {
    std::size_t first, last;
    Comments* comments;  ///< Where its remarks belong,
    std::string key;     ///< and under which name.
};

/// Gives every comment to an anchor, or else to `whole`. One on a line of its own is about what follows, unless it
/// hangs under a key with a gap after it. Of anchors that share a line, the one listed first gets the comments.
void attachComments(const std::vector<SourceLine>& lines, const std::vector<Anchor>& anchors, Remarks& whole);

/// `line`, with the remarks that `comments` has for `key` around it.
std::string withRemarks(const std::string& line, const Comments& comments, std::string_view key);

}  // namespace yonder
