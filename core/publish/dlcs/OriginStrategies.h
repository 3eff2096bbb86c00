#pragma once

#include <QJsonArray>
#include <QRegularExpression>

namespace recto {

/// A customer's rules for how the DLCS fetches from which origins.
class OriginStrategies
{
public:
    /// From the members of …/originStrategies, which come in the order in which they are tried.
    explicit OriginStrategies(const QJsonArray &members);

    /// Whether the DLCS would fetch this `s3://` origin with its own identity, the only way it can.
    bool fetchFromS3(const QString &origin) const;

    /// Whether it might fetch some origin that starts so.
    bool mayFetchFromS3(const QString &start) const;

private:
    struct Rule {
        QRegularExpression pattern;
        bool isAmbient = false;
    };

    QList<Rule> m_rules;
};

/// Says what an administrator has to add.
QString missingS3StrategyFor(const QString &bucket);

} // namespace recto
