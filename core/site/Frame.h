#pragma once

#include "core/site/Card.h"
#include "core/site/Html.h"
#include "core/site/SiteFile.h"

namespace recto::site {

/// Where a site's pages will be.
struct Setting {
    QString base;   ///< Its URL, without a slash at the end.
    QString notice; ///< Shown above every page.

    QString urlOf(const QString &place) const { return base + '/' + place; }
};

/// What every page has around its content.
struct Frame {
    Setting setting;
    QString place;
    QString title;
    QString summary;
    QString cover;
    QList<CollectionName> trail;
    QStringList pictures; ///< The URLs of what it shows. No other host may be fetched from.

    /// A place of the site, as this page links to it.
    QString linkTo(const QString &other) const;

    SiteFile around(const Html &main, const Html &scripts = {}) const;
};

/// Whether these bytes are a page that a Frame made.
bool isOwnPage(const QByteArray &bytes);

/// The title that such a page was given.
QString titleOfPage(const QByteArray &bytes);

/// As it was typed, but a day in figures as the reader's language writes it.
QString dateInWords(const QString &date);

} // namespace recto::site
