#pragma once

#include "core/publish/Publisher.h"

namespace recto {

/// Where items go as a whole, with their description and order: a site, a manifest store or a named
/// query. Books.h drives them. Their calls wait for the network, and throw Error.
class BookHost
{
public:
    /// Anyone can read what a host has, so each has its way with restricted items.
    enum class Restricted { Refused, IfChosen, Taken };

    struct Redirect {
        QString finalAddress;
        QString refusal; ///< For the curator.
    };

    BookHost(const QString &workspaceFolder, const QString &address)
        : m_journal(workspaceFolder, address)
        , m_address(address)
    {
    }
    virtual ~BookHost() = default;
    Q_DISABLE_COPY_MOVE(BookHost)

    QString address() const { return m_address; }
    const BookJournal &journal() const { return m_journal; }

    virtual Restricted restricted() const = 0;

    /// What a curator gets from it, and what not.
    virtual QString promise() const = 0;
    virtual void check() const = 0;

    /// Takes over what the journal has of it under an earlier address.
    virtual void followRenaming() const {}

    /// Where its public address redirects to, if no item would show there.
    virtual std::optional<Redirect> redirect() const { return std::nullopt; }

    /// What the curator could set on the host, as a stranger's look at this book shows.
    virtual QStringList adviceOn(const PublishedBook &) const { return {}; }

    /// Looks, and changes nothing. It fills in what only it knows: the URL, any conflict, and
    /// whether what the journal has is missing.
    virtual void plan(const Item &item, const PublishedBook &book, PlannedBook &planned) const = 0;

    /// Writes whatever differs, fills in the book's addresses and card, and fetches it as a
    /// visitor.
    virtual void put(const Item &item, const PlannedBook &planned, PublishedBook &book) const = 0;

    /// Writes what it can of an item whose pages are not all converted, and links to none of it.
    virtual void putAhead(const Item &, const PlannedBook &) const {}

    /// Brings the collections up to date with the journal's cards, and then deletes the files that
    /// are obsolete. Returns what the curator should know.
    virtual QStringList tidy() const = 0;

private:
    BookJournal m_journal;
    QString m_address;
};

} // namespace recto
