#pragma once

#include <map>
#include <string>
#include <vector>

namespace yonder {

/// A user's comments above, beside and below one line of a world file. Each starts with its '#', and is in whatever
/// code page it was written in.
struct LineComments {
    std::vector<std::string> above, below;
    std::string beside;

    bool operator==(const LineComments&) const = default;
};

/// Comments, by what they are about: a key such as "sea.level", a table such as "sea", or "" for the file as a whole.
using Comments = std::map<std::string, LineComments, std::less<>>;

/// A line of a file as it was read.
struct SourceLine {
    bool hasCode = false;
    std::string comment;
};

/// The lines on which a key and its value, or a table's heading, stood. Lines count from 0.
struct Anchor {
    std::size_t first, last;
    Comments* comments;  ///< The map that its comments go into.
    std::string key;     ///< Their key in that map.
};

/// Gives every comment to an anchor, or else to `whole`. A comment on a line of its own belongs to what follows it,
/// unless it comes directly under a key and a blank line follows it. If anchors share a line, the one listed first gets
/// the comments.
void attachComments(const std::vector<SourceLine>& lines, const std::vector<Anchor>& anchors, LineComments& whole);

/// Returns `line`, with the comments for `key` around it.
std::string withComments(const std::string& line, const Comments& comments, std::string_view key);

}  // namespace yonder
