#pragma once

#include <QString>

namespace recto {

/// What someone without a key or a login found at an asset's public addresses.
struct Sighting {
    /// The worst comes last.
    enum class Verdict {
        AsChosen,
        NotChecked,
        NotShown, ///< It refuses what should be open.
        Gone,
        Exposed, ///< It gives out what should be restricted.
    };

    Verdict verdict = Verdict::NotChecked;
    QString detail;
    bool isOfThumbnails = false; ///< Which only another ingest puts right. Not stored.

    bool isFault() const { return verdict > Verdict::NotChecked; }
    bool isExposed() const { return verdict == Verdict::Exposed; }

    /// As the journal and the commands spell it.
    QString verdictName() const;
    static Verdict verdictNamed(const QString &name);
};

} // namespace recto
