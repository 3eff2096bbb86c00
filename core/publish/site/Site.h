#pragma once

#include "core/publish/BookHost.h"
#include "core/publish/site/SiteWriter.h"

namespace recto {

/// Pages and manifests on any web space, with the images too unless a DLCS has those. An item's
/// manifest and page are replaced only once all that they show is there, and what they showed
/// before is deleted only after that.
class Site : public BookHost
{
public:
    Site(const QString &workspaceFolder, const Destination &destination, const Secrets &secrets,
         const SubmissionOptions &options);

    Restricted restricted() const override { return Restricted::Refused; }
    QString promise() const override;
    void check() const override { m_writer.check(); }
    std::optional<Redirect> redirect() const override;
    QStringList adviceOn(const PublishedBook &book) const override;
    void plan(const Item &item, const PublishedBook &book, PlannedBook &planned) const override;
    void put(const Item &item, const PlannedBook &planned, PublishedBook &book) const override;
    void putAhead(const Item &item, const PlannedBook &planned) const override;
    QStringList tidy() const override;

private:
    QList<PublishedBook> booksUnderEarlierAddresses() const;
    QString conflictAt(const QString &place) const;

    QString m_folder;
    QString m_base;                                ///< Its URL.
    mutable std::optional<QString> m_finalAddress; ///< Once it has been asked for.
    Destination m_destination;
    SubmissionOptions m_options;
    SiteWriter m_writer;
};

} // namespace recto
