#include "core/publish/exports/ViewerProfile.h"

#include "core/base/Tr.h"
#include "core/base/Urls.h"
#include "core/base/Xml.h"
#include "core/model/FormatString.h"

#include <QRegularExpression>

namespace recto {
namespace {

/// The first detail under one of these labels that is an address on the web or for e-mail.
QString addressAmongDetails(const Description &description, const QStringList &labels)
{
    static const QRegularExpression mail(R"(\A(?:mailto:)?([^\s@:]+@[^\s@]+)\z)");
    for (const auto &[label, value] : description.metadata) {
        if (!labels.contains(columnKey(label)))
            continue;
        if (isWebAddress(value))
            return value;
        if (const QRegularExpressionMatch match = mail.match(value); match.hasMatch())
            return "mailto:" + match.captured(1);
    }
    return {};
}

void writeViewerElement(QXmlStreamWriter &xml, const QString &name, XmlAttributes children)
{
    startElement(xml, "dv:" + name, {{"xmlns:dv", "http://dfg-viewer.de/"}});
    for (const auto &[child, text] : children) {
        if (!text.isEmpty())
            writeElement(xml, "dv:" + child, {}, text);
    }
    xml.writeEndElement();
}

} // namespace

ViewerProfile::ViewerProfile(const Item &item, const BookLinks &links)
    : m_owner(item.description.provider)
    , m_contact(addressAmongDetails(item.description, {"contact", "kontakt"}))
    , m_licence(canonicalRights(item.description.rights))
    , m_catalogue(addressAmongDetails(item.description, {"catalogue", "catalog", "katalog"}))
    , m_links(links.worksOnlyHere() ? BookLinks() : links)
{
}

void ViewerProfile::writeRights(QXmlStreamWriter &xml) const
{
    writeViewerElement(xml, "rights",
                       {{"owner", m_owner.name},
                        {"ownerLogo", m_owner.logo},
                        {"ownerSiteURL", m_owner.homepage},
                        {"ownerContact", m_contact},
                        {"license", m_licence}});
}

void ViewerProfile::writeLinks(QXmlStreamWriter &xml) const
{
    writeViewerElement(
        xml, "links",
        {{"reference", m_catalogue}, {"presentation", m_links.link}, {"iiif", m_links.manifest}});
}

QStringList ViewerProfile::gaps() const
{
    const QList<std::pair<QString, QString>> required{
        {m_owner.name, Tr::tr("the institution's name (dv:owner)")},
        {m_owner.logo, Tr::tr("its logo (dv:ownerLogo)")},
        {m_owner.homepage, Tr::tr("its website (dv:ownerSiteURL)")},
        {m_contact, Tr::tr("a detail “Contact” with an address (dv:ownerContact)")},
        {m_catalogue, Tr::tr("a detail “Catalogue” with its record's address (dv:reference)")}};
    QStringList gaps;
    for (const auto &[value, words] : required) {
        if (value.isEmpty())
            gaps.append(words);
    }
    return gaps;
}

} // namespace recto
