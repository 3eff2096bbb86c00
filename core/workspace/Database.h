#pragma once

#include <QJsonObject>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <optional>

namespace recto {

/// A value for a `?` in a statement. Text is never NULL; an empty optional is.
class SqlValue
{
public:
    SqlValue(const QString &text);
    SqlValue(const char *text);
    SqlValue(const QJsonObject &json);

    template <typename Integer>
    requires std::is_integral_v<Integer> || std::is_enum_v<Integer> SqlValue(Integer number)
        : variant(qint64(number))
    {
    }

    template <typename Value>
    SqlValue(const std::optional<Value> &value)
        : variant(value ? SqlValue(*value).variant : QVariant())
    {
    }

    QVariant variant;
};

/// A prepared statement and its rows. Throws Error.
class Statement
{
public:
    Statement(const QSqlDatabase &database, const QString &sql);

    /// Runs it, anew each time, with these values.
    Statement &run(std::initializer_list<SqlValue> values = {});

    /// Moves to the first or next row.
    bool next();

    bool isNull(int column) const { return m_query.isNull(column); }
    QString text(int column) const { return m_query.value(column).toString(); }
    qint64 integer(int column) const { return m_query.value(column).toLongLong(); }
    QJsonObject json(int column) const;
    qint64 insertedKey() const { return m_query.lastInsertId().toLongLong(); }

private:
    [[noreturn]] void fail() const;

    QSqlQuery m_query;
    QString m_path;
};

/// One connection to an SQLite file, for the thread that made it. Throws Error.
class Database
{
public:
    explicit Database(const QString &path);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    Statement prepare(const QString &sql) const { return {m_connection, sql}; }
    Statement run(const QString &sql, std::initializer_list<SqlValue> values = {}) const;

private:
    QSqlDatabase m_connection;
};

/// Rolls back unless committed. Transactions do not nest.
class Transaction
{
public:
    enum class Mode { Write, Read };

    explicit Transaction(const Database &database, Mode mode = Mode::Write);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    void commit();

private:
    const Database &m_database;
    bool m_isOpen = true;
};

} // namespace recto
