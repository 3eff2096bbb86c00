#include "core/sources/checksums/ChecksumTally.h"

#include "core/base/Tr.h"

#include <QJsonObject>

namespace recto {
namespace {

thread_local ChecksumTally *tallyOfThread = nullptr;

} // namespace

ChecksumTally::ChecksumTally()
    : m_outer(std::exchange(tallyOfThread, this))
{
}

ChecksumTally::~ChecksumTally()
{
    tallyOfThread = m_outer;
}

void ChecksumTally::noteVerified(const QString &file, const QString &list, bool hasPassed)
{
    if (!tallyOfThread)
        return;
    QHash<QString, bool> &passes = tallyOfThread->m_passesByList[list];
    passes.insert(file, hasPassed && passes.value(file, true));
}

void ChecksumTally::notePageFile(const QString &file)
{
    if (tallyOfThread)
        tallyOfThread->m_pageFiles.insert(file);
}

void ChecksumTally::noteRemark(const QString &remark)
{
    if (tallyOfThread && !tallyOfThread->m_remarks.contains(remark))
        tallyOfThread->m_remarks.append(remark);
}

QStringList ChecksumTally::inWords() const
{
    constexpr qsizetype mostNamed = 5;
    if (m_passesByList.isEmpty())
        return m_remarks;
    QSet<QString> verified;
    QSet<QString> failed;
    for (const QHash<QString, bool> &passes : m_passesByList) {
        for (const auto &[file, hasPassed] : passes.asKeyValueRange()) {
            verified.insert(file);
            if (!hasPassed)
                failed.insert(file);
        }
    }
    const QStringList lists = m_passesByList.keys();
    QStringList sentences{
        lists.size() > mostNamed
            ? Tr::tr("Checked %n file(s) against the checksums in %1 lists, such as %2.", nullptr,
                     int(verified.size()))
                  .arg(QString::number(lists.size()), lists.first())
            : Tr::tr("Checked %n file(s) against the checksums in %1.", nullptr,
                     int(verified.size()))
                  .arg(lists.join(", ")),
        Tr::tr("Verified: %1. Failed: %2.")
            .arg(verified.size() - failed.size())
            .arg(failed.size())};
    if (const qsizetype unlisted = (m_pageFiles - verified).size(); unlisted > 0)
        sentences.append(Tr::tr("Scans without a checksum: %1.").arg(unlisted));
    return QStringList(sentences.join(' ')) + m_remarks;
}

QJsonArray ChecksumTally::toJson() const
{
    QJsonArray lists;
    for (const auto &[list, passes] : m_passesByList.asKeyValueRange()) {
        const qint64 failed = std::count(passes.begin(), passes.end(), false);
        lists.append(
            QJsonObject{{"list", list}, {"verified", passes.size() - failed}, {"failed", failed}});
    }
    return lists;
}

} // namespace recto
