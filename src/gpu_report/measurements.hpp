#pragma once

#include "gpu_report/report.hpp"

namespace yonder::gpu_report {

/// Describes the processor, the system and each EGL device. Returns whether any device can draw.
bool reportMachine(Report& report);

/// Times loading the opening view with 1 to 16 threads. It draws nothing.
void reportLoading(Report& report);

/// Times a frame, and each pass of it, at each quality at 1080p and 4K.
void reportFrames(Report& report);

}  // namespace yonder::gpu_report
