#include "core/model/PageAnalysis.h"

#include "core/base/Json.h"

#include <bit>

namespace recto {
namespace {

QJsonArray jsonOfPoints(const QList<QPointF> &points)
{
    QJsonArray figures;
    for (const QPointF point : points)
        figures << qRound(point.x()) << qRound(point.y());
    return figures;
}

QList<QPointF> pointsFromJson(const QJsonArray &figures)
{
    QList<QPointF> points;
    for (qsizetype index = 1; index < figures.size(); index += 2)
        points.append({figures[index - 1].toDouble(), figures[index].toDouble()});
    return points;
}

QJsonValue jsonOfMeasure(std::optional<double> measure)
{
    return measure ? *measure : QJsonValue();
}

std::optional<double> measureFromJson(const QJsonValue &json)
{
    return json.isDouble() ? std::optional(json.toDouble()) : std::nullopt;
}

} // namespace

bool PageAnalysis::resembles(const PageAnalysis &other) const
{
    // Unrelated pages differ in about half of their bits.
    constexpr double mostDiffering = 0.2;
    if (print.isEmpty() || print.size() != other.print.size())
        return false;
    int differing = 0;
    for (qsizetype index = 0; index < print.size(); ++index)
        differing += std::popcount(uchar(print[index] ^ other.print[index]));
    return differing < mostDiffering * 8 * double(print.size());
}

QString PageAnalysis::toText() const
{
    return compactJson({{"width", decodedSize.width()},
                        {"height", decodedSize.height()},
                        {"ground", int(ground)},
                        {"leaf", jsonOfPoints(leaf)},
                        {"content", jsonOfPoints(content)},
                        {"slant", jsonOfMeasure(slant)},
                        {"leftSlant", jsonOfMeasure(leftSlant)},
                        {"rightSlant", jsonOfMeasure(rightSlant)},
                        {"gutter", jsonOfMeasure(gutter)},
                        {"gutterDoubtful", isGutterDoubtful},
                        {"uprightTurn", uprightTurn},
                        {"print", QString(print.toBase64())}});
}

PageAnalysis PageAnalysis::fromText(const QString &text)
{
    const QJsonObject json = jsonObject(text.toUtf8());
    return {{json["width"].toInt(), json["height"].toInt()},
            Ground(json["ground"].toInt()),
            pointsFromJson(json["leaf"].toArray()),
            pointsFromJson(json["content"].toArray()),
            measureFromJson(json["slant"]),
            measureFromJson(json["leftSlant"]),
            measureFromJson(json["rightSlant"]),
            measureFromJson(json["gutter"]),
            json["gutterDoubtful"].toBool(),
            json["uprightTurn"].toInt(),
            QByteArray::fromBase64(json["print"].toString().toLatin1())};
}

} // namespace recto
