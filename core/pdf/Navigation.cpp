#include "core/pdf/Navigation.h"

#include "core/model/Contents.h"

#include <qpdf/QPDF.hh>

namespace recto::pdf {
namespace {

using Object = QPDFObjectHandle;

Object pdfTextOf(const QString &text)
{
    return Object::newUnicodeString(text.toStdString());
}

Object pageLabelsOfPdf(const QList<Asset> &assets)
{
    Object numbers = Object::newArray();
    for (qsizetype index = 0; index < assets.size(); ++index) {
        numbers.appendItem(Object::newInteger(index));
        numbers.appendItem(Object::newDictionary({{"/P", pdfTextOf(assets[index].page.label)}}));
    }
    return Object::newDictionary({{"/Nums", numbers}});
}

/// Only the top level is open, which a count that is not negative says.
void appendBookmark(Object &parent, Object &bookmark)
{
    const bool isTop = !parent.hasKey("/Parent");
    bookmark.replaceKey("/Parent", parent);
    if (parent.hasKey("/Last")) {
        bookmark.replaceKey("/Prev", parent.getKey("/Last"));
        parent.getKey("/Last").replaceKey("/Next", bookmark);
    } else {
        parent.replaceKey("/First", bookmark);
    }
    parent.replaceKey("/Last", bookmark);
    const long long count = parent.hasKey("/Count") ? parent.getKey("/Count").getIntValue() : 0;
    parent.replaceKey("/Count", Object::newInteger(count + (isTop ? 1 : -1)));
}

void addBookmarks(QPDF &document, const Item &item, const QList<Asset> &assets)
{
    QHash<PageKey, size_t> places;
    for (const Asset &asset : assets)
        places.insert(asset.page.key, places.size());
    const Contents contents = contentsOf(item);
    const QList<PageSpan> spans = spansOf(contents, item);
    std::vector<Object> parents{
        document.makeIndirectObject(Object::parse("<< /Type /Outlines >>"))};
    for (qsizetype index = 0; index < contents.size(); ++index) {
        if (spans[index].isEmpty() || !places.contains(item.pages[spans[index].begin].key))
            continue;
        const Object page = document.getAllPages().at(places[item.pages[spans[index].begin].key]);
        Object bookmark = document.makeIndirectObject(
            Object::newDictionary({{"/Title", pdfTextOf(contents[index].title)},
                                   {"/Dest", Object::newArray({page, Object::newName("/Fit")})}}));
        parents.resize(std::min(parents.size(), size_t(contents[index].depth) + 1));
        appendBookmark(parents.back(), bookmark);
        parents.push_back(bookmark);
    }
    if (parents.front().hasKey("/First")) {
        document.getRoot().replaceKey("/Outlines", parents.front());
        document.getRoot().replaceKey("/PageMode", Object::newName("/UseOutlines"));
    }
}

} // namespace

void addNavigation(QPDF &document, const Item &item, const QList<Asset> &assets)
{
    document.getTrailer().replaceKey(
        "/Info", document.makeIndirectObject(Object::newDictionary(
                     {{"/Title", pdfTextOf(item.label())}, {"/Producer", pdfTextOf("Recto")}})));
    Object preferences = Object::parse("<< /DisplayDocTitle true >>");
    if (item.description.viewingDirection == "right-to-left")
        preferences.replaceKey("/Direction", Object::newName("/R2L"));
    document.getRoot().replaceKey("/ViewerPreferences", preferences);
    document.getRoot().replaceKey("/PageLabels", pageLabelsOfPdf(assets));
    addBookmarks(document, item, assets);
}

} // namespace recto::pdf
