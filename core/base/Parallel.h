#pragma once

#include <QtGlobal>

#include <functional>

namespace recto {

/// Calls `work` for each index below `count`, on up to `threads` new threads, and waits. After one
/// throws no more calls start, and the exception is thrown on here.
void forEachInParallel(qsizetype count, int threads, const std::function<void(qsizetype)> &work);

} // namespace recto
