#include "core/publish/SavedDestinations.h"

#include "core/base/Error.h"
#include "core/base/Settings.h"

#include <QJsonArray>

namespace recto {
namespace {

QJsonArray savedOtherThan(const QString &name)
{
    QJsonArray others;
    for (const Destination &saved : savedDestinations()) {
        if (saved.name != name)
            others.append(saved.toJson());
    }
    return others;
}

} // namespace

QList<Destination> savedDestinations()
{
    QList<Destination> destinations;
    for (const QJsonValue saved : settings::read("destinations").toArray())
        destinations.append(Destination::fromJson(saved.toObject()));
    return destinations;
}

QString namesOfDestinations(QStringList spaceUrls)
{
    spaceUrls.removeDuplicates();
    spaceUrls.sort();
    try {
        for (const Destination &saved : savedDestinations())
            std::replace(spaceUrls.begin(), spaceUrls.end(), saved.address(), saved.name);
    } catch (const Error &) {
        // The URLs will do.
    }
    return spaceUrls.join(", ");
}

void saveDestination(const Destination &destination)
{
    QJsonArray all = savedOtherThan(destination.name);
    all.prepend(destination.toJson());
    settings::write("destinations", all);
}

void forgetDestination(const QString &name)
{
    settings::write("destinations", savedOtherThan(name));
}

} // namespace recto
