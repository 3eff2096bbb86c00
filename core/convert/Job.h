#pragma once

#include "core/decode/PageRequest.h"
#include "core/model/PageText.h"

namespace recto {

/// What a worker is asked to do. It travels as one line of JSON.
struct Job {
    PageRequest request;
    QString outputStem; ///< The master's path, less the hash and extension that the worker adds.
    QString scratchFolder;
    int threads = 1;

    QJsonObject toJson() const;
    static Job fromJson(const QJsonObject &json);
};

/// What a worker answers: a master that is in place, or why there is none.
struct JobResult {
    std::optional<Master> master;
    PageText text;
    QString error;
    bool needsPassword = false;

    QJsonObject toJson() const;
    static JobResult fromJson(const QJsonObject &json);
};

/// The key of the line by which a worker says, ahead of its answer, how large the page is.
inline constexpr QStringView announcedPixelsKey = u"pixels";

} // namespace recto
