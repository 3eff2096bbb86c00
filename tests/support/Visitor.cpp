#include "tests/support/Visitor.h"

#include <QImage>

namespace recto::test {

QString visitorGets(const StandInDlcs &dlcs, const QString &id)
{
    const auto fetch = [&id, host = dlcs.publicUrl()](const QString &channel, const QString &rest) {
        return get(host + '/' + channel + "/2/1/" + id + rest);
    };
    const auto shows = [&fetch](const QString &channel, const QString &region,
                                const QString &side) {
        const QString size = side == "max" ? side : QString("!%1,%1").arg(side);
        return !QImage::fromData(fetch(channel, '/' + region + '/' + size + "/0/default.jpg").body)
                    .isNull();
    };
    QStringList parts;
    const auto addLargest = [&](const QString &name, const QString &channel,
                                const QStringList &sides) {
        for (const QString &side : sides) {
            if (shows(channel, "full", side)) {
                parts.append(name + ' ' + side);
                return;
            }
        }
    };
    addLargest("image", "iiif-img", {"max", "251", "250", "151", "150", "1"});
    addLargest("thumbnail", "thumbs", {"200", "100"});
    if (shows("iiif-img", "0,0,9,9", "max"))
        parts.append("detail");
    if (fetch("file", {}).isSuccess())
        parts.append("file");
    if (fetch("adjuncts", "/alto.xml").isSuccess())
        parts.append("text");
    return parts.isEmpty() ? nothingAtAll : parts.join(", ");
}

} // namespace recto::test
