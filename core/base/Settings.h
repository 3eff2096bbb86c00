#pragma once

#include <QJsonValue>

/// The user's settings, shared by all workspaces: one JSON file with a format version.
/// These throw Error if it is damaged or from a newer Recto, and then leave it as it is.
namespace recto::settings {

QString path();
QJsonValue read(const QString &key);
void write(const QString &key, const QJsonValue &value);

} // namespace recto::settings
