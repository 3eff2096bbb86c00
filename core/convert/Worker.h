#pragma once

namespace recto {

/// The life of a worker process: answers jobs from standard input until that closes.
void serveJobs();

} // namespace recto
