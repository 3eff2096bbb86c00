#pragma once

#include "ui/common/LongTask.h"

class QWidget;

namespace recto::ui {

/// Wraps work that may meet an SFTP server for the first time. The curator is then asked about its
/// key, and `again` runs if they accept it. The work fails either way.
LongTask::Work askingAboutHostKeys(QWidget *parent, const std::function<void()> &again,
                                   const LongTask::Work &work);

} // namespace recto::ui
