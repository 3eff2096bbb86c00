#pragma once

#include "core/model/Item.h"

namespace recto {

/// Gives an item its own copies of the files that would not otherwise last: those in `staging`,
/// which were unpacked or fetched, and its named files and sidecars. They go to `ownFolder`, and
/// the item is changed to refer to them there. Throws Error.
class Adoption
{
public:
    Adoption(Item &item, const QString &staging, const QString &ownFolder);
    ~Adoption();
    Q_DISABLE_COPY_MOVE(Adoption)

    /// Replaces the earlier copies of the same names. Until then a refusal loses nothing, and
    /// leaves nothing behind.
    void complete();

private:
    void adopt(Item &item, const QString &staging, const QString &ownFolder);
    QString copyBeside(const QString &path, const QString &target);
    QString keep(const QString &path, const QString &ownFolder);
    void discard();

    QStringList m_replaced;
    QStringList m_added;
};

/// Where an Adoption puts what was in the staging folder.
QString adoptedStagingIn(const QString &ownFolder);

/// Keeps a copy of a file in an item's own folder, under a name that its bytes decide.
NamedFile keepNamedFile(const QString &path, const QString &mediaType, const QString &ownFolder);

/// Deletes the item's own copies that it no longer refers to.
void discardUnusedCopies(const Item &before, const Item &after, const QString &ownFolder);

} // namespace recto
