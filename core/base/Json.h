#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace recto {

inline QByteArray compactJson(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

/// Empty if `text` is not a JSON object.
inline QJsonObject jsonObject(const QByteArray &text)
{
    return QJsonDocument::fromJson(text).object();
}

inline QStringList jsonStrings(const QJsonValue &array)
{
    return array.toVariant().toStringList();
}

} // namespace recto
