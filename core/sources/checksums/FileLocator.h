#pragma once

#include <QHash>
#include <QStringList>

#include <unordered_map>

namespace recto {

/// Finds the files that a list names, though it was made on a system that minds neither case nor
/// how accents are stored. It lists each folder once.
class FileLocator
{
public:
    /// Empty if there is none.
    QString fileAt(QString folder, const QStringList &steps);

    /// Of the one folder within `folder` that has such a file; empty if none or several have.
    QString fileOneBelow(const QString &folder, const QStringList &steps);

private:
    struct Listing {
        QMultiHash<QString, QString> names; ///< By their folded form.
        QStringList folders;
    };

    const Listing &listingOf(const QString &folder);

    std::unordered_map<QString, Listing> m_listings;
};

} // namespace recto
