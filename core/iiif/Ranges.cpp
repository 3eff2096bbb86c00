#include "core/iiif/Ranges.h"

#include "core/iiif/Describing.h"
#include "core/model/Contents.h"

namespace recto::iiif {
namespace {

struct RangeWriter {
    const Item &item;
    const QHash<PageKey, QString> &canvases;
    QString manifestUrl;
    Contents contents = contentsOf(item);
    QList<PageSpan> spans = spansOf(contents, item);

    void appendCanvases(QJsonArray &members, PageSpan pages) const
    {
        for (qsizetype index = pages.begin; index < pages.end; ++index) {
            if (const QString id = canvases.value(item.pages[index].key); !id.isEmpty())
                members.append(QJsonObject{{"id", id}, {"type", "Canvas"}});
        }
    }

    /// The ranges of some entries, and around them those of their parent's `pages` that they leave.
    QJsonArray membersOf(qsizetype first, qsizetype end, PageSpan pages) const
    {
        QJsonArray members;
        for (qsizetype entry = first; entry < end; entry = endOfBranch(contents, entry)) {
            const PageSpan own = contents[entry].first == 0 ? PageSpan() : spans[entry];
            const QJsonArray inner = membersOf(entry + 1, endOfBranch(contents, entry), own);
            if (inner.isEmpty())
                continue;
            appendCanvases(members, {pages.begin, std::min(pages.end, spans[entry].begin)});
            pages.begin = std::max(pages.begin, spans[entry].end);
            members.append(QJsonObject{{"id", manifestUrl + "/range/" + QString::number(entry + 1)},
                                       {"type", "Range"},
                                       {"label", languageMap(contents[entry].title)},
                                       {"items", inner}});
        }
        appendCanvases(members, pages);
        return members;
    }
};

} // namespace

QJsonArray rangesOf(const Item &item, const QHash<PageKey, QString> &canvases,
                    const QString &manifestUrl)
{
    const RangeWriter writer{item, canvases, manifestUrl};
    return writer.membersOf(0, writer.contents.size(), {});
}

} // namespace recto::iiif
