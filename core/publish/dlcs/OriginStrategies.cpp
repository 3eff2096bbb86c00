#include "core/publish/dlcs/OriginStrategies.h"

#include "core/base/Tr.h"

namespace recto {

OriginStrategies::OriginStrategies(const QJsonArray &members)
{
    for (const QJsonValue member : members) {
        const bool isAmbient = member["strategy"].toString().section('/', -1) == "s3-ambient";
        QRegularExpression pattern(member["regex"].toString(),
                                   QRegularExpression::CaseInsensitiveOption);
        // A pattern that only .NET can read gets the benefit of the doubt.
        if (!pattern.isValid() && isAmbient)
            pattern.setPattern({});
        if (pattern.isValid())
            m_rules.append({pattern, isAmbient});
    }
}

bool OriginStrategies::fetchFromS3(const QString &origin) const
{
    for (const Rule &rule : m_rules) {
        if (origin.contains(rule.pattern))
            return rule.isAmbient;
    }
    return false;
}

bool OriginStrategies::mayFetchFromS3(const QString &start) const
{
    for (const Rule &rule : m_rules) {
        const QRegularExpressionMatch match =
            rule.pattern.match(start, 0, QRegularExpression::PartialPreferCompleteMatch);
        if (rule.isAmbient && (match.hasMatch() || match.hasPartialMatch()))
            return true;
    }
    return false;
}

QString missingS3StrategyFor(const QString &bucket)
{
    return Tr::tr(
               "The DLCS cannot fetch from s3://%1/: your customer has no origin strategy of the "
               "kind s3-ambient that matches. Ask its administrator for one, or choose presigned "
               "addresses for the bucket.")
        .arg(bucket);
}

} // namespace recto
