#include "viewer/render/passes/pass_timers.hpp"

#include <utility>

namespace yonder {

PassTimers::ScopedQuery::ScopedQuery(PassTimers& timers, Pass pass) : asked(gl::abilities().timers) {
    if (!asked) return;
    timers.frame_.push_back({pass});
    glBeginQuery(gl::kTimeElapsed, timers.frame_.back().query.id());
}

PassTimers::ScopedQuery::~ScopedQuery() {
    if (asked) glEndQuery(gl::kTimeElapsed);
}

void PassTimers::endFrame() {
    constexpr std::size_t kMostWaiting = 8;
    const auto ask = [](const PendingQuery& pending, GLenum what) {
        GLuint answer = 0;
        glGetQueryObjectuiv(pending.query.id(), what, &answer);
        return answer;
    };
    for (; !waiting_.empty() && ask(waiting_.front().back(), GL_QUERY_RESULT_AVAILABLE) != 0; waiting_.pop_front()) {
        Times times{};
        for (const PendingQuery& pending : waiting_.front())
            times[static_cast<std::size_t>(pending.pass)] += ask(pending, GL_QUERY_RESULT) * 1e-6;
        times_ = times;
    }
    if (!frame_.empty() && waiting_.size() < kMostWaiting) waiting_.push_back(std::move(frame_));
    frame_.clear();
}

}  // namespace yonder
