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

    /// The same from each folder within `folder`.
    QStringList filesOneBelow(const QString &folder, const QStringList &steps);

private:
    struct Listing {
        QMultiHash<QString, QString> names; ///< By their folded form.
        QStringList folders;
    };

    const Listing &listingOf(const QString &folder);

    std::unordered_map<QString, Listing> m_listings;
};

} // namespace recto
