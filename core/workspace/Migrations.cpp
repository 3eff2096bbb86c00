#include "core/workspace/Migrations.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"
#include "core/model/RightToLeft.h"
#include "core/model/VerticalText.h"
#include "core/workspace/Database.h"
#include "core/workspace/Format2.h"
#include "core/workspace/Format3.h"
#include "core/workspace/TextRows.h"

#include <QDir>
#include <QLockFile>
#include <QRegularExpression>
#include <QScopeGuard>

namespace recto {
namespace {

constexpr qint64 applicationId = 0x52435430; // "RCT0"

int storedFormat(const Database &database, const QString &path)
{
    Statement row = database.run("SELECT user_version, application_id, "
                                 "(SELECT count(*) FROM sqlite_master) "
                                 "FROM pragma_user_version, pragma_application_id");
    row.next();
    const int format = int(row.integer(0));
    if (row.integer(1) != applicationId && row.integer(2) > 0) {
        throw Error(Tr::tr("%1 is not a Recto workspace. Choose another folder.").arg(path));
    }
    if (format > workspaceFormat) {
        throw Error(Tr::tr("%1 was saved by a newer Recto (format %2; this one reads up to %3). It "
                           "has not been changed. Update Recto to open it.")
                        .arg(path, QString::number(format), QString::number(workspaceFormat)));
    }
    return format;
}

/// Format 1 kept a PDF's words as they were drawn, so Hebrew, Arabic and columns could not be
/// found.
void restoreReadingOrder(const Database &database)
{
    QList<PageKey> pages;
    Statement row =
        database.run("SELECT page FROM page_texts JOIN pages ON page = key WHERE frame "
                     "IS NOT NULL AND ifnull(json_array_length(extras, '$.sidecars'), 0) = 0");
    while (row.next())
        pages.append(PageKey(row.integer(0)));
    for (const PageKey page : std::as_const(pages)) {
        const PageText drawn = rows::readText(database, page, QString(textStage.name));
        if (const PageText text = withColumnsRestored(withRightToLeftRestored(drawn));
            text != drawn) {
            rows::writeText(database, page, QString(textStage.name), text);
            database.run("UPDATE stage_results SET summary = ? WHERE page = ?",
                         {digestOf(text), page});
        }
    }
}

void applyStep(const Database &database, int step)
{
    const QDir schema(":/schema");
    for (const QString &name : schema.entryList({QString("%1-*.sql").arg(step)}, QDir::Files)) {
        for (const QString &sql : statementsIn(readFile(schema.filePath(name))))
            database.run(sql);
    }
    if (step == 2) {
        splitRecipesOfFormat1(database);
        restoreReadingOrder(database);
    }
}

/// What is searched follows from the words by today's rules, whichever format stored them.
void foldTextsAgain(const Database &database)
{
    QList<std::pair<PageKey, QString>> texts;
    for (Statement row = database.run("SELECT page, stage FROM page_texts"); row.next();)
        texts.append({PageKey(row.integer(0)), row.text(1)});
    for (const auto &[page, stage] : std::as_const(texts))
        rows::writeText(database, page, stage, rows::readText(database, page, stage));
}

/// An earlier Recto cannot open the new format, so the way back is kept.
void keepCopy(const Database &database, const QString &path, int format)
{
    const QString copy = QFileInfo(path).path() + QString("/workspace-format%1.sqlite").arg(format);
    const QString unfinished = copy + ".part";
    for (const QString &leftover : {unfinished, unfinished + "-journal"})
        QFile::remove(leftover);
    const auto removeUnfinished = qScopeGuard([&unfinished] { QFile::remove(unfinished); });
    database.run("VACUUM INTO ?", {unfinished});
    QFile::setPermissions(unfinished, QFile::permissions(path));
    moveIntoPlace(unfinished, copy);
}

} // namespace

QStringList statementsIn(const QString &script)
{
    static const QRegularExpression end(R"(;[ \t]*(\r?\n|\z)\s*)");
    return script.split(end, Qt::SkipEmptyParts);
}

void migrate(const Database &database, const QString &path)
{
    if (storedFormat(database, path) == workspaceFormat)
        return;

    // SQLite does not wait its turn when two programs switch one file to WAL at once.
    QLockFile lock(path + ".lock");
    if (!lock.lock())
        throw WriteError(path, whyCannotGrow(path, qt_error_string()));
    database.run("PRAGMA journal_mode = WAL");
    if (const int older = storedFormat(database, path); older > 0 && older < workspaceFormat)
        keepCopy(database, path, older);

    Transaction transaction(database);
    const int format = storedFormat(database, path);
    for (int step = format + 1; step <= workspaceFormat; ++step)
        applyStep(database, step);
    foldTextsAgain(database);
    if (format < 3)
        takeOverHidingOfFormat2(database, QFileInfo(path).path());
    database.run(QString("PRAGMA application_id = %1").arg(applicationId));
    database.run(QString("PRAGMA user_version = %1").arg(workspaceFormat));
    transaction.commit();
}

} // namespace recto
