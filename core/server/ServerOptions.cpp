#include "core/server/ServerOptions.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Settings.h"
#include "core/base/Tr.h"
#include "core/model/SafeId.h"

#include <QRandomGenerator>

#include <array>

namespace recto {

ServerOptions ServerOptions::saved()
{
    const QJsonValue json = settings::read("server");
    return {quint16(json["port"].toInt()),
            cleanedPath(json["mount"].toString()),
            cleanedPath(json["endpoint"].toString(ServerOptions().imageSegment)),
            json["lenient"].toBool(),
            json["automation"].toBool(),
            jsonStrings(json["allowedOrigins"])};
}

void ServerOptions::save() const
{
    settings::write("server",
                    QJsonObject{{"port", port},
                                {"mount", mount},
                                {"endpoint", imageSegment},
                                {"lenient", isLenient},
                                {"automation", automates},
                                {"allowedOrigins", QJsonArray::fromStringList(allowedOrigins)}});
}

ServerOptions ServerOptions::ofWindow()
{
    ServerOptions options = saved();
    options.secret = newSecret();
    return options;
}

QString ServerOptions::cleanedPath(const QString &path)
{
    const QStringList segments = path.split('/', Qt::SkipEmptyParts);
    for (const QString &segment : segments) {
        if (!std::all_of(segment.begin(), segment.end(), isIdCharacter) || segment == "." ||
            segment == "..")
            throw Error(Tr::tr("“%1” is not a plain path. Use A-Z, a-z, 0-9, dot, hyphen, "
                               "underscore and slash.")
                            .arg(path));
    }
    return segments.join('/');
}

QString ServerOptions::newSecret()
{
    std::array<quint32, 4> words{};
    QRandomGenerator::system()->generate(words.begin(), words.end());
    return QByteArray(reinterpret_cast<const char *>(words.data()), sizeof words).toHex();
}

} // namespace recto
