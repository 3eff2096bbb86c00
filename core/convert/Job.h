#pragma once

#include "core/decode/PageRequest.h"

namespace recto {

/// What a worker is asked to do. It travels as one line of JSON.
struct Job {
    PageRequest request;
    QString outputStem; ///< The master's path, less the hash and extension that the worker adds.
    QString scratchFolder;
    int threads = 1;
    StageRecipes stages;              ///< To run after the master.
    std::optional<Master> keptMaster; ///< If only those are due.

    // Such jobs make nothing else.
    bool isAnalysis() const { return stages.contains(analysisStage.name); }
    bool isRecognition() const { return stages.contains(ocrStage.name); }

    QJsonObject toJson() const;
    static Job fromJson(const QJsonObject &json);
};

/// What a worker answers: a master that is in place, if it was to make one, or why it failed.
struct JobResult {
    std::optional<Master> master;
    PageText text;
    QString error;
    bool needsPassword = false;
    StageResults stages;

    QJsonObject toJson() const;
    static JobResult fromJson(const QJsonObject &json);
};

/// The key of the line by which a worker says, ahead of its answer, how large the page is.
inline constexpr QStringView announcedPixelsKey = u"pixels";

} // namespace recto
