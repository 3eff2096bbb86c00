#include "app/AccessReport.h"

#include "app/Console.h"

#include <QJsonArray>

namespace recto::app {

void printAccessCheck(const AccessCheck &check)
{
    printMessage(check.headline());
    for (const JournalEntry &entry : check.entries) {
        if (entry.sighting.isFault())
            printMessage(entry.id() + ": " + entry.sighting.detail);
    }
    for (const PublishedBook &book : check.faultyBooks)
        printMessage(book.itemId + ": " + book.sighting.detail);
    for (const QString &line : check.advice())
        printMessage(line);
}

QJsonObject accessCheckAsJson(const AccessCheck &check)
{
    QJsonArray tried;
    for (const JournalEntry &entry : check.entries) {
        QJsonObject json{{"id", entry.id()},
                         {"destination", entry.destination},
                         {"status", entry.sighting.verdictName()}};
        if (!entry.sighting.detail.isEmpty())
            json["detail"] = entry.sighting.detail;
        tried.append(json);
    }
    QJsonArray links;
    for (const PublishedBook &book : check.faultyBooks)
        links.append(QJsonObject{{"item", book.itemId},
                                 {"url", book.address()},
                                 {"status", book.sighting.verdictName()},
                                 {"detail", book.sighting.detail}});
    return {{"faultyLinks", links},
            {"exposed", QJsonArray::fromStringList(check.exposedIds())},
            {"leftOut", QJsonArray::fromStringList(idsOf(check.leftOut))},
            {"revealing", QJsonArray::fromStringList(addressesOf(check.revealing))},
            {"access", tried}};
}

} // namespace recto::app
