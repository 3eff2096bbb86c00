#pragma once

#include <QByteArrayList>
#include <QString>

namespace recto {

/// The code page in which file names read most like words of a language. `western` is the one to
/// favour among those of Western Europe. Every name can be decoded in the result.
QByteArray likeliestCodePageOf(const QByteArrayList &names, const QByteArray &western);

/// That one, or else `chosen`. Throws Error, naming `place`, if the names are not valid in that.
QByteArray codePageOfNames(const QByteArrayList &names, const QString &place, const QString &chosen,
                           const QByteArray &western);

/// Tells the user how the names in `place` were read.
QString noticeOfCodePage(const QString &place, const QByteArray &codePage, bool wasChosen);

} // namespace recto
