#pragma once

#include "core/publish/Publisher.h"
#include "ui/common/Icons.h"

#include <QCoreApplication>

namespace recto::ui {

/// How a submission ended, in words.
struct SubmissionVerdict {
    QString headline;
    Tone tone = Tone::Plain;
    QString nextStep; ///< A button's text; empty if nothing is left to try.
    QStringList details;

    static SubmissionVerdict of(const SubmissionResult &result, bool hasDlcs);

    Q_DECLARE_TR_FUNCTIONS(recto::ui::SubmissionVerdict)

private:
    static SubmissionVerdict withoutDetails(const SubmissionResult &result, bool hasDlcs);
};

} // namespace recto::ui
