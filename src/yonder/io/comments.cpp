#include "yonder/io/comments.hpp"

namespace yonder {
namespace {

LineComments& commentsOn(const Anchor& anchor) {
    return (*anchor.comments)[anchor.key];
}

/// Returns the anchor that each line belongs to, or null.
std::vector<const Anchor*> ownersOf(std::size_t count, const std::vector<Anchor>& anchors) {
    std::vector<const Anchor*> owners(count);
    for (const Anchor& anchor : anchors) {
        for (std::size_t line = anchor.first; line <= anchor.last && line < count; ++line) {
            if (owners[line] == nullptr) owners[line] = &anchor;
        }
    }
    return owners;
}

}  // namespace

void attachComments(const std::vector<SourceLine>& lines, const std::vector<Anchor>& anchors, LineComments& whole) {
    const std::vector<const Anchor*> owners = ownersOf(lines.size(), anchors);
    std::vector<std::string> waiting;
    const auto handTo = [&](std::vector<std::string>& taker) {
        taker.insert(taker.end(), waiting.begin(), waiting.end());
        waiting.clear();
    };
    const Anchor* justAbove = nullptr;
    bool atTop = true;
    // The loop goes one blank line past the end, to finish a comment that hangs under the last key.
    for (std::size_t i = 0; i <= lines.size(); ++i) {
        const SourceLine line = i < lines.size() ? lines[i] : SourceLine();
        if (i < lines.size() && owners[i] != nullptr) {
            justAbove = owners[i];
            atTop = false;
            if (waiting.empty() && line.comment.empty()) continue;
            // A value of several lines is saved on one, which has room for one comment.
            LineComments& around = commentsOn(*justAbove);
            if (!around.beside.empty()) around.above.push_back(around.beside);
            handTo(around.above);
            around.beside = line.comment;
        } else if (!line.comment.empty()) {
            waiting.push_back(line.comment);
        } else if (!line.hasCode) {
            if (justAbove != nullptr && !waiting.empty()) handTo(commentsOn(*justAbove).below);
            if (atTop) handTo(whole.above);
            justAbove = nullptr;
        }
    }
    handTo(whole.below);
}

std::string withComments(const std::string& line, const Comments& comments, std::string_view key) {
    const auto found = comments.find(key);
    if (found == comments.end()) return line + '\n';
    const LineComments& around = found->second;
    std::string text;
    for (const std::string& comment : around.above) text += comment + '\n';
    text += line + (around.beside.empty() ? "" : "  " + around.beside) + '\n';
    for (const std::string& comment : around.below) text += comment + '\n';
    // Without a blank line, the comments below would be read back as belonging to the next key.
    return around.below.empty() ? text : text + '\n';
}

}  // namespace yonder
