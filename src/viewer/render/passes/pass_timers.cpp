#include "viewer/render/passes/pass_timers.hpp"

#include <utility>

namespace yonder {

PassTimers::Running::Running(PassTimers& timers, Pass pass) : asked(gl::abilities().timers) {
    if (!asked) return;
    timers.frame_.push_back({pass});
    glBeginQuery(gl::kTimeElapsed, timers.frame_.back().query.id());
}

PassTimers::Running::~Running() {
    if (asked) glEndQuery(gl::kTimeElapsed);
}

void PassTimers::endFrame() {
    constexpr std::size_t kMostWaiting = 8;
    const auto ask = [](const Question& question, GLenum what) {
        GLuint answer = 0;
        glGetQueryObjectuiv(question.query.id(), what, &answer);
        return answer;
    };
    for (; !waiting_.empty() && ask(waiting_.front().back(), GL_QUERY_RESULT_AVAILABLE) != 0; waiting_.pop_front()) {
        Times times{};
        for (const Question& question : waiting_.front())
            times[static_cast<std::size_t>(question.pass)] += ask(question, GL_QUERY_RESULT) * 1e-6;
        times_ = times;
    }
    if (!frame_.empty() && waiting_.size() < kMostWaiting) waiting_.push_back(std::move(frame_));
    frame_.clear();
}

}  // namespace yonder
