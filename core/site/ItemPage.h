#pragma once

#include "core/site/Frame.h"

#include <QSet>

namespace recto::site {

/// An item's page for people, and the two scripts that hold what its viewer shows. They are scripts
/// rather than JSON, because a page that is opened from a folder may load nothing else.
class ItemPage
{
public:
    /// `assets` are the item's, each with its master. Throws Error if it has nothing to show.
    ItemPage(const Item &item, const QString &name, const QList<Asset> &assets,
             const iiif::Links &links, const Workspace &workspace, const Setting &setting);

    const Card &card() const { return m_card; }
    const QJsonObject &manifest() const { return m_manifest; }
    SiteFile page() const;

    /// The manifest. It is named by its content, so the page alone decides which one is seen.
    const SiteFile &book() const { return m_book; }

    /// Empty if there is no text.
    QString wordsPlace() const { return m_wordsPlace; }

    /// Every word with its box, for searching in the browser. It can be large.
    QByteArray words(const Workspace &workspace) const;

private:
    struct TextPage {
        PageKey key{};
        int number = 0;
        QSize size;
    };

    QString linkToDownload(const QString &url) const;
    Html tools() const;
    Html about() const;

    Description m_description;
    Setting m_setting;
    Card m_card;
    QJsonObject m_manifest;
    SiteFile m_book;
    QList<TextPage> m_textPages;
    QString m_wordsPlace;
};

} // namespace recto::site
