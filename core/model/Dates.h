#pragma once

#include <QDate>
#include <QString>

namespace recto {

/// What a date means, as a curator or EDTF writes it: "c. 1300", "1850–60", "4 August 1914".
struct DateReading {
    enum class Kind {
        None,       ///< There is no text.
        Day,        ///< One day, for certain.
        Period,     ///< Anything less exact, with a start.
        Ambiguous,  ///< As 04/08/1914 is.
        Unknown,    ///< Such as "undated", or with no start.
        Impossible, ///< Such as 1914-02-30.
    };

    Kind kind = Kind::None;
    QDate start;

    static DateReading of(const QString &text);
};

/// IIIF's `navDate` for the date's start; empty if it has none.
QString navDateOf(const QString &date);

/// Why a date has no `navDate`; empty if it has one, or there is no date.
QString dateNotice(const QString &date);

/// MARC's 9999 means "not known", or at the end of a span "still appearing".
QString withoutUnknownYear(const QString &date);

/// As 1914-08-04 is.
bool isIsoDay(const QString &date);

} // namespace recto
