#pragma once

#include <QJsonArray>
#include <QMap>
#include <QSet>

namespace recto {

/// While it lives, it counts the files that its thread verifies, whichever reader does.
class ChecksumTally
{
public:
    ChecksumTally();
    ~ChecksumTally();
    Q_DISABLE_COPY_MOVE(ChecksumTally)

    // These tell the thread's tally, if it has one.

    static void noteVerified(const QString &file, const QString &list, bool hasPassed);
    static void notePageFile(const QString &file);

    /// What a list could not verify.
    static void noteRemark(const QString &remark);

    /// How many files were verified and by which lists, and the remarks. Empty without any list.
    QStringList inWords() const;

    /// For each `list`, how many files it has `verified`, and how many `failed`.
    QJsonArray toJson() const;

private:
    ChecksumTally *m_outer;
    QMap<QString, QHash<QString, bool>> m_passesByList;
    QSet<QString> m_pageFiles;
    QStringList m_remarks;
};

} // namespace recto
