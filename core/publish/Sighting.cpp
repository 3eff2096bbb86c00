#include "core/publish/Sighting.h"

#include <QStringList>

namespace recto {
namespace {

QStringList verdictNames()
{
    return {"as chosen", "not checked", "not shown", "gone", "exposed"};
}

} // namespace

QString Sighting::verdictName() const
{
    return verdictNames().at(int(verdict));
}

Sighting::Verdict Sighting::verdictNamed(const QString &name)
{
    const qsizetype index = verdictNames().indexOf(name);
    return index < 0 ? Verdict::NotChecked : Verdict(index);
}

} // namespace recto
