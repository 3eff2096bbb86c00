#pragma once

#include <QList>
#include <QString>

namespace recto::http {

struct FormPart {
    QString name;
    QString fileName; ///< As the client gave it; empty for a plain field.
    QString path;     ///< Where its content is now.
};

/// Splits a multipart/form-data body into files under `folder`. Throws Error.
QList<FormPart> splitForm(const QString &bodyFile, const QByteArray &contentType,
                          const QString &folder);

} // namespace recto::http
