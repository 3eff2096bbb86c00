#include "core/model/NamingExample.h"

#include <QRegularExpression>

namespace recto {

std::optional<ImpliedPattern> patternImpliedBy(const QString &example)
{
    static const QRegularExpression id(R"(\A[A-Za-z0-9._-]+\z)");
    static const QRegularExpression counted(R"(\A(.*?)([0-9]+)([^0-9]*)\z)");
    if (!example.contains(id))
        return std::nullopt;
    const QRegularExpressionMatch match = counted.match(example);
    const QString before = match.captured(1);
    const QString digits = match.captured(2);
    const bool isPadded = digits.size() > 1 && digits.startsWith('0');
    // The 12 of "MS12" is part of a shelfmark.
    const bool standsApart = before.isEmpty() || !before.back().isLetter() || digits == "1";
    if (!match.hasMatch() || digits.size() > 9 || !(isPadded || standsApart))
        return ImpliedPattern{example + (example.back().isLetterOrNumber() ? "-" : "") + "{:04d}"};
    return ImpliedPattern{before + (isPadded ? QString("{:0%1d}").arg(digits.size()) : "{}") +
                              match.captured(3),
                          digits.toInt()};
}

} // namespace recto
