#pragma once

#include "core/model/Item.h"
#include "core/sources/checksums/ChecksumLists.h"
#include "core/sources/checksums/FileLocator.h"

#include <QSet>

#include <stop_token>

namespace recto {

/// What a file's bytes should give.
struct Checksum {
    QString algorithm; ///< See digestAlgorithmNamed().
    QString value;
    QString givenIn; ///< A file's name.
};

/// For each file that fails one of its checksums, or cannot be read, a message that says so.
/// It tells the ChecksumTally.
QHash<QString, QString> failuresAmong(const QMultiHash<QString, Checksum> &checksums,
                                      const std::stop_token &stop);

/// Whether it is named as a list of checksums is: "a.tif.md5", "all.sha256" or "MD5SUMS".
bool isChecksumFile(const QString &name);

/// Whether a folder is a BagIt bag, whose payload is its folder "data".
bool isBag(const QString &folder);

/// Verifies files against the lists of checksums beside and above them, and the manifests of the
/// bags that they lie in, each file once.
class DeliveredChecksums
{
public:
    explicit DeliveredChecksums(const std::stop_token &stop = {})
        : m_stop(stop)
    {
    }

    /// Sets Page::damage. Supplied text that fails is left aside, with a warning.
    void markDamage(Item &item);

    /// What is missing from a bag or fails, beyond what markDamage() has reported.
    QStringList otherFailuresIn(const QString &bag);

    /// The payload's files that no manifest lists.
    QStringList unlistedIn(const QString &bag);

private:
    void readAround(const QString &folder);
    void readListsIn(const QString &folder);
    void readList(const QString &path);
    QString expect(const QString &file, const ChecksumLine &line, const QString &list);
    void readManifestsOf(const QString &bag);
    void verify(const QSet<QString> &paths);

    std::stop_token m_stop;
    FileLocator m_locator;
    QSet<QString> m_fileFolders; ///< Those that readAround() has had.
    QSet<QString> m_listFolders;
    QHash<QString, QStringList> m_missingByBag;      ///< Messages, for each bag that has been read.
    QHash<QString, QSet<QString>> m_remarksByFolder; ///< Due if files there are used.
    QMultiHash<QString, Checksum> m_expected;        ///< By path, in Unicode's composed form.
    QHash<QString, QString> m_failures;              ///< Empty for a file that has passed.
};

} // namespace recto
