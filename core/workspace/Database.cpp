#include "core/workspace/Database.h"

#include "core/base/Failure.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Writing.h"

#include <QSqlError>

#include <atomic>

namespace recto {
namespace {

[[noreturn]] void throwDatabaseError(const QString &path, const QSqlError &error)
{
    // SQLite's result codes. Extended ones keep these in their low byte.
    enum Code {
        Busy = 5,
        NoMemory = 7,
        ReadOnly = 8,
        Io = 10,
        Corrupt = 11,
        Full = 13,
        CannotOpen = 14,
        NotADatabase = 26
    };

    const QString reason = error.databaseText();
    switch (error.nativeErrorCode().toInt() & 0xff) {
    case Busy:
        throw Error(
            Tr::tr("Another program keeps %1 locked. Let it finish, then try again.").arg(path));
    case Corrupt:
    case NotADatabase:
        throw Error(Tr::tr("%1 is damaged or is not a Recto workspace (%2). Restore it from a "
                           "backup, or choose another workspace.")
                        .arg(path, reason));
    case NoMemory:
        throw Error(messageOf(std::bad_alloc()));
    case ReadOnly:
        throw WriteError(path, reason);
    case Io:
    case Full:
    case CannotOpen:
        throw WriteError(path, whyCannotGrow(path + "-wal", whyCannotGrow(path, reason)));
    default:
        throw Error(Tr::tr("The workspace database %1 reports: %2").arg(path, error.text()));
    }
}

} // namespace

SqlValue::SqlValue(const QString &text)
    : variant(text.isNull() ? QString("") : text)
{
}

SqlValue::SqlValue(const char *text)
    : variant(QString(text))
{
}

SqlValue::SqlValue(const QJsonObject &json)
    : variant(QString::fromUtf8(compactJson(json)))
{
}

Statement::Statement(const QSqlDatabase &database, const QString &sql)
    : m_query(database)
    , m_path(database.databaseName())
{
    m_query.setForwardOnly(true);
    if (!m_query.prepare(sql))
        fail();
}

Statement &Statement::run(std::initializer_list<SqlValue> values)
{
    int index = 0;
    for (const SqlValue &value : values)
        m_query.bindValue(index++, value.variant);
    if (!m_query.exec())
        fail();
    return *this;
}

bool Statement::next()
{
    if (m_query.next())
        return true;
    if (m_query.lastError().isValid())
        fail();
    return false;
}

QJsonObject Statement::json(int column) const
{
    return jsonObject(text(column).toUtf8());
}

void Statement::fail() const
{
    throwDatabaseError(m_path, m_query.lastError());
}

Database::Database(const QString &path)
{
    static std::atomic<quint64> connections = 0;
    const QString name = "recto-" + QString::number(++connections);
    m_connection = QSqlDatabase::addDatabase("QSQLITE", name);
    m_connection.setDatabaseName(path);
    m_connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=30000");
    if (!m_connection.open()) {
        const QString reason = m_connection.lastError().databaseText();
        m_connection = {};
        QSqlDatabase::removeDatabase(name);
        throw WriteError(path, whyCannotGrow(path, reason));
    }
}

Database::~Database()
{
    const QString name = m_connection.connectionName();
    m_connection = {};
    QSqlDatabase::removeDatabase(name);
}

Statement Database::run(const QString &sql, std::initializer_list<SqlValue> values) const
{
    Statement statement = prepare(sql);
    statement.run(values);
    return statement;
}

Transaction::Transaction(const Database &database, Mode mode)
    : m_database(database)
{
    // A writer takes the lock first: SQLite cannot wait for it once the transaction has read.
    m_database.run(mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
}

Transaction::~Transaction()
{
    try {
        if (m_isOpen)
            m_database.run("ROLLBACK");
    } catch (const Error &) {
        // After a full disk SQLite has rolled back by itself.
    }
}

void Transaction::commit()
{
    m_database.run("COMMIT");
    m_isOpen = false;
}

} // namespace recto
